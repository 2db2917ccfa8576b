package dev.esops.common.realm;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.algorithm.Perform;
import dev.esops.internal.IntegerIndexed;
import dev.esops.internal.Internals;
import dev.esops.internal.SharedShape;
import dev.esops.internal.Slots;
import dev.esops.interop.JavaData;
import dev.esops.spi.Budget;
import dev.esops.spi.Intrinsic;
import org.jspecify.annotations.Nullable;

/** One call of a built-in, with the readings of its arguments that many built-ins share. */
public final class BuiltinCall {
  private static final int CHARACTERS_SCANNED_PER_WORK = 8;
  private static final int FEW_ARGUMENTS = 64;
  private static final JsValue[] NO_ELEMENTS = {};
  private static final JsString PROTOTYPE = JsValue.of("prototype");

  private final Operations ops;
  private final @Nullable StandardRealm realm;
  private final Catalogue catalogue;
  private final Builtin builtin;
  private final JsValue self;
  private final JsValue[] arguments;
  private final @Nullable JsFunction newTarget;
  private boolean onTypedArray;

  public BuiltinCall(
      Operations ops, StandardRealm realm, Builtin builtin, JsValue self, JsValue[] arguments) {
    this(ops, realm, realm.catalogue(), builtin, self, arguments, null);
  }

  /** A call in the realm of {@code ops}, which is made only if the built-in needs it. */
  public BuiltinCall(
      Operations ops, Catalogue catalogue, Builtin builtin, JsValue self, JsValue[] arguments) {
    this(ops, null, catalogue, builtin, self, arguments, null);
  }

  /** A call by {@code new}. */
  BuiltinCall(
      Operations ops, NativeFunction constructor, JsValue[] arguments, JsFunction newTarget) {
    this(
        ops,
        constructor.realm,
        constructor.realm.catalogue(),
        constructor.builtin,
        JsValue.UNDEFINED,
        arguments,
        newTarget);
  }

  private BuiltinCall(
      Operations ops,
      @Nullable StandardRealm realm,
      Catalogue catalogue,
      Builtin builtin,
      JsValue self,
      JsValue[] arguments,
      @Nullable JsFunction newTarget) {
    this.ops = ops;
    this.realm = realm;
    this.catalogue = catalogue;
    this.builtin = builtin;
    this.self = self;
    this.arguments = arguments;
    this.newTarget = newTarget;
  }

  public Operations ops() {
    return ops;
  }

  public StandardRealm realm() {
    return realm != null ? realm : (StandardRealm) ops.realm();
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  public Budget budget() {
    return ops.budget();
  }

  /** Whether the edition's steps may be passed over, as no trace or dialect could tell. */
  public boolean takesShortcuts() {
    return Internals.ACCESS.takesShortcuts(ops);
  }

  /** The function's name, for messages. */
  public String name() {
    return builtin.name();
  }

  /**
   * The value of {@code this}. In the oldest editions, undefined and null mean the global object.
   */
  public JsValue self() {
    return self instanceof SharedBuiltin || self.isNullish() ? selfInRealm() : self;
  }

  private JsValue selfInRealm() {
    return self.isNullish() && !has(LibraryRule.UNCOERCED_THIS)
        ? realm().globalObject()
        : SharedBuiltin.unshared(ops, self);
  }

  /** Refuses a receiver that cannot be called. */
  public void requireCallableSelf() {
    if (self instanceof SharedBuiltin shared
        ? shared.function() == null
        : ifCallable(self) == null) {
      throw wrongReceiver("Function");
    }
  }

  /** Calls the receiver. A built-in needs no object of its own for that. */
  public JsValue callSelf(JsValue receiver, JsValue[] values) {
    Builtin target = self instanceof SharedBuiltin shared ? shared.function() : null;
    return target != null
        ? target.code().run(new BuiltinCall(ops, catalogue, target, receiver, values))
        : Perform.call(ops, self, receiver, values);
  }

  /** The value of {@code new.target}, for a call that {@link #isForSubclass}. */
  public @Nullable JsFunction newTarget() {
    return newTarget;
  }

  /** Whether the built-in is constructing on behalf of another function, such as a subclass. */
  public boolean isForSubclass() {
    return newTarget != null
        && !(newTarget instanceof NativeFunction own
            && own.builtin == builtin
            && own.realm == realm);
  }

  /** GetPrototypeFromConstructor: what the object being constructed inherits from. */
  public JsObject prototypeFor(Blueprint fallback) {
    return newTarget == null || !isForSubclass()
        ? realm().object(fallback)
        : prototypeFrom(newTarget, fallback);
  }

  /** The same, for a constructor other than the one being called. */
  public JsObject prototypeFrom(JsFunction constructor, Blueprint fallback) {
    return Perform.get(ops, constructor, PROTOTYPE) instanceof JsObject prototype
        ? prototype
        : ((StandardRealm) RealmFunction.realmOf(ops, constructor)).object(fallback);
  }

  /** What {@code new} makes of a primitive. */
  public JsObject wrap(JsValue primitive, Blueprint prototype) {
    return new WrapperObject(realm(), prototypeFor(prototype), primitive);
  }

  public int count() {
    return arguments.length;
  }

  public JsValue arg(int index) {
    return index < arguments.length ? arguments[index] : JsValue.UNDEFINED;
  }

  public JsValue[] argumentsFrom(int index) {
    JsValue[] rest = new JsValue[Math.max(arguments.length - index, 0)];
    System.arraycopy(arguments, arguments.length - rest.length, rest, 0, rest.length);
    // A few cost no more than the call itself.
    if (rest.length > FEW_ARGUMENTS) {
      budget().spend(rest.length / DenseArray.MOVES_PER_WORK);
      budget().allocate((long) Integer.BYTES * rest.length, rest);
    }
    return rest;
  }

  public boolean has(LibraryRule rule) {
    return catalogue.has(rule);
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
    return toNumber(arg(index));
  }

  public double toNumber(JsValue value) {
    return value instanceof JsNumber number && takesShortcuts()
        ? number.value()
        : ops.toNumber(value);
  }

  /** ToString, which leaves a long concatenation or slice uncopied. */
  public JsString toJsString(JsValue value) {
    if (value instanceof JsString string && takesShortcuts()) {
      return string;
    }
    if (value instanceof JsNumber number
        && number.value() == (int) number.value()
        && takesShortcuts()) {
      budget().spend(1);
      return JsValue.of(Integer.toString((int) number.value()));
    }
    return ops.toJsString(value);
  }

  public JsObject toObject(JsValue value) {
    return value instanceof JsObject object && takesShortcuts() ? object : ops.toObject(value);
  }

  /** ToString of an argument. */
  public String text(int index) {
    return toJsString(arg(index)).value();
  }

  /** The edition's ToInteger, or its successor. */
  public double integer(JsValue value) {
    if (takesShortcuts()) {
      // The editions differ only in the sign of a zero that was negative.
      double x = value instanceof JsNumber number ? number.value() : value.isUndefined() ? 0 : -0.0;
      if (Math.abs(x) >= 1 || Double.doubleToRawLongBits(x) == 0) {
        return x < 0 ? Math.ceil(x) : Math.floor(x);
      }
    }
    return integerBySteps(value);
  }

  private double integerBySteps(JsValue value) {
    return ops.edition().supports(Operation.TO_INTEGER)
        ? ops.toInteger(value)
        : ops.toIntegerOrInfinity(value);
  }

  /** An integer from 0 to {@code length}. */
  public long clamped(JsValue value, long length) {
    return Math.min(Math.max((long) integer(value), 0), length);
  }

  /** A position from 0 to {@code length}, counted from the end if negative. */
  public long relative(JsValue value, long length) {
    long position = (long) integer(value);
    return position < 0 ? Math.max(length + position, 0) : Math.min(position, length);
  }

  /** This call for an array method to run, which then takes the length without asking for it. */
  public BuiltinCall onTypedArray(IntegerIndexed receiver) {
    BuiltinCall call = new BuiltinCall(ops, realm, catalogue, builtin, receiver, arguments, null);
    call.onTypedArray = true;
    return call;
  }

  /** Whether this is a call that {@link #onTypedArray} made. */
  public boolean isOnTypedArray() {
    return onTypedArray;
  }

  public long lengthOf(JsObject arrayLike) {
    if (onTypedArray && arrayLike instanceof IntegerIndexed typed) {
      return typed.length();
    }
    if (arrayLike instanceof ArrayObject array && takesShortcuts()) {
      return array.length();
    }
    long known = arrayLike instanceof JavaData view && takesShortcuts() ? view.length() : -1;
    if (known >= 0) {
      return known;
    }
    return Perform.lengthOfArrayLike(ops, arrayLike);
  }

  /** The receiver as an object. Only a dialect is asked about an object, to keep traces short. */
  public JsObject thisObject() {
    JsValue value = self();
    return value instanceof JsObject object && !Dispatch.isReplaceable(ops)
        ? object
        : ops.toObject(value);
  }

  /** The receiver, or the value that it wraps, which must have this type. */
  public JsValue thisPrimitive(JsType type) {
    JsValue given = self();
    JsValue value =
        given instanceof JsObject object && object.className().equals(type.specName())
            ? object.internalValue()
            : given;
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
            + Printing.brief(self()));
  }

  /** What {@code new} does to a function that has a prototype but makes only primitives. */
  @SuppressWarnings("DoNotCallSuggester") // Throwing is its job.
  public JsValue refuseNew() {
    throw typeError(name() + " is not a constructor; call it without new");
  }

  /** What a call without {@code new} does to a constructor that needs it. */
  @SuppressWarnings("DoNotCallSuggester") // Throwing is its job.
  public JsValue requireNew() {
    throw typeError(name() + " must be called with new");
  }

  public JsFunction function(int index) {
    return callable(arg(index));
  }

  public JsFunction callable(JsValue value) {
    JsFunction function = ifCallable(value);
    if (function != null) {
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
    return budget().allocateString(JsValue.of(text));
  }

  /** Refuses a string that is about to be built, if it could not be kept. */
  public void checkRoomForString(long length) {
    budget().checkStringLength(length);
    budget().checkRoom(Character.BYTES * length);
  }

  /** Something of about this size that the built-in has made, charged to the budget. */
  public <T extends JsValue> T made(long bytes, T value) {
    budget().allocate(bytes, value);
    return value;
  }

  /** An empty array, charged to the budget. */
  public ArrayObject array() {
    return array(NO_ELEMENTS);
  }

  /** An array that takes over {@code elements}, charged to the budget. */
  public ArrayObject array(JsValue... elements) {
    return made(
        DenseArray.BYTES + (long) DenseArray.SLOT_BYTES * elements.length,
        realm().newArray(elements));
  }

  /** An array of holes, with room for a few elements, charged to the budget. */
  public ArrayObject array(long length, int room) {
    JsValue[] slots = room == 0 ? NO_ELEMENTS : new JsValue[room];
    return made(
        DenseArray.BYTES + (long) DenseArray.SLOT_BYTES * room,
        new ArrayObject(realm(), Intrinsic.ARRAY_PROTOTYPE, slots, length));
  }

  /** An empty object, charged to the budget as if it had this many properties. */
  public JsObject newObject(int count) {
    return made(
        Budget.OBJECT_BYTES + Slots.BYTES + (long) count * Slots.PROPERTY_BYTES,
        realm().newObject());
  }

  /** An ordinary object that takes over the values for a shape, charged to the budget. */
  public JsObject newObject(SharedShape shape, Object... values) {
    return Slots.fill(newObject(values.length), shape, values);
  }

  /** Whether an optional argument takes its default. */
  public boolean isOmitted(int index) {
    return has(LibraryRule.UNDEFINED_MEANS_OMITTED) ? arg(index).isUndefined() : index >= count();
  }

  /** A copy of the code units from {@code start} up to {@code end}. */
  public JsString part(String text, int start, int end) {
    return end - start == 1 ? JsValue.of(text.charAt(start)) : string(text.substring(start, end));
  }

  /** Pays for looking once at each of this many characters. */
  public void chargeScan(int length) {
    budget().spend(length / CHARACTERS_SCANNED_PER_WORK);
  }

  /** SpeciesConstructor, with a built-in as the default. */
  public JsFunction speciesOf(JsObject object, Blueprint fallback) {
    return Perform.speciesConstructor(ops, object, (JsFunction) realm().object(fallback));
  }

  /** The value, if IsCallable holds for it; else null. Only a dialect needs the steps of that. */
  public @Nullable JsFunction ifCallable(JsValue value) {
    boolean callable = !Dispatch.isReplaceable(ops) || Perform.isCallable(ops, value);
    return callable && value instanceof JsFunction function ? function : null;
  }

  /** The value, if IsConstructor holds for it; else null. */
  public @Nullable JsFunction ifConstructor(JsValue value) {
    boolean constructs =
        Dispatch.isReplaceable(ops)
            ? Perform.isConstructor(ops, value)
            : value instanceof JsFunction function && function.isConstructor();
    return constructs ? (JsFunction) value : null;
  }
}
