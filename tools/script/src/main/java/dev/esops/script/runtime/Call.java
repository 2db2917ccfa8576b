package dev.esops.script.runtime;

import dev.esops.EsopsException;
import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Catalogue;
import dev.esops.common.realm.NativeFunction;
import dev.esops.common.realm.SharedBuiltin;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.limits.CallFailures;
import dev.esops.interop.JavaMembers;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.ScriptFunction;
import dev.esops.script.ir.Action;
import dev.esops.script.ir.Cached;
import dev.esops.script.ir.Case;
import dev.esops.script.ir.Routine;
import dev.esops.spi.CallSite;
import org.jspecify.annotations.Nullable;

/** A call or {@code new}, given the function, the value for {@code this}, and the arguments. */
public record Call(CallSite site, Mode mode)
    implements Action.Of3<JsValue, JsValue, JsValue[]>, Cached {
  /** What the value for {@code this} means. */
  public enum Mode {
    /** It is passed as it is. */
    PLAIN,
    /** As in the oldest editions, a primitive is wrapped, and undefined means the global object. */
    WRAPPING,
    /** It is what {@link #startInstance} gave. */
    NEW
  }

  /**
   * The new object, if all that is left for {@code new} is to run the body on it; else undefined.
   */
  public static JsValue startInstance(Operations ops, JsValue callee) {
    return callee instanceof ScriptFunction function
            && function.constructsPlainly()
            && !function.isForeignTo(ops)
        ? function.newInstance(ops, function)
        : JsValue.UNDEFINED;
  }

  /** What {@code new} gives, once its call has returned. */
  public static JsValue constructed(Operations ops, JsValue started, JsValue returned) {
    return returned.isObject() ? returned : started;
  }

  /** The value for {@code this}. Only a shared built-in may be given another. */
  public static JsValue receiver(Operations ops, JsValue callee, JsValue owner) {
    return callee instanceof SharedBuiltin ? owner : SharedBuiltin.unshared(ops, owner);
  }

  public static JsFunction callable(Operations ops, CallSite site, JsValue callee, JsValue owner) {
    if (JavaMembers.orMethod(ops, site, callee, owner) instanceof JsFunction function) {
      return function;
    }
    throw Errors.notCallable(ops, site, callee, owner);
  }

  /** Whether the callee is a script's function, whose body is all that this call has to run. */
  public boolean runsBodyOf(Operations ops, JsValue callee, JsValue self) {
    return (mode == Mode.NEW ? self.isObject() : callee.getClass() == ScriptFunction.class)
        && !((ScriptFunction) callee).isForeignTo(ops);
  }

  @Override
  public JsValue apply(Operations ops, JsValue callee, JsValue self, JsValue[] arguments) {
    if (runsBodyOf(ops, callee, self)) {
      return ((ScriptFunction) callee).callBody(ops, self, arguments);
    }
    if (mode == Mode.NEW) {
      return construct(ops, callee, arguments);
    }
    if (callee instanceof SharedBuiltin shared) {
      Builtin builtin = shared.function();
      if (builtin != null) {
        return builtin
            .code()
            .run(new BuiltinCall(ops, shared.catalogue(), builtin, self, arguments));
      }
    }
    return callable(
            ops, site, SharedBuiltin.unshared(ops, callee), SharedBuiltin.unshared(ops, self))
        .call(ops, wrapped(ops, self), arguments);
  }

  @Override
  public @Nullable Case learn(Operations ops, Object[] operands) {
    JsValue callee = (JsValue) operands[0];
    if (runsBodyOf(ops, callee, (JsValue) operands[1])) {
      FunctionCode code = ((ScriptFunction) callee).code();
      return code.parameterCount() <= Routine.MOST_PASSED
          ? Case.of(new OfScript(code, mode == Mode.NEW))
          : null;
    }
    if (mode == Mode.NEW) {
      return null;
    }
    if (callee instanceof SharedBuiltin shared) {
      Builtin builtin = shared.function();
      return builtin == null
          ? null
          : Case.of(new OfShared(shared, shared.catalogue(), builtin, builtin.code()));
    }
    return callee instanceof NativeFunction function && function.is(function.builtin(), ops)
        ? Case.of(new OfNative(this, function.builtin(), function.builtin().code()))
        : null;
  }

  private JsValue wrapped(Operations ops, JsValue self) {
    if (mode != Mode.WRAPPING || self.isObject() || self.isNull()) {
      return self;
    }
    return self.isUndefined() ? ops.realm().globalObject() : ops.toObject(self);
  }

  private JsValue construct(Operations ops, JsValue callee, JsValue[] arguments) {
    JsValue made = callee instanceof SharedBuiltin shared ? shared.construct(ops, arguments) : null;
    if (made != null) {
      return made;
    }
    JsValue own = SharedBuiltin.unshared(ops, callee);
    if (own instanceof JsFunction function && function.isConstructor()) {
      return function.construct(ops, arguments);
    }
    throw Errors.notConstructor(ops, site, own);
  }

  /** Any closure of one function. Compiled code goes straight to its routine. */
  public record OfScript(FunctionCode code, boolean constructs)
      implements Action.Test2<Object, Object> {
    @Override
    public boolean holds(Operations ops, Object callee, Object self) {
      return (constructs ? self != JsValue.UNDEFINED : callee.getClass() == ScriptFunction.class)
          && ((ScriptFunction) callee).mayRun(ops, code);
    }
  }

  private record OfShared(
      SharedBuiltin shared, Catalogue catalogue, Builtin builtin, Builtin.Code code)
      implements Action.Test2<JsValue, JsValue>, Action.Of3<JsValue, JsValue, JsValue[]> {
    @Override
    public boolean holds(Operations ops, JsValue callee, JsValue self) {
      return callee == shared;
    }

    @Override
    public Object apply(Operations ops, JsValue callee, JsValue self, JsValue[] arguments) {
      return code.run(new BuiltinCall(ops, catalogue, builtin, self, arguments));
    }
  }

  /** The realm's own copy of a built-in, which counts as a call. */
  private record OfNative(Call call, Builtin builtin, Builtin.Code code)
      implements Action.Test2<JsValue, JsValue>, Action.Of3<JsValue, JsValue, JsValue[]> {
    @Override
    public boolean holds(Operations ops, JsValue callee, JsValue self) {
      return callee instanceof NativeFunction function && function.is(builtin, ops);
    }

    @Override
    public Object apply(Operations ops, JsValue callee, JsValue self, JsValue[] arguments) {
      JsValue receiver = call.wrapped(ops, self);
      if (!ops.budget().enterInPlace()) {
        throw CallFailures.tooDeep(ops);
      }
      try {
        return code.run(
            new BuiltinCall(ops, (StandardRealm) ops.realm(), builtin, receiver, arguments));
      } catch (EsopsException | StackOverflowError failure) {
        throw CallFailures.leaving(ops, (JsFunction) callee, failure);
      } finally {
        ops.budget().leave();
      }
    }
  }
}
