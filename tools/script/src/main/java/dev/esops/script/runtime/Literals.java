package dev.esops.script.runtime;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.DenseArray;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.SharedShape;
import dev.esops.internal.Slots;
import dev.esops.script.ir.Action;
import dev.esops.spi.Budget;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes arrays and objects of values that have been evaluated. */
public final class Literals {
  private Literals() {}

  /** An array that takes over the values. */
  public static JsObject array(Operations ops, JsValue[] values) {
    JsObject array =
        ops.realm() instanceof StandardRealm realm
            ? realm.newArray(values)
            : ops.realm().newArray(Arrays.asList(values));
    ops.budget()
        .allocate(2 * Budget.OBJECT_BYTES + (long) DenseArray.SLOT_BYTES * values.length, array);
    return array;
  }

  public static JsObject emptyObject(Operations ops) {
    JsObject object = ops.realm().newObject();
    ops.budget().allocate(2 * Budget.OBJECT_BYTES, object);
    return object;
  }

  /** An object whose properties are all values, under these different names. */
  public record PlainObject(List<String> names, @Nullable SharedShape shape, long bytes)
      implements Action.Of1<Object[]> {
    public static PlainObject of(List<String> names) {
      SharedShape shape = SharedShape.EMPTY;
      for (int i = 0; i < names.size() && shape != null; i++) {
        shape = shape.with(names.get(i));
      }
      return new PlainObject(names, shape, Budget.OBJECT_BYTES + Slots.bytesOf(names.size()));
    }

    @Override
    public JsObject apply(Operations ops, Object[] values) {
      JsObject object = ops.realm().newObject();
      ops.budget().allocate(bytes, object);
      if (shape != null) {
        return Slots.fill(object, shape, values);
      }
      for (int i = 0; i < values.length; i++) {
        Slots.add(object, names.get(i), values[i]);
      }
      return object;
    }
  }
}
