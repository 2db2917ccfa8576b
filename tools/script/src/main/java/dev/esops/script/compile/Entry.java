package dev.esops.script.compile;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.ScriptFunction;
import dev.esops.script.ir.Routine;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where compiled code calls a function's routine: with the operations, the function, {@code this},
 * and one value for each of the routine's argument registers. Callers that hold numbers in the
 * forms that the compiled routine takes go straight to it.
 */
public final class Entry {
  private static final MethodHandle CALL_BODY;

  static {
    try {
      CALL_BODY =
          MethodHandles.lookup()
              .findStatic(
                  Entry.class,
                  "callBody",
                  MethodType.methodType(
                      Object.class, Operations.class, Object.class, Object.class, JsValue[].class));
    } catch (ReflectiveOperationException missing) {
      throw new LinkageError("Entry has this method", missing);
    }
  }

  private final MethodHandle general;

  /** One for each type that callers use. */
  private final Map<MethodType, MutableCallSite> sites = new HashMap<>(2);

  private @Nullable MethodHandle compiled;

  public Entry(Routine routine) {
    MethodHandle call =
        routine.parameters == Routine.ARRAY
            ? CALL_BODY
            : CALL_BODY.asCollector(JsValue[].class, routine.parameters);
    this.general = call.asType(call.type().erase().changeParameterType(0, Operations.class));
  }

  /** The type of generated code that takes the operations, and then values in these forms. */
  static MethodType typeOf(Form result, List<Form> values) {
    return MethodType.methodType(
            result.carrier, values.stream().<Class<?>>map(form -> form.type).toList())
        .insertParameterTypes(0, Operations.class);
  }

  /** Has calls go to this code, or with none through {@link Routine#run}. */
  public synchronized void use(@Nullable MethodHandle code) {
    compiled = code;
    sites.forEach((type, site) -> site.setTarget(adapted(type)));
  }

  synchronized CallSite site(MethodType type) {
    return sites.computeIfAbsent(type, first -> new MutableCallSite(adapted(type)));
  }

  private MethodHandle adapted(MethodType type) {
    MethodHandle call = compiled != null && canTake(compiled.type(), type) ? compiled : general;
    for (int i = 0; i < type.parameterCount(); i++) {
      if (type.parameterType(i).isPrimitive() && !call.type().parameterType(i).isPrimitive()) {
        call =
            MethodHandles.filterArguments(call, i, Helper.boxing(type.parameterType(i)).handle());
      }
    }
    Class<?> result = call.type().returnType();
    if (result != type.returnType() && result.isPrimitive()) {
      call = MethodHandles.filterReturnValue(call, Helper.uncarrying(result).handle());
    }
    if (result != type.returnType() && type.returnType().isPrimitive()) {
      call = MethodHandles.filterReturnValue(call, Helper.carrying(type.returnType()).handle());
    }
    return call.asType(type);
  }

  private static boolean canTake(MethodType callee, MethodType caller) {
    for (int i = 0; i < callee.parameterCount(); i++) {
      Class<?> wanted = callee.parameterType(i);
      if (wanted.isPrimitive()
          && caller.parameterType(i) != wanted
          && caller.parameterType(i) != int.class) {
        return false;
      }
    }
    return true;
  }

  @SuppressWarnings("UnusedMethod")
  private static Object callBody(
      Operations ops, Object function, Object self, JsValue[] arguments) {
    return ((ScriptFunction) function).callBody(ops, (JsValue) self, arguments);
  }
}
