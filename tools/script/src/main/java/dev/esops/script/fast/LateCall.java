package dev.esops.script.fast;

import dev.esops.EsopsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.Trail;
import dev.esops.script.eval.Entry;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.ScriptFunction;
import dev.esops.script.eval.UnseenCalls;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/**
 * A call in the editions that find where a function is before evaluating its arguments, but read it
 * only after them.
 */
public record LateCall(Calls.Call call) implements Node {
  @Override
  public Span place() {
    return call.place();
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    try {
      BuiltinCache global = call.global();
      if (global == null || global.function(ops, scope.top()) == null) {
        return callValue(ops, scope);
      }
      JsValue[] arguments = call.arguments().evaluate(ops, scope);
      BuiltinCache.Target builtin = global.function(ops, scope.top());
      return builtin != null
          ? builtin.code().run(builtin.newCall(ops, JsValue.UNDEFINED, arguments))
          : callAt(ops, scope, global.reference(ops), arguments);
    } catch (EsopsException failure) {
      throw Trail.at(failure, place());
    }
  }

  /** Whether what is called is a name, so that nothing is evaluated before the arguments. */
  public boolean callsName() {
    return call.property() == null
        && (call.start() instanceof Variable || call.start() instanceof FreeName);
  }

  /** The reference, if it must be made before the arguments are evaluated; usually null. */
  public @Nullable Reference unusual(Operations ops, Scope scope, JsValue owner, JsValue key) {
    Property property = call.property();
    if (property != null) {
      return owner.isNullish() || key.isObject() ? property.reference(ops, owner, key) : null;
    }
    if (call.start() instanceof FreeName free) {
      return SpiInternals.ACCESS.writtenAt(scope.top().resolve(ops, free.name(), false), place());
    }
    return call.start() instanceof Variable variable ? variable.unusual(ops, scope) : null;
  }

  public static JsValue read(Operations ops, Reference unusual) {
    return ops.edition().provider().getValue(ops, unusual);
  }

  /**
   * The value of {@code this}. A script's function wraps it, or finds the global object, itself.
   */
  public JsValue self(
      Operations ops, Scope scope, @Nullable Reference unusual, JsValue owner, JsValue callee) {
    return unusual == null && callee instanceof ScriptFunction
        ? call.property() == null ? JsValue.NULL : owner
        : selfByTheSteps(ops, scope, unusual, owner, callee);
  }

  private JsValue selfByTheSteps(
      Operations ops, Scope scope, @Nullable Reference unusual, JsValue owner, JsValue callee) {
    UnseenCalls.checkNotEval(ops, scope, callee);
    if (unusual == null) {
      return call.property() != null
          ? ops.toObject(owner)
          : call.start() instanceof Variable.Global ? ops.realm().globalObject() : JsValue.NULL;
    }
    if (unusual.isProperty()) {
      return unusual.base();
    }
    JsObject holder = unusual.environment().bindingObject(ops);
    return holder != null ? holder : JsValue.NULL;
  }

  private JsValue callValue(Operations ops, Scope scope) {
    Property property = call.property();
    JsValue owner = callsName() ? JsValue.UNDEFINED : call.start().value(ops, scope);
    JsValue key = property == null ? JsValue.UNDEFINED : property.key().value(ops, scope);
    Reference unusual = unusual(ops, scope, owner, key);
    JsValue[] arguments = call.arguments().evaluate(ops, scope);
    if (unusual != null) {
      return callAt(ops, scope, unusual, arguments);
    }
    BuiltinCache.Target builtin =
        call.methods() == null ? null : call.methods().of(ops, scope.top(), owner);
    if (builtin != null) {
      return builtin.code().run(builtin.newCall(ops, owner, arguments));
    }
    JsValue callee =
        property != null
            ? property.get(ops, owner, key)
            : callsName() ? call.start().value(ops, scope) : owner;
    return enter(ops, callee, self(ops, scope, null, owner, callee), arguments);
  }

  private JsValue callAt(Operations ops, Scope scope, Reference unusual, JsValue[] arguments) {
    JsValue callee = read(ops, unusual);
    return enter(ops, callee, self(ops, scope, unusual, JsValue.UNDEFINED, callee), arguments);
  }

  private JsValue enter(Operations ops, JsValue callee, JsValue self, JsValue[] arguments) {
    JsFunction function = Calls.callable(ops, call.site(), callee, self);
    return Entry.of(function).call(ops, function, self, arguments);
  }
}
