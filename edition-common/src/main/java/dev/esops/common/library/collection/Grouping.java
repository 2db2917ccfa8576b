package dev.esops.common.library.collection;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.KeyedGroup;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Properties;
import dev.esops.spi.Budget;
import java.util.List;

/** {@code Object.groupBy} and {@code Map.groupBy}. */
public final class Grouping {
  private Grouping() {}

  public static JsValue intoObject(BuiltinCall in) {
    List<KeyedGroup> groups =
        Perform.groupBy(in.ops(), in.arg(0), in.arg(1), /* propertyKeys= */ true);
    JsObject object = in.made(Budget.OBJECT_BYTES, new JsObject(null));
    for (KeyedGroup group : groups) {
      JsObject elements = Perform.createArrayFromList(in.ops(), group.elements());
      Properties.create(in, object, (PropertyKey) group.key(), elements);
    }
    return object;
  }

  static JsValue intoMap(BuiltinCall in) {
    List<KeyedGroup> groups =
        Perform.groupBy(in.ops(), in.arg(0), in.arg(1), /* propertyKeys= */ false);
    CollectionObject map = CollectionBuiltins.MAP.create(in);
    for (KeyedGroup group : groups) {
      map.put(in.ops(), group.key(), Perform.createArrayFromList(in.ops(), group.elements()));
    }
    return map;
  }
}
