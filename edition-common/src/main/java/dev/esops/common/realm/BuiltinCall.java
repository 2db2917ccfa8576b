package dev.esops.common.realm;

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
public final class BuiltinCall {
  private static final int CHARACTERS_SCANNED_PER_WORK = 8;
  private static final int FEW_ARGUMENTS = 64;

  private final Operations ops;
  private final StandardRealm realm;
  private final Builtin builtin;
  private final JsValue self;
  private final JsValue[] arguments;

  public BuiltinCall(
      Operations ops, StandardRealm realm, Builtin builtin, JsValue self, JsValue[] arguments) {
    this.ops = ops;
    this.realm = realm;
    this.builtin = builtin;
    this.self = self;
    this.arguments = arguments;
  }

  public Operations ops() {
    return ops;
  }

  public StandardRealm realm() {
    return realm;
  }

  public Budget budget() {
    return ops.budget();
  }

  /** The function's name, for messages. */
  public String name() {
    return builtin.name();
  }

  public JsValue self() {
    return self;
  }

  public int count() {
    return arguments.length;
  }

  public JsValue arg(int index) {
    return index < arguments.length ? arguments[index] : JsValue.UNDEFINED;
  }

  public JsValue[] argumentsFrom(int index) {
    // A few cost no more than the call itself.
    if (arguments.length > FEW_ARGUMENTS) {
      budget().allocate((long) Integer.BYTES * arguments.length);
    }
    return Arrays.copyOfRange(arguments, Math.min(index, arguments.length), arguments.length);
  }

  public boolean has(LibraryRule rule) {
    return realm.has(rule);
  }

  public boolean hasSymbols() {
    return ops.edition().supports(JsType.SYMBOL);
  }

  public JsException typeError(String message) {
    return ops.error(ErrorType.TYPE, message);
  }

  public JsException rangeError(String message) {
    return ops.error(ErrorType.RANGE, message);
  }

  /** ToNumber of an argument. */
  public double number(int index) {
    return ops.toNumber(arg(index));
  }

  /** ToString, which leaves a long concatenation or slice uncopied. */
  public JsString toJsString(JsValue value) {
    return ops.toJsString(value);
  }

  /** ToString of an argument. */
  public String text(int index) {
    return ops.toString(arg(index));
  }

  /** The edition's ToInteger, or its successor. */
  public double integer(JsValue value) {
    return ops.edition().supports(Operation.TO_INTEGER)
        ? ops.toInteger(value)
        : ops.toIntegerOrInfinity(value);
  }

  /** An integer from 0 to {@code length}. */
  public long clamped(JsValue value, long length) {
    return (long) Math.min(Math.max(integer(value), 0), (double) length);
  }

  /** A position from 0 to {@code length}, counted from the end if negative. */
  public long relative(JsValue value, long length) {
    double position = integer(value);
    return (long)
        (position < 0 ? Math.max(length + position, 0) : Math.min(position, (double) length));
  }

  public long lengthOf(JsObject arrayLike) {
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
  public JsObject thisObject() {
    return self instanceof JsObject object ? object : ops.toObject(self);
  }

  /** The receiver, or the value that it wraps, which must have this type. */
  public JsValue thisPrimitive(JsType type) {
    JsValue value =
        self instanceof JsObject object && object.className().equals(type.specName())
            ? object.internalValue()
            : self;
    if (value == null || value.type() != type) {
      throw wrongReceiver(type.specName());
    }
    return value;
  }

  public JsException wrongReceiver(String className) {
    return typeError(
        className
            + ".prototype."
            + name().replace("get ", "")
            + " does not work on "
            + Printing.brief(self));
  }

  /** What {@code new} does to a function that has a prototype but makes only primitives. */
  public JsValue refuseNew() {
    throw typeError(name() + " is not a constructor; call it without new");
  }

  public JsFunction function(int index) {
    return callable(arg(index));
  }

  public JsFunction callable(JsValue value) {
    if (value instanceof JsFunction function) {
      return function;
    }
    throw typeError(name() + " needs a function, not " + Printing.brief(value));
  }

  public JsObject object(JsValue value) {
    if (value instanceof JsObject object) {
      return object;
    }
    throw typeError(name() + " needs an object, not " + Printing.brief(value));
  }

  /** A string that the built-in has made, charged to the budget. */
  public JsString string(String text) {
    budget().allocateString(text.length());
    return JsValue.of(text);
  }

  /** An array that the built-in has made, charged to the budget. */
  public JsObject array(List<? extends JsValue> elements) {
    budget().allocate(Budget.OBJECT_BYTES * (2 + elements.size() / 2L));
    return realm.newArray(elements);
  }

  /** Whether an optional argument takes its default. */
  public boolean isOmitted(int index) {
    return has(LibraryRule.UNDEFINED_MEANS_OMITTED) ? arg(index).isUndefined() : index >= count();
  }

  /** The code units from {@code start} up to {@code end}; none if they are the wrong way round. */
  public JsString part(String text, long start, long end) {
    budget().allocateString(Math.max(end - start, 0));
    return JsValue.of(start < end ? text.substring((int) start, (int) end) : "");
  }

  /** Pays for looking once at each of this many characters. */
  public void chargeScan(int length) {
    budget().spend(length / CHARACTERS_SCANNED_PER_WORK);
  }
}
