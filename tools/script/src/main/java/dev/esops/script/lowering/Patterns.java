package dev.esops.script.lowering;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Perform;
import dev.esops.script.eval.Scope;
import dev.esops.script.ir.Builder;
import dev.esops.script.ir.Label;
import dev.esops.script.pattern.ArrayShape;
import dev.esops.script.pattern.ObjectShape;
import dev.esops.script.pattern.Pattern;
import dev.esops.script.runtime.Effect;
import dev.esops.script.runtime.GetNamed;
import dev.esops.script.runtime.Keyed;
import dev.esops.script.runtime.Operators;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Lowers destructuring. */
final class Patterns {
  private final Lowering to;
  private final Builder code;

  Patterns(Lowering to) {
    this.to = to;
    this.code = to.code;
  }

  /** Gives the pattern a value that is in a register of its own, or is a constant. */
  void bind(Pattern pattern, int value) {
    accept(pattern, () -> value);
  }

  /** A place is evaluated before the value for it is read. */
  private void accept(Pattern pattern, IntSupplier source) {
    int mark = code.mark();
    to.meter.count(2);
    Pattern bare = pattern instanceof Pattern.Defaulted defaulted ? defaulted.target() : pattern;
    Targets.Target target =
        bare instanceof Pattern.Assigned assigned
            ? to.targets.of(assigned.target(), Targets.Between.ASSIGNMENTS)
            : null;
    int free = code.mark();
    int value = source.getAsInt();
    if (pattern instanceof Pattern.Defaulted defaulted) {
      value = orDefault(value, defaulted);
    }
    if (target != null) {
      target.write(value, free);
    } else if (bare instanceof Pattern.Declared declared) {
      to.variables.initialize(declared.identifier().slot(), value, free);
    } else if (bare instanceof ArrayShape array) {
      array(array, value);
    } else if (bare instanceof ObjectShape object) {
      object(object, value);
    } else {
      bySteps(bare, value);
    }
    code.release(mark);
  }

  private void bySteps(Pattern pattern, int value) {
    code.apply(
        (Operations ops, Scope scope, JsValue given) -> {
          pattern.accept(ops, scope, null, given);
          return given;
        },
        to.variables.wholeScope(),
        value);
  }

  private int orDefault(int value, Pattern.Defaulted pattern) {
    Label given = new Label();
    int result = code.copy(value);
    code.jumpIf(code.test(Operators::isUndefined, result), false, given);
    Meter.Account account = to.meter.open();
    code.move(result, to.expressions.named(pattern.fallback(), pattern.target().name()));
    to.meter.close(account, Meter.FREE_NODES);
    code.bind(given);
    return result;
  }

  private void array(ArrayShape shape, int iterable) {
    int elements = code.apply(ArrayShape.Elements::new, iterable);
    Label outer = code.handler;
    Label failed = new Label(code.register());
    Label end = new Label();
    code.handler = failed;
    to.jumps.openCleanup();
    for (Pattern item : shape.items()) {
      if (item == null) {
        code.release(step(ArrayShape.Elements::skip, elements));
      } else {
        accept(
            item,
            () -> code.apply((Operations ops, ArrayShape.Elements all) -> all.next(), elements));
      }
    }
    if (shape.rest() != null) {
      accept(
          shape.rest(),
          () -> code.apply((Operations ops, ArrayShape.Elements all) -> all.rest(), elements));
    }
    code.handler = outer;
    code.jump(end);
    // A generator can be told to return in a default or a target.
    to.jumps.leaveCleanup(() -> step(ArrayShape.Elements::close, elements));
    code.bind(failed);
    step(ArrayShape.Elements::closeQuietly, elements);
    code.raise(failed.caught);
    code.bind(end);
    step(ArrayShape.Elements::close, elements);
  }

  private int step(Consumer<ArrayShape.Elements> step, int elements) {
    return code.apply(new Effect<>(step), elements);
  }

  private void object(ObjectShape shape, int value) {
    code.apply(ObjectShape::requireProperties, value);
    int[] keys = new int[shape.items().size()];
    for (int i = 0; i < keys.length; i++) {
      ObjectShape.Item item = shape.items().get(i);
      JsString written = item.key().written();
      int key = to.creations.key(item.key());
      keys[i] = key;
      to.meter.count(8);
      accept(item.target(), () -> property(value, written, key));
    }
    if (shape.rest() != null) {
      accept(shape.rest(), () -> code.apply(Patterns::others, value, code.gather(keys)));
    }
  }

  private int property(int owner, @Nullable JsString written, int key) {
    if (to.isStepwise) {
      return code.apply(Perform::getV, owner, key);
    }
    return written != null && written.index() < 0
        ? code.apply(new GetNamed(written, true, to.catalogue(), false), owner)
        : code.apply(new Keyed.Get(new Keyed(true, true)), owner, key);
  }

  private static JsValue others(Operations ops, JsValue source, JsValue[] keys) {
    Set<PropertyKey> taken = new HashSet<>();
    for (JsValue key : keys) {
      taken.add((PropertyKey) key);
    }
    return ObjectShape.others(ops, source, taken);
  }
}
