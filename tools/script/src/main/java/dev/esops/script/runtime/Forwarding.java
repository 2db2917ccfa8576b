package dev.esops.script.runtime;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.Catalogue;
import dev.esops.common.realm.DenseArray;
import dev.esops.common.realm.NativeFunction;
import dev.esops.common.realm.SharedBuiltin;
import dev.esops.script.eval.ArgumentsObject;
import dev.esops.script.eval.ScriptFunction;
import dev.esops.script.ir.Action;
import org.jspecify.annotations.Nullable;

/**
 * Tells that a call is of {@code call} or {@code apply} on a script's function, so that it can go
 * straight to that function. It then has its own inline cache, and takes no more stack.
 */
public record Forwarding(SharedBuiltin method, Builtin builtin)
    implements Action.Test2<JsValue, JsValue> {
  private static final int ARGUMENTS_PER_WORK = 8;

  /** Null unless the library has the standard's method of this name. */
  public static @Nullable Forwarding of(Catalogue catalogue, JsString name) {
    SharedBuiltin.Member member =
        catalogue.shared(catalogue.intrinsics().functionPrototype()).member(name);
    return !catalogue.isChanged()
            && member != null
            && member.value() instanceof SharedBuiltin method
            && method.function() != null
        ? new Forwarding(method, method.function())
        : null;
  }

  @Override
  public boolean holds(Operations ops, JsValue callee, JsValue self) {
    return (callee == method || (callee instanceof NativeFunction own && own.is(builtin, ops)))
        && self instanceof ScriptFunction function
        && !function.isForeignTo(ops);
  }

  /** What {@code apply} would pass, if that takes no more than copying; else {@link Absent}. */
  public static Object spread(Operations ops, JsValue list) {
    if (list instanceof ArgumentsObject arguments) {
      return Absent.ifNull(arguments.plainValues());
    }
    if (!(list instanceof ArrayObject array && array.isDense())) {
      return Absent.VALUE;
    }
    ops.budget().spend(array.length() / ARGUMENTS_PER_WORK);
    ops.budget().checkRoom(array.length() * DenseArray.SLOT_BYTES);
    JsValue[] values = array.valuesFrom(0);
    ops.budget().allocate((long) values.length * DenseArray.SLOT_BYTES, values);
    return values;
  }
}
