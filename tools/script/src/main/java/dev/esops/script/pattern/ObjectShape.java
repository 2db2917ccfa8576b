package dev.esops.script.pattern;

import dev.esops.ErrorType;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Scope;
import dev.esops.script.expression.Definition;
import dev.esops.spi.Budget;
import dev.esops.spi.Reference;
import java.util.ArrayList;
import java.util.HashSet;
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
    JsObject source = value instanceof JsObject object ? object : ops.toObject(value);
    Set<PropertyKey> taken = rest == null ? null : new HashSet<>();
    for (Item item : items) {
      ops.budget().spend(1);
      PropertyKey key = item.key.evaluate(ops, scope);
      Reference place = item.target.prepare(ops, scope);
      item.target.accept(ops, scope, place, source.get(ops, key, value));
      if (taken != null) {
        taken.add(key);
      }
    }
    if (rest != null && taken != null) {
      Reference place = rest.prepare(ops, scope);
      JsObject others = ops.realm().newObject();
      ops.budget().allocate(2 * Budget.OBJECT_BYTES, others);
      Definition.Spread.copy(ops, source, others, taken);
      rest.accept(ops, scope, place, others);
    }
  }

  @Override
  public Pattern fast(Lowering lowering) {
    List<Item> fast = new ArrayList<>();
    for (Item item : items) {
      lowering.count(2);
      fast.add(new Item(item.key.fast(lowering), item.target.fast(lowering)));
    }
    return new ObjectShape(fast, rest == null ? null : rest.fast(lowering));
  }

  /** Refuses undefined and null. */
  public static void requireProperties(Operations ops, @Nullable JsValue value) {
    if (value == JsValue.UNDEFINED || value == JsValue.NULL) {
      throw ops.error(ErrorType.TYPE, "Cannot destructure " + value + ", which has no properties");
    }
  }
}
