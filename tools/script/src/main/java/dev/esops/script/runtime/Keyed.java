package dev.esops.script.runtime;

import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.References;
import dev.esops.common.realm.ArrayObject;
import dev.esops.internal.IntegerIndexed;
import dev.esops.interop.JavaData;
import dev.esops.script.ir.Action;
import dev.esops.script.ir.Cached;
import dev.esops.script.ir.Case;
import dev.esops.script.ir.Feedback;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import org.jspecify.annotations.Nullable;

/** {@code owner[key]}. In the editions that wrap an owner first, a string has no elements. */
public record Keyed(boolean stringsHaveElements, boolean strict) {
  /** Making, hashing and finding a key takes longer than an instruction does. */
  private static final int WORK_OF_LOOKING_UP = 1;

  private static final int WORK_OF_STEPS = 2;

  /** The key as an int, or -1 if it is no such number. */
  static int indexOf(JsValue key) {
    return key instanceof JsNumber number && Feedback.fitsInt(number.value())
        ? (int) number.value()
        : -1;
  }

  /**
   * The owner, if assigning can wait for the value; else its reference, as the edition makes it.
   */
  public Object prepare(Operations ops, JsValue owner, JsValue key) {
    return owner.isObject() && (key.isNumber() || key.isString())
        ? owner
        : reference(ops, owner, key);
  }

  public Reference reference(Operations ops, JsValue owner, JsValue key) {
    ops.budget().spend(WORK_OF_STEPS);
    return ops.edition().provider().computedMember(ops, Operand.of(owner), Operand.of(key), strict);
  }

  /** Reads it. The owner may be what {@link #prepare} gave. */
  public record Get(Keyed keyed) implements Action.Of2<Object, JsValue>, Cached {
    @Override
    public JsValue apply(Operations ops, Object owner, JsValue key) {
      int index = indexOf(key);
      JsValue element = index < 0 ? null : element(owner, index);
      if (element != null) {
        return element;
      }
      if (owner instanceof JsObject object && (index >= 0 || key instanceof JsString)) {
        ops.budget().spend(WORK_OF_LOOKING_UP);
        return key instanceof JsString name ? object.get(ops, name) : object.get(ops, index);
      }
      return References.getValue(
          ops,
          owner instanceof Reference ready ? ready : keyed.reference(ops, (JsValue) owner, key));
    }

    private @Nullable JsValue element(Object owner, int index) {
      if (owner instanceof ArrayObject array) {
        return array.element(index);
      }
      if (owner instanceof JsString text) {
        return keyed.stringsHaveElements && index < text.length()
            ? JsValue.of(text.charAt(index))
            : null;
      }
      if (owner instanceof JavaData view) {
        return view.element(index);
      }
      return owner instanceof IntegerIndexed typed ? typed.number(index) : null;
    }

    @Override
    public @Nullable Case learn(Operations ops, Object[] operands) {
      if (operands[0] instanceof JsString) {
        return keyed.stringsHaveElements ? Case.of(new Unit()) : null;
      }
      return operands[0] instanceof JavaData
          ? JavaReads.ofElement()
          : Accesses.toElement(operands[0], indexOf((JsValue) operands[1]), false);
    }
  }

  /** A code unit of a string. */
  private record Unit() implements Action.Test2<Object, JsValue>, Action.Of2<JsString, JsNumber> {
    @Override
    public boolean holds(Operations ops, Object owner, JsValue key) {
      int index = indexOf(key);
      return owner instanceof JsString text && index >= 0 && index < text.length();
    }

    @Override
    public Object apply(Operations ops, JsString text, JsNumber key) {
      return JsValue.of(text.charAt((int) key.value()));
    }
  }

  /** Assigns it. The owner may be what {@link #prepare} gave. */
  public record Put(Keyed keyed) implements Action.Of3<Object, JsValue, JsValue>, Cached {
    @Override
    public JsValue apply(Operations ops, Object owner, JsValue key, JsValue value) {
      if (owner instanceof ArrayObject array
          && indexOf(key) >= 0
          && array.put(ops, indexOf(key), value)) {
        return value;
      }
      Object target = owner instanceof JsValue given ? keyed.prepare(ops, given, key) : owner;
      if (target instanceof Reference reference) {
        References.putValue(ops, reference, value);
      } else if (target instanceof IntegerIndexed typed
          && key instanceof JsNumber number
          && typed.has(number.value())) {
        if (!typed.putNumber((int) number.value(), value)) {
          typed.assign(ops, number.value(), value, typed);
        }
      } else {
        ops.budget().spend(WORK_OF_LOOKING_UP);
        JsString name = key instanceof JsString ready ? ready : ops.toJsString(key);
        if (!((JsObject) target).set(ops, name, value) && keyed.strict) {
          throw Errors.refusedAssignment(ops, Reference.property((JsObject) target, name, true));
        }
      }
      return value;
    }

    @Override
    public @Nullable Case learn(Operations ops, Object[] operands) {
      return Accesses.toElement(operands[0], indexOf((JsValue) operands[1]), true);
    }
  }
}
