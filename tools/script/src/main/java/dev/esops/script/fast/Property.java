package dev.esops.script.fast;

import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.ByteRange;
import dev.esops.internal.IntegerIndexed;
import dev.esops.internal.PropertyCache;
import dev.esops.interop.JavaData;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Node;
import dev.esops.spi.Intrinsic;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import org.jspecify.annotations.Nullable;

/** What follows the owner in {@code owner.name} or {@code owner[key]}, with the ways to use it. */
public interface Property {
  static Named named(JsString written, boolean strict) {
    JsString name = Names.interned(written);
    return new Named(
        new Constant(name),
        new PropertyCache(name),
        name,
        BuiltinCache.ofMember("Object.prototype", name),
        name.equals(Names.LENGTH),
        strict);
  }

  /** What gives the key, not yet converted. */
  Node key();

  /** Reads the property of any value. */
  JsValue get(Operations ops, JsValue owner, JsValue key);

  /** Assigns the property of an object, whose key is a string or a number. */
  void set(Operations ops, JsObject owner, JsValue key, JsValue value);

  /** The reference, by the edition's steps. */
  Reference reference(Operations ops, JsValue owner, JsValue key);

  /**
   * The reference for an assignment that must go by the edition's steps; usually null. Editions
   * differ in when they refuse a missing owner and convert a key, which only other values can tell.
   */
  default @Nullable Reference unusual(Operations ops, JsValue owner, JsValue key) {
    if (owner.isObject() && (key.isString() || key.isNumber())) {
      return null;
    }
    ops.budget().spend(2);
    return reference(ops, owner, key);
  }

  /** Reads a property that is being assigned, given what {@link #unusual} said. */
  default JsValue read(Operations ops, @Nullable Reference unusual, JsValue owner, JsValue key) {
    return unusual == null ? get(ops, owner, key) : getByTheSteps(ops, unusual);
  }

  /** Assigns the property, given what {@link #unusual} said before the value was evaluated. */
  default void write(
      Operations ops, @Nullable Reference unusual, JsValue owner, JsValue key, JsValue value) {
    if (unusual == null) {
      set(ops, (JsObject) owner, key, value);
    } else {
      ops.edition().provider().putValue(ops, unusual, value);
    }
  }

  /** Whether {@code length} and {@code byteLength} are sure to be the built-in getters. */
  static boolean hasUsualSizes(ByteRange range) {
    return range.plainIn() instanceof StandardRealm realm && realm.isUntouched();
  }

  private static JsValue getByTheSteps(Operations ops, Reference reference) {
    ops.budget().spend(2);
    return ops.edition().provider().getValue(ops, reference);
  }

  private static void refuse(Operations ops, JsObject owner, JsString key) {
    throw Errors.refusedAssignment(ops, Reference.property(owner, key, true));
  }

  /** {@code .name}. */
  record Named(
      Node key,
      PropertyCache cache,
      JsString name,
      BuiltinCache inherited,
      boolean isLength,
      boolean strict)
      implements Property {
    @Override
    public JsValue get(Operations ops, JsValue owner, JsValue key) {
      if (isLength) {
        if (owner instanceof ArrayObject array) {
          return JsValue.of((double) array.length());
        }
        if (owner instanceof JsString text) {
          return JsValue.of(text.length());
        }
        long length = owner instanceof JavaData view ? view.length() : -1;
        if (length >= 0) {
          return JsValue.of((double) length);
        }
      }
      if (owner instanceof ByteRange range && hasUsualSizes(range)) {
        if (isLength && range instanceof IntegerIndexed typed) {
          return JsValue.of(typed.length);
        }
        if (name.value().equals("byteLength")) {
          return JsValue.of(range.byteLength);
        }
      }
      if (owner instanceof JavaData view) {
        return ofJavaData(ops, view);
      }
      return owner instanceof JsObject object
          ? cache.get(ops, object)
          : getByTheSteps(ops, reference(ops, owner, key));
    }

    /** Spares a rule the making of a realm, where the name is not one that objects inherit. */
    private JsValue ofJavaData(Operations ops, JavaData view) {
      Object own = view.find(name);
      if (own instanceof PropertyDescriptor property) {
        return property.getter() instanceof JsFunction getter
            ? getter.call(ops, view)
            : property.value();
      }
      if (own != null) {
        return (JsValue) own;
      }
      return JavaData.isUsual(view, Intrinsic.OBJECT_PROTOTYPE) && inherited.isAbsent(ops)
          ? JsValue.UNDEFINED
          : view.get(ops, name);
    }

    @Override
    public void set(Operations ops, JsObject owner, JsValue key, JsValue value) {
      if (!cache.set(ops, owner, value) && strict) {
        refuse(ops, owner, name);
      }
    }

    @Override
    public Reference reference(Operations ops, JsValue owner, JsValue key) {
      return ops.edition().provider().namedMember(ops, Operand.of(owner), name, strict);
    }
  }

  /** {@code [expression]}. In the editions that wrap an owner first, a string has no elements. */
  record Computed(Node key, boolean stringsHaveElements, boolean strict) implements Property {
    /** Making, hashing and finding a key takes longer than a node does. */
    private static final int WORK_OF_LOOKING_UP = 1;

    @Override
    public JsValue get(Operations ops, JsValue owner, JsValue key) {
      if (key instanceof JsNumber number) {
        int index = (int) number.value();
        if (index == number.value() && index >= 0) {
          JsValue element =
              owner instanceof ArrayObject array
                  ? array.element(index)
                  : owner instanceof IntegerIndexed typed ? typed.number(index) : null;
          if (element != null) {
            return element;
          }
          if (owner instanceof JsString text && stringsHaveElements && index < text.length()) {
            return JsValue.of(text.charAt(index));
          }
          if (owner instanceof JsObject object) {
            ops.budget().spend(WORK_OF_LOOKING_UP);
            return object.get(ops, index);
          }
        }
      } else if (key instanceof JsString name && owner instanceof JsObject object) {
        ops.budget().spend(WORK_OF_LOOKING_UP);
        return object.get(ops, name);
      }
      return getByTheSteps(ops, reference(ops, owner, key));
    }

    @Override
    public void set(Operations ops, JsObject owner, JsValue key, JsValue value) {
      if (owner instanceof ArrayObject array && key instanceof JsNumber number) {
        int index = (int) number.value();
        if (index == number.value() && index >= 0 && array.put(ops, index, value)) {
          return;
        }
      }
      if (owner instanceof IntegerIndexed typed
          && key instanceof JsNumber number
          && typed.has(number.value())) {
        if (!typed.putNumber((int) number.value(), value)) {
          typed.assign(ops, number.value(), value, typed);
        }
        return;
      }
      ops.budget().spend(WORK_OF_LOOKING_UP);
      JsString name = key instanceof JsString text ? text : ops.toJsString(key);
      if (!owner.set(ops, name, value) && strict) {
        refuse(ops, owner, name);
      }
    }

    @Override
    public Reference reference(Operations ops, JsValue owner, JsValue key) {
      return ops.edition()
          .provider()
          .computedMember(ops, Operand.of(owner), Operand.of(key), strict);
    }
  }
}
