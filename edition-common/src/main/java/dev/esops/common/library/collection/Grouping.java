package dev.esops.common.library.collection;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.PropertyKey;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Iteration;
import dev.esops.common.realm.Properties;
import dev.esops.spi.Budget;
import java.util.function.BiConsumer;

/** {@code Object.groupBy} and {@code Map.groupBy}. */
public final class Grouping {
  private Grouping() {}

  public static JsValue intoObject(BuiltinCall in) {
    JsObject groups = in.made(Budget.OBJECT_BYTES, new JsObject(null));
    forEachKeyed(
        in,
        (given, item) -> {
          PropertyKey key = Properties.key(in.ops(), given);
          if (groups.get(in.ops(), key) instanceof ArrayObject group) {
            group.append(in.budget(), item);
          } else {
            Properties.create(in, groups, key, in.array(item));
          }
        });
    return groups;
  }

  static JsValue intoMap(BuiltinCall in) {
    CollectionObject groups = CollectionBuiltins.MAP.create(in);
    forEachKeyed(
        in,
        (key, item) -> {
          CollectionObject.Entry group = groups.find(in.ops(), key);
          if (group != null) {
            ((ArrayObject) group.value).append(in.budget(), item);
          } else {
            groups.put(in.ops(), key, in.array(item));
          }
        });
    return groups;
  }

  /** Hands over each item, after the key that the callback gives it. */
  private static void forEachKeyed(BuiltinCall in, BiConsumer<JsValue, JsValue> action) {
    JsValue items = in.ops().requireObjectCoercible(in.arg(0));
    JsFunction callback = in.function(1);
    double[] count = {0};
    Iteration.open(in.ops(), items)
        .forEach(
            item -> {
              in.budget().spend(1);
              action.accept(
                  callback.call(in.ops(), JsValue.UNDEFINED, item, JsValue.of(count[0]++)), item);
            });
  }
}
