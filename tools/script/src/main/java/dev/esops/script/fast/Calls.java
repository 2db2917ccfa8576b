package dev.esops.script.fast;

import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.StandardRealm;
import dev.esops.interop.ListView;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import org.jspecify.annotations.Nullable;

/** Calls and {@code new}, in the editions that read a function before evaluating its arguments. */
public final class Calls {
  private Calls() {}

  /**
   * The node for calling {@code callee}, which is an {@link Access} or else gives no {@code this}.
   */
  public static Node of(Node callee, Values arguments, Dispatch dispatch) {
    if (callee instanceof Access.OfGlobal access) {
      return new OfBuiltin(
          access.builtIn(),
          arguments,
          new Method(access.owner(), access.property(), arguments, dispatch));
    }
    if (callee instanceof Access.ByName access) {
      JsString name = JsValue.of(access.name());
      return new NamedMethod(
          access.owner(),
          access.property(),
          BuiltinCache.ofMethod("String.prototype", name),
          BuiltinCache.ofMethod("Array.prototype", name),
          BuiltinCache.ofMethod("Number.prototype", name),
          arguments,
          dispatch);
    }
    if (callee instanceof Access access) {
      return new Method(access.owner(), access.property(), arguments, dispatch);
    }
    Node plain = new Plain(callee, arguments, dispatch);
    return callee instanceof FreeName name
        ? new OfBuiltin(name.builtIn(), arguments, plain)
        : plain;
  }

  /** {@code callee(arguments)}. */
  record Plain(Node callee, Values arguments, Dispatch dispatch) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsValue function = callee.value(ops, scope);
      return dispatch.call(ops, scope, function, JsValue.UNDEFINED, arguments.evaluate(ops, scope));
    }
  }

  /** {@code owner[key](arguments)}. */
  record Method(Node owner, Property property, Values arguments, Dispatch dispatch)
      implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsValue self = owner.value(ops, scope);
      JsValue function = property.get(ops, self, property.key(ops, scope));
      return dispatch.call(ops, scope, function, self, arguments.evaluate(ops, scope));
    }
  }

  /**
   * {@code owner.name(arguments)}, which is often a built-in method of a string, array or number.
   */
  record NamedMethod(
      Node owner,
      Property property,
      BuiltinCache ofString,
      BuiltinCache ofArray,
      BuiltinCache ofNumber,
      Values arguments,
      Dispatch dispatch)
      implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsValue self = owner.value(ops, scope);
      Builtin builtin = builtinOf(ops, scope, self);
      if (builtin != null) {
        JsValue[] values = arguments.evaluate(ops, scope);
        return builtin
            .code()
            .run(new BuiltinCall(ops, (StandardRealm) ops.realm(), builtin, self, values));
      }
      JsValue function = property.get(ops, self, ofString.key());
      return dispatch.call(ops, scope, function, self, arguments.evaluate(ops, scope));
    }

    private @Nullable Builtin builtinOf(Operations ops, Scope scope, JsValue self) {
      if (self instanceof JsString) {
        return ofString.function(ops, scope.top);
      }
      if (self instanceof ListView
          || (self instanceof ArrayObject array
              && ops.realm() instanceof StandardRealm realm
              && array.inheritsOnlyFromArrayPrototypeOf(realm))) {
        return ofArray.function(ops, scope.top);
      }
      return self instanceof JsNumber ? ofNumber.function(ops, scope.top) : null;
    }
  }

  /**
   * A call such as {@code Math.max(…)} or {@code parseInt(…)}, if its names still mean the
   * built-in.
   */
  record OfBuiltin(BuiltinCache name, Values arguments, Node otherwise) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      Builtin builtin = name.function(ops, scope.top);
      if (builtin == null) {
        return otherwise.value(ops, scope);
      }
      JsValue[] values = arguments.evaluate(ops, scope);
      return builtin
          .code()
          .run(
              new BuiltinCall(
                  ops, (StandardRealm) ops.realm(), builtin, JsValue.UNDEFINED, values));
    }
  }

  /** {@code new callee(arguments)}. */
  public record New(Node callee, Values arguments, Dispatch dispatch) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsValue constructor = callee.value(ops, scope);
      return dispatch.construct(ops, scope, constructor, arguments.evaluate(ops, scope));
    }
  }
}
