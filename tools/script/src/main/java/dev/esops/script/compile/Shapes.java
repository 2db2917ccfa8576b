package dev.esops.script.compile;

import dev.esops.script.eval.Node;
import dev.esops.script.fast.Property;
import dev.esops.script.pattern.ArrayShape;
import dev.esops.script.pattern.ObjectShape;
import dev.esops.script.pattern.Pattern;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Generates the usual destructuring. Any other pattern is run as the node it is. */
final class Shapes {
  private final Unit unit;

  Shapes(Unit unit) {
    this.unit = unit;
  }

  void accept(Pattern pattern, Value value) {
    Assembler out = unit.out;
    if (pattern instanceof Pattern.Declared declared) {
      unit.variables.initialize(declared.identifier().slot(), value);
    } else if (pattern instanceof Pattern.Stored stored) {
      unit.variables.write(stored.variable(), unit.variables.unusual(stored.variable()), value);
    } else if (pattern instanceof Pattern.Defaulted defaulted && isUsual(defaulted)) {
      accept(defaulted.target(), orElse(value, defaulted.fallback()));
    } else if (pattern instanceof ObjectShape object && isUsual(object)) {
      Value source = unit.expressions.kept(value);
      out.invoke(ObjectShape.class, "requireProperties", source.objectHalf());
      for (ObjectShape.Item item : object.items()) {
        Property property = Property.named(Objects.requireNonNull(item.key().written()), false);
        accept(item.target(), unit.properties.get(source, property, Value.UNDEFINED));
      }
    } else if (pattern instanceof ArrayShape array && isUsual(array)) {
      Local elements = out.call(ArrayShape.Elements.class, "of", value);
      for (Pattern item : array.items()) {
        if (item == null) {
          out.invoke(ArrayShape.Elements.class, "skip", elements);
        } else {
          accept(item, Value.in(out.call(ArrayShape.Elements.class, "next", elements)));
        }
      }
      out.invoke(ArrayShape.Elements.class, "close", elements);
    } else {
      out.invoke(
          Pattern.class, "accept", pattern, unit.variables.scopeForNode(), Assembler.NULL, value);
    }
  }

  /** Whether nothing in it is evaluated before the value, and no iterator is open if it throws. */
  private boolean isUsual(Pattern pattern) {
    if (pattern instanceof Pattern.Defaulted defaulted) {
      return isUsual(defaulted.target());
    }
    if (pattern instanceof ObjectShape object) {
      return object.rest() == null
          && object.items().stream()
              .allMatch(item -> item.key().written() != null && isUsual(item.target()));
    }
    if (pattern instanceof ArrayShape array) {
      return array.rest() == null && array.items().stream().allMatch(this::cannotFail);
    }
    return pattern instanceof Pattern.Declared || pattern instanceof Pattern.Stored;
  }

  private boolean cannotFail(@Nullable Pattern item) {
    return item == null
        || item instanceof Pattern.Declared
        || (item instanceof Pattern.Stored stored
            && unit.variables.isAssignableLocal(stored.variable()));
  }

  private Value orElse(Value value, Node fallback) {
    Assembler out = unit.out;
    Value result = Value.newPair(out);
    Label end = new Label();
    value.moveTo(out, result);
    out.jumpIf(false, out.inline(Pairs.class, "isUndefined", result.objectHalf()), end);
    unit.expressions.into(result, fallback);
    out.place(end);
    return result;
  }
}
