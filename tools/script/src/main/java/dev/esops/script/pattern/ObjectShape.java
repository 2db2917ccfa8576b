package dev.esops.script.pattern;

import dev.esops.ErrorType;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Perform;
import dev.esops.script.eval.Scope;
import dev.esops.script.expression.Definition;
import dev.esops.script.runtime.Literals;
import dev.esops.spi.Reference;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** <code>{a, b: c, ...rest}</code>. */
public record ObjectShape(List<Item> items, @Nullable Pattern rest) implements Pattern {
  /** One property, and what receives it. */
  public record Item(Definition.Key key, Pattern target) {}

  @Override
  public void accept(Operations ops, Scope scope, @Nullable Reference prepared, JsValue value) {
    requireProperties(ops, value);

    Set<PropertyKey> taken = rest == null ? null : new LinkedHashSet<>();
    for (Item item : items) {
      ops.budget().spend(1);
      PropertyKey key = item.key.evaluate(ops, scope);
      Reference place = item.target.prepare(ops, scope);
      item.target.accept(ops, scope, place, Perform.getV(ops, value, key));
      if (taken != null) {
        taken.add(key);
      }
    }
    if (rest != null && taken != null) {
      Reference place = rest.prepare(ops, scope);
      rest.accept(ops, scope, place, others(ops, value, taken));
    }
  }

  /** A new object with the properties that the pattern has not taken. */
  public static JsObject others(Operations ops, JsValue source, Set<PropertyKey> taken) {
    JsObject others = Literals.emptyObject(ops);
    Perform.copyDataProperties(ops, others, source, taken);
    return others;
  }

  /** Refuses undefined and null. */
  public static JsValue requireProperties(Operations ops, JsValue value) {
    if (!Perform.isObjectCoercible(ops, value)) {
      throw ops.error(ErrorType.TYPE, "Cannot destructure " + value + ", which has no properties");
    }
    return value;
  }
}
