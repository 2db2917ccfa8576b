package dev.esops.script.fast;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.Internals;
import dev.esops.internal.PropertyCache;
import dev.esops.internal.PropertyTable;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Budget;
import java.util.Arrays;

/** The expressions that make a value, in their usual forms. */
public final class Literals {
  /** An element's reference, and the number that it may be the only one to keep. */
  private static final int ELEMENT_BYTES = 28;

  private Literals() {}

  /** {@code this}. */
  public record This() implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return scope.thisValue(ops);
    }
  }

  /** A function or arrow that has no name of its own. */
  public record Closure(FunctionCode code) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return code.instantiate(ops, scope, null);
    }

    @Override
    public JsValue namedValue(Operations ops, Scope scope, PropertyKey name) {
      return code.instantiate(ops, scope, Names.ofFunction(ops, name));
    }
  }

  /** An anonymous function, where it is given this name. */
  public record Named(Node function, JsString name) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return function.namedValue(ops, scope, name);
    }
  }

  /** An array with no holes. */
  public record NewArray(Values elements) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsValue[] values = elements.evaluate(ops, scope);
      JsObject array =
          ops.realm() instanceof StandardRealm realm
              ? realm.newArray(values)
              : ops.realm().newArray(Arrays.asList(values));
      ops.budget().allocate(2 * Budget.OBJECT_BYTES + (long) ELEMENT_BYTES * values.length, array);
      return array;
    }
  }

  /** An object whose properties are all values, under different names that are written out. */
  public record NewObject(PropertyCache[] names, Values properties) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsValue[] values = properties.evaluate(ops, scope);
      JsObject object = ops.realm().newObject();
      long bytes = Budget.OBJECT_BYTES;
      if (names.length > 0) {
        PropertyTable table = new PropertyTable(names.length);
        for (int i = 0; i < names.length; i++) {
          bytes += table.bytesOfNext();
          names[i].addTo(table, values[i]);
        }
        Internals.ACCESS.adopt(object, table);
      }
      ops.budget().allocate(bytes + PropertyTable.BYTES, object);
      return object;
    }
  }

  /** One substitution of a template, with what is before it and the text after it. */
  public record Substitution(Node before, Node substitution, JsString after) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsString start = (JsString) before.value(ops, scope);
      JsString middle = ops.toJsString(substitution.value(ops, scope));
      JsString joined = start.length() == 0 ? middle : start.concat(ops, middle);
      return after.length() == 0 ? joined : joined.concat(ops, after);
    }
  }
}
