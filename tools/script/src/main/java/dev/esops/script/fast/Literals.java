package dev.esops.script.fast;

import dev.esops.EsopsException;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.common.library.regexp.CompiledPattern;
import dev.esops.common.library.regexp.RegExpObject;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.Internals;
import dev.esops.internal.PropertyTable;
import dev.esops.internal.Trail;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Budget;
import dev.esops.trace.Span;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The expressions that make a value, in their usual forms. */
public final class Literals {
  /** An element's reference, and the number that it may be the only one to keep. */
  private static final int ELEMENT_BYTES = 28;

  private Literals() {}

  /** A value that is being stored under this name, which an anonymous function takes. */
  public static Node named(Node value, JsString name) {
    if (value instanceof Closure closure && closure.ownName == null) {
      return new Closure(closure.code, null, name);
    }
    return value.isAnonymousFunction() ? new Named(value, new Constant(name)) : value;
  }

  /** An anonymous function or class, with what gives the string that it is named. */
  public record Named(Node function, Node name) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return function.namedValue(ops, scope, (JsString) name.value(ops, scope));
    }

    @Override
    public Node fast(Lowering lowering) {
      return new Named(lowering.value(function), lowering.value(name));
    }
  }

  /** {@code this}. */
  public record This(Span place) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      try {
        return scope.thisValue(ops);
      } catch (EsopsException failure) {
        throw Trail.at(failure, place);
      }
    }
  }

  /**
   * A function or arrow.
   *
   * @param ownName the scope of its own name, if it has one
   * @param givenName what it is stored as, if it has none
   */
  public record Closure(FunctionCode code, @Nullable Layout ownName, @Nullable JsString givenName)
      implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return ownName == null
          ? code.instantiate(ops, scope, givenName)
          : code.instantiateNamed(ops, scope, ownName);
    }

    @Override
    public JsValue namedValue(Operations ops, Scope scope, PropertyKey name) {
      return ownName == null
          ? code.instantiate(ops, scope, Names.ofFunction(ops, name))
          : value(ops, scope);
    }
  }

  /** An array with no holes. */
  public record NewArray(Values elements) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return of(ops, elements.evaluate(ops, scope));
    }

    public static JsValue of(Operations ops, JsValue[] values) {
      JsObject array =
          ops.realm() instanceof StandardRealm realm
              ? realm.newArray(values)
              : ops.realm().newArray(Arrays.asList(values));
      ops.budget().allocate(2 * Budget.OBJECT_BYTES + (long) ELEMENT_BYTES * values.length, array);
      return array;
    }
  }

  /** An object whose properties are all values, under the different names of a blank table. */
  public record NewObject(PropertyTable blank, Values properties) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return of(ops, blank, properties.evaluate(ops, scope));
    }

    public static JsValue of(Operations ops, PropertyTable blank, JsValue[] values) {
      JsObject object = ops.realm().newObject();
      if (values.length > 0) {
        Internals.ACCESS.adopt(object, blank.filledWith(values));
      }
      ops.budget()
          .allocate(
              Budget.OBJECT_BYTES
                  + PropertyTable.BYTES
                  + (long) blank.bytesOfNext() * values.length,
              object);
      return object;
    }
  }

  /**
   * A regular expression.
   *
   * @param identity what a realm knows the literal by, if it is always the same object
   */
  public record NewRegExp(CompiledPattern pattern, @Nullable Object identity) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return make(ops);
    }

    public JsValue make(Operations ops) {
      return identity == null
          ? RegExpObject.create(ops, pattern)
          : RegExpObject.shared(ops, identity, pattern);
    }
  }

  /** A template, with one more piece of text than it has substitutions. */
  public record Text(List<JsString> texts, List<Node> substitutions) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return join(ops, scope, texts, substitutions);
    }

    public static JsString join(
        Operations ops, Scope scope, List<JsString> texts, List<? extends Node> substitutions) {
      JsString result = texts.get(0);
      for (int i = 0; i < substitutions.size(); i++) {
        JsString middle = ops.toJsString(substitutions.get(i).value(ops, scope));
        result = result.concat(ops, middle).concat(ops, texts.get(i + 1));
      }
      return result;
    }
  }
}
