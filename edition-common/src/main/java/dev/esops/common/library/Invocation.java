package dev.esops.common.library;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.common.LibraryRule;
import dev.esops.spi.Budget;
import java.util.Arrays;
import java.util.List;

/** One call of a built-in, with the readings of its arguments that many built-ins share. */
final class Invocation {
  private static final int FEW_ARGUMENTS = 64;

  private final Operations ops;
  private final StandardRealm realm;
  private final String name;
  private final JsValue self;
  private final JsValue[] arguments;

  Invocation(Operations ops, StandardRealm realm, String name, JsValue self, JsValue[] arguments) {
    this.ops = ops;
    this.realm = realm;
    this.name = name;
    this.self = self;
    this.arguments = arguments;
  }

  Operations ops() {
    return ops;
  }

  StandardRealm realm() {
    return realm;
  }

  Budget budget() {
    return ops.budget();
  }

  /** The member's name as its table has it, after "get " or "set " for half of an accessor. */
  String name() {
    return name;
  }

  JsValue self() {
    return self;
  }

  int count() {
    return arguments.length;
  }

  JsValue arg(int index) {
    return index < arguments.length ? arguments[index] : JsValue.UNDEFINED;
  }

  JsValue[] argumentsFrom(int index) {
    // A few cost no more than the call itself.
    if (arguments.length > FEW_ARGUMENTS) {
      budget().allocate((long) Integer.BYTES * arguments.length);
    }
    return Arrays.copyOfRange(arguments, Math.min(index, arguments.length), arguments.length);
  }

  boolean has(LibraryRule rule) {
    return realm.has(rule);
  }

  boolean hasSymbols() {
    return ops.edition().supports(JsType.SYMBOL);
  }

  JsException typeError(String message) {
    return ops.error(ErrorType.TYPE, message);
  }

  JsException rangeError(String message) {
    return ops.error(ErrorType.RANGE, message);
  }

  IllegalStateException unknown() {
    return new IllegalStateException(
        "The library declares " + name + ", which it does not implement");
  }

  /** The edition's ToInteger, or its successor. */
  double integer(JsValue value) {
    return ops.edition().supports(Operation.TO_INTEGER)
        ? ops.toInteger(value)
        : ops.toIntegerOrInfinity(value);
  }

  /** An integer from 0 to {@code length}. */
  long clamped(JsValue value, long length) {
    return (long) Math.min(Math.max(integer(value), 0), (double) length);
  }

  /** A position from 0 to {@code length}, counted from the end if negative. */
  long relative(JsValue value, long length) {
    double position = integer(value);
    return (long)
        (position < 0 ? Math.max(length + position, 0) : Math.min(position, (double) length));
  }

  long lengthOf(JsObject arrayLike) {
    if (arrayLike instanceof ArrayObject array && ops.tracer() == null) {
      return array.length();
    }
    JsValue length = arrayLike.get(ops, LibraryObject.LENGTH);
    return ops.edition().supports(Operation.TO_LENGTH)
        ? ops.toLength(length)
        : ops.toUint32(length);
  }

  /**
   * The receiver as an object. An object is passed through without a step, to keep traces short.
   */
  JsObject thisObject() {
    return self instanceof JsObject object ? object : ops.toObject(self);
  }

  /** The receiver, or the value that it wraps, which must have this type. */
  JsValue thisPrimitive(JsType type) {
    JsValue value =
        self instanceof JsObject object && object.className().equals(type.specName())
            ? object.internalValue()
            : self;
    if (value == null || value.type() != type) {
      throw wrongReceiver(type.specName());
    }
    return value;
  }

  JsException wrongReceiver(String className) {
    return typeError(
        className
            + ".prototype."
            + name.replace("get ", "")
            + " does not work on "
            + Printing.brief(self));
  }

  JsFunction function(int index) {
    return callable(arg(index));
  }

  JsFunction callable(JsValue value) {
    if (value instanceof JsFunction function) {
      return function;
    }
    throw typeError(name + " needs a function, not " + Printing.brief(value));
  }

  JsObject object(JsValue value) {
    if (value instanceof JsObject object) {
      return object;
    }
    throw typeError(name + " needs an object, not " + Printing.brief(value));
  }

  /** A string that the built-in has made, charged to the budget. */
  JsString string(String text) {
    budget().allocateString(text.length());
    return JsValue.of(text);
  }

  /** An array that the built-in has made, charged to the budget. */
  JsObject array(List<? extends JsValue> elements) {
    budget().allocate(Budget.OBJECT_BYTES * (2 + elements.size() / 2L));
    return realm.newArray(elements);
  }
}
