package dev.esops.script.expression;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Perform;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Scope;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One item of an object literal. */
public sealed interface Definition {
  void applyTo(JsObject object, Operations ops, Scope scope);

  /** A property's name: written out, or else computed. */
  record Key(@Nullable JsString written, @Nullable Expr computed) {

    public PropertyKey evaluate(Operations ops, Scope scope) {
      return written != null
          ? written
          : ops.toPropertyKey(Objects.requireNonNull(computed).value(ops, scope));
    }
  }

  /** {@code key: value}, a shorthand for it, or a method. */
  record Value(Key key, Expr value) implements Definition {

    @Override
    public void applyTo(JsObject object, Operations ops, Scope scope) {
      PropertyKey name = key.evaluate(ops, scope);
      JsValue given = value.namedValue(ops, scope, name);
      if (value instanceof FunctionLiteral method
          && method.code.kind() == FunctionCode.Kind.METHOD) {
        Perform.definePropertyOrThrow(ops, object, name, PropertyDescriptor.data(given));
      } else {
        Perform.createDataPropertyOrThrow(ops, object, name, given);
      }
    }

    public static JsObject define(
        Operations ops, JsObject object, PropertyKey name, JsValue value) {
      object.defineOwnProperty(ops, name, PropertyDescriptor.data(value));
      return object;
    }
  }

  /** A method that may use {@code super}, and so must know the object. */
  record Method(Key key, FunctionCode code) implements Definition {

    @Override
    public void applyTo(JsObject object, Operations ops, Scope scope) {
      define(ops, object, key.evaluate(ops, scope), scope);
    }

    public JsObject define(Operations ops, JsObject object, PropertyKey name, Scope scope) {
      return Value.define(
          ops,
          object,
          name,
          code.instantiateMethod(ops, scope, Names.ofFunction(ops, name), object));
    }
  }

  /** A getter or a setter. */
  record Accessor(Key key, FunctionCode code, boolean getter) implements Definition {

    @Override
    public void applyTo(JsObject object, Operations ops, Scope scope) {
      define(ops, object, key.evaluate(ops, scope), scope);
    }

    public JsObject define(Operations ops, JsObject object, PropertyKey name, Scope scope) {
      JsString functionName =
          JsValue.of(getter ? "get " : "set ").concat(ops, Names.ofFunction(ops, name));
      JsFunction function =
          code.kind() == FunctionCode.Kind.METHOD
              ? code.instantiateMethod(ops, scope, functionName, object)
              : code.instantiate(ops, scope, functionName);
      PropertyDescriptor open =
          PropertyDescriptor.EMPTY.withEnumerable(true).withConfigurable(true);
      Perform.definePropertyOrThrow(
          ops, object, name, getter ? open.withGetter(function) : open.withSetter(function));
      return object;
    }
  }

  /** {@code __proto__: value}. */
  record Prototype(Expr value) implements Definition {

    @Override
    public void applyTo(JsObject object, Operations ops, Scope scope) {
      define(ops, object, value.value(ops, scope));
    }

    public static JsObject define(Operations ops, JsObject object, JsValue parent) {
      if (parent.isObject() || parent.isNull()) {
        object.setPrototypeOf(ops, parent instanceof JsObject given ? given : null);
      }
      return object;
    }
  }

  /** {@code ...value}. */
  record Spread(Expr value) implements Definition {

    @Override
    public void applyTo(JsObject object, Operations ops, Scope scope) {
      define(ops, object, value.value(ops, scope));
    }

    public static JsObject define(Operations ops, JsObject object, JsValue spread) {
      Perform.copyDataProperties(ops, object, spread, Set.of());
      return object;
    }
  }
}
