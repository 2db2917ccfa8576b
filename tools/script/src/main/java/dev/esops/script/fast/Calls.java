package dev.esops.script.fast;

import dev.esops.EsopsException;
import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.Internals;
import dev.esops.internal.Trail;
import dev.esops.interop.JavaData;
import dev.esops.script.eval.Entry;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.TopScope;
import dev.esops.spi.CallSite;
import dev.esops.spi.Intrinsic;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/** Calls and {@code new}, which read the function before evaluating its arguments. */
public final class Calls {
  private Calls() {}

  /**
   * The node for calling {@code callee}, which is an {@link Access} or else gives no {@code this}.
   */
  public static Call of(Node callee, Values arguments, CallSite site, Span place) {
    if (callee instanceof Access access) {
      if (access.builtIn() != null) {
        return new Call(
            access.builtIn(), access.owner(), access.property(), null, arguments, site, place);
      }
      Methods methods =
          access.property() instanceof Property.Named named ? Methods.named(named.name()) : null;
      return new Call(null, access.owner(), access.property(), methods, arguments, site, place);
    }
    return new Call(
        callee instanceof FreeName name ? name.builtIn() : null,
        callee,
        null,
        null,
        arguments,
        site,
        place);
  }

  public static JsFunction callable(Operations ops, CallSite site, JsValue callee, JsValue owner) {
    if (callee instanceof JsFunction function) {
      return function;
    }
    throw Errors.notCallable(ops, site, callee, owner);
  }

  public static JsFunction constructor(Operations ops, CallSite site, JsValue callee) {
    if (callee instanceof JsFunction function && function.isConstructor()) {
      return function;
    }
    throw Errors.notConstructor(ops, site, callee);
  }

  /** What one name means as a built-in method of each common kind of value. */
  public record Methods(
      JsString name,
      BuiltinCache ofObject,
      BuiltinCache ofString,
      BuiltinCache ofArray,
      BuiltinCache ofNumber,
      BuiltinCache ofDate,
      BuiltinCache ofRegExp,
      BuiltinCache ofMap,
      BuiltinCache ofSet) {
    static Methods named(JsString name) {
      return new Methods(
          name,
          BuiltinCache.ofMember("Object.prototype", name),
          BuiltinCache.ofMember("String.prototype", name),
          BuiltinCache.ofMember("Array.prototype", name),
          BuiltinCache.ofMember("Number.prototype", name),
          BuiltinCache.ofMember("Date.prototype", name),
          BuiltinCache.ofMember("RegExp.prototype", name),
          BuiltinCache.ofMember("Map.prototype", name),
          BuiltinCache.ofMember("Set.prototype", name));
    }

    public static boolean isString(JsValue self) {
      return self instanceof JsString;
    }

    public static boolean isNumber(JsValue self) {
      return self instanceof JsNumber;
    }

    public static boolean isDate(Operations ops, JsValue self) {
      return self instanceof LibraryObject object
          ? "Date.prototype".equals(object.titleOfMethods(ops))
          : JavaData.isUsual(self, Intrinsic.DATE_PROTOTYPE);
    }

    public static boolean isArray(Operations ops, JsValue self) {
      return JavaData.isUsual(self, Intrinsic.ARRAY_PROTOTYPE)
          || (self instanceof ArrayObject array
              && Internals.ACCESS.realmIfMade(ops) instanceof StandardRealm realm
              && array.inheritsOnlyFromArrayPrototypeOf(realm));
    }

    /** The built-in that the method of this value is sure to be, or null. */
    public BuiltinCache.@Nullable Target of(Operations ops, TopScope top, JsValue self) {
      if (self.getClass() == JsObject.class) {
        return null;
      }
      if (isString(self) || isNumber(self)) {
        return (isString(self) ? ofString : ofNumber).function(ops, top);
      }
      if (isArray(ops, self)) {
        return ofArray.function(ops, top);
      }
      if (self instanceof JavaData view) {
        if (JavaData.isUsual(view, Intrinsic.DATE_PROTOTYPE)) {
          return ofDate.function(ops, top);
        }
        return JavaData.isUsual(view, Intrinsic.OBJECT_PROTOTYPE) && view.lacks(name)
            ? ofObject.function(ops, top)
            : null;
      }
      String title = self instanceof LibraryObject object ? object.titleOfMethods(ops) : null;
      return title == null
          ? null
          : switch (title) {
            case "Date.prototype" -> ofDate.function(ops, top);
            case "RegExp.prototype" -> ofRegExp.function(ops, top);
            case "Map.prototype" -> ofMap.function(ops, top);
            case "Set.prototype" -> ofSet.function(ops, top);
            default -> null;
          };
    }
  }

  /**
   * {@code start(arguments)}, or with a property, {@code start.property(arguments)}.
   *
   * @param global for a name such as {@code Math.max} or {@code parseInt}, which may be a built-in
   * @param methods for a property that may be a built-in method of a primitive or an array
   */
  public record Call(
      @Nullable BuiltinCache global,
      Node start,
      @Nullable Property property,
      @Nullable Methods methods,
      Values arguments,
      CallSite site,
      Span place)
      implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      try {
        BuiltinCache.Target builtin = global == null ? null : global.function(ops, scope.top());
        JsValue first = builtin == null ? start.value(ops, scope) : JsValue.UNDEFINED;
        if (methods != null) {
          builtin = methods.of(ops, scope.top(), first);
        }
        if (builtin != null) {
          return builtin.code().run(builtin.newCall(ops, first, arguments.evaluate(ops, scope)));
        }
        JsValue callee =
            property == null ? first : property.get(ops, first, property.key().value(ops, scope));
        JsValue[] values = arguments.evaluate(ops, scope);
        JsFunction function = callable(ops, site, callee, first);
        return Entry.of(function)
            .call(ops, function, property == null ? JsValue.UNDEFINED : first, values);
      } catch (EsopsException failure) {
        throw Trail.at(failure, place);
      }
    }
  }

  /**
   * {@code new callee(arguments)}.
   *
   * @param global for a name such as {@code Date}, which may be a built-in
   */
  public record New(
      @Nullable BuiltinCache global, Node callee, Values arguments, CallSite site, Span place)
      implements Node {
    public New(Node callee, Values arguments, CallSite site, Span place) {
      this(
          callee instanceof FreeName name ? BuiltinCache.ofConstructor(name.name()) : null,
          callee,
          arguments,
          site,
          place);
    }

    @Override
    public JsValue value(Operations ops, Scope scope) {
      try {
        BuiltinCache.Target builtin = global == null ? null : global.function(ops, scope.top());
        if (builtin != null) {
          JsValue[] values = arguments.evaluate(ops, scope);
          return builtin.code().run(builtin.newCall(ops, JsValue.UNDEFINED, values));
        }
        JsValue function = callee.value(ops, scope);
        JsValue[] values = arguments.evaluate(ops, scope);
        return constructor(ops, site, function).construct(ops, values);
      } catch (EsopsException failure) {
        throw Trail.at(failure, place);
      }
    }
  }
}
