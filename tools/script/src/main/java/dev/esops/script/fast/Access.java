package dev.esops.script.fast;

import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.PropertyCache;
import dev.esops.interop.MapView;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Numeric;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Reference;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.RandomAccess;

/** Reads a property. Calls and assignments take it apart to make their own nodes. */
public interface Access extends Node {
  Node owner();

  Property property();

  @Override
  default Reference reference(Operations ops, Scope scope) {
    JsValue base = owner().value(ops, scope);
    return property().reference(ops, base, property().key(ops, scope));
  }

  /** {@code owner.name}. */
  static Access named(Node owner, JsString written, boolean strict) {
    JsString name = Names.interned(written);
    boolean isLength = name.equals(Names.LENGTH);
    Property property =
        new Property.Named(
            new PropertyCache(name),
            name,
            BuiltinCache.ofMethod("Object.prototype", name),
            isLength,
            strict);
    if (owner instanceof FreeName global && Character.isUpperCase(global.text().charAt(0))) {
      return new OfGlobal(owner, property, BuiltinCache.ofStatic(global.name(), name));
    }
    return new ByName(owner, property, name.value(), isLength);
  }

  /** {@code owner.name}, where the owner may be Java's. */
  record ByName(Node owner, Property property, String name, boolean isLength) implements Access {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return ops.fromJava(inPlace(ops, scope));
    }

    @Override
    public double number(Operations ops, Scope scope) {
      return Numeric.ofInPlace(ops, inPlace(ops, scope));
    }

    @Override
    public Object inPlace(Operations ops, Scope scope) {
      Object base = owner.inPlace(ops, scope);
      if (base instanceof JsValue value) {
        return property.get(ops, value, property.key(ops, scope));
      }
      if (JavaData.isMap(ops, base)) {
        Object entry = MapView.peek((AbstractMap<?, ?>) base, name);
        if (entry != null) {
          return entry;
        }
      } else if (isLength && JavaData.isList(ops, base)) {
        return JsValue.of(((AbstractList<?>) base).size());
      }
      return property.get(ops, ops.fromJava(base), property.key(ops, scope));
    }
  }

  /** {@code Name.name}, which may be a built-in constant such as {@code Math.PI}. */
  record OfGlobal(Node owner, Property property, BuiltinCache builtIn) implements Access {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsValue constant = builtIn.constant(ops, scope.top);
      return constant != null
          ? constant
          : property.get(ops, owner.value(ops, scope), builtIn.key());
    }
  }

  /** {@code owner[key]}. */
  record ByKey(Node owner, Property property) implements Access {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return ops.fromJava(inPlace(ops, scope));
    }

    @Override
    public double number(Operations ops, Scope scope) {
      return Numeric.ofInPlace(ops, inPlace(ops, scope));
    }

    @Override
    public Object inPlace(Operations ops, Scope scope) {
      Object base = owner.inPlace(ops, scope);
      if (base instanceof JsValue value) {
        return property.get(ops, value, property.key(ops, scope));
      }
      if (!JavaData.isList(ops, base)) {
        JsValue value = ops.fromJava(base);
        return property.get(ops, value, property.key(ops, scope));
      }
      AbstractList<?> list = (AbstractList<?>) base;
      JsValue key = property.key(ops, scope);
      if (key instanceof JsNumber number && list instanceof RandomAccess) {
        int index = (int) number.value();
        Object element =
            (index == number.value() && index >= 0 && index < list.size()) ? list.get(index) : null;
        if (element != null) {
          return element;
        }
      }
      return property.get(ops, ops.fromJava(base), key);
    }
  }
}
