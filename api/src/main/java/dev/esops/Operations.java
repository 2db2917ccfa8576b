package dev.esops;

import dev.esops.internal.ShortestDecimal;
import dev.esops.internal.Tracer;
import dev.esops.internal.jobs.Jobs;
import dev.esops.internal.shortcuts.Primitives;
import dev.esops.internal.shortcuts.Shortcuts;
import dev.esops.interop.JavaResults;
import dev.esops.interop.JsonResults;
import dev.esops.interop.TypedResults;
import dev.esops.spi.Budget;
import dev.esops.spi.EditionProvider;
import dev.esops.spi.Feature;
import dev.esops.spi.Operand;
import dev.esops.spi.Realm;
import dev.esops.trace.TraceListener;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The abstract operations and operators of one edition. An {@link Edition} is one of these; the
 * others are handed to code that runs inside an evaluation, and carry its realm, limits and trace.
 *
 * <p>An operand is a {@link JsValue} or a {@linkplain dev.esops plain Java value}.
 *
 * <p>Where JavaScript would throw, a method throws {@link JsException}. An operation or type that
 * the edition lacks is an {@link UnsupportedException}.
 */
public sealed class Operations extends RunState permits Edition {
  private static final int WORK_OF_CONVERTING = 6;

  Operations(EditionProvider provider, Settings settings) {
    super(provider, settings);
  }

  Operations(Operations parent, @Nullable Realm realm, boolean running, @Nullable Tracer tracer) {
    super(parent, realm, running, tracer);
  }

  private Operations(Operations idle, Budget budget) {
    super(idle, budget);
  }

  /** Type: which of the language's types the value has. */
  public final JsType type(@Nullable Object value) {
    return admit(value).type;
  }

  /** ToPrimitive: the value itself, or what an object's own methods turn it into. */
  public final JsValue toPrimitive(@Nullable Object value, Hint hint) {
    JsValue v = fromJava(value);
    JsValue known = direct ? Shortcuts.toPrimitive(this, v, hint) : null;
    spend(known == null && v.isObject() ? 2 * WORK_OF_CONVERTING : 0);
    return known != null
        ? known
        : provider.toPrimitive(beginWith(Operation.TO_PRIMITIVE), admit(v), hint);
  }

  /** ToPrimitive with no preference. */
  public final JsValue toPrimitive(@Nullable Object value) {
    return toPrimitive(value, Hint.DEFAULT);
  }

  /** [[DefaultValue]]: tries {@code valueOf} and {@code toString}, as editions up to 5.1 do. */
  public final JsValue defaultValue(JsObject object, Hint hint) {
    return provider.defaultValue(beginWith(Operation.DEFAULT_VALUE), object, hint);
  }

  /** OrdinaryToPrimitive: tries {@code valueOf} and {@code toString}; no hint means number. */
  public final JsValue ordinaryToPrimitive(JsObject object, Hint hint) {
    return provider.ordinaryToPrimitive(beginWith(Operation.ORDINARY_TO_PRIMITIVE), object, hint);
  }

  /** ToBoolean: what {@code if} makes of the value. */
  public final boolean toBoolean(@Nullable Object value) {
    return (direct && value instanceof JsBoolean truth) ? truth.value() : truthOf(value);
  }

  private boolean truthOf(@Nullable Object value) {
    Object v = operand(value);
    return isDirect(v)
        ? Primitives.toBoolean(v)
        : provider.toBoolean(beginWith(Operation.TO_BOOLEAN), admit(v));
  }

  /** ToNumeric: a number or a BigInt. */
  public final JsValue toNumeric(@Nullable Object value) {
    return provider.toNumeric(beginWith(Operation.TO_NUMERIC), admit(value));
  }

  /** ToNumber: what unary {@code +} gives. */
  public final double toNumber(@Nullable Object value) {
    Object v = operand(value);
    return isDirect(v)
        ? Primitives.toNumber(this, v)
        : provider.toNumber(beginWith(Operation.TO_NUMBER), admit(v));
  }

  /** ToNumber of a string. */
  public final double toNumber(@Nullable String text) {
    return (direct && text != null) ? provider.parseNumber(text) : toNumber((Object) text);
  }

  /** ToInteger: the number without its fraction, and 0 for NaN. */
  public final double toInteger(@Nullable Object value) {
    return provider.toInteger(beginWith(Operation.TO_INTEGER), admit(value));
  }

  /** ToIntegerOrInfinity: the successor of ToInteger, which never gives negative zero. */
  public final double toIntegerOrInfinity(@Nullable Object value) {
    return provider.toIntegerOrInfinity(beginWith(Operation.TO_INTEGER_OR_INFINITY), admit(value));
  }

  /** ToInt32: what {@code value | 0} gives. */
  public final int toInt32(@Nullable Object value) {
    Object v = operand(value);
    return isDirect(v)
        ? Primitives.toInt32(this, v)
        : provider.toInt32(beginWith(Operation.TO_INT32), admit(v));
  }

  /** ToInt32 of a number. */
  public final int toInt32(double number) {
    return direct ? Primitives.toInt32(number) : toInt32(JsValue.of(number));
  }

  /**
   * ToInt32 of an integer, read as {@link #fromJava} reads it. Without this overload, Java would
   * round it to a double.
   */
  public final int toInt32(long integer) {
    return integer == (int) integer ? toInt32((double) integer) : toInt32((Object) integer);
  }

  /** ToInt32 of a one-character string, which Java would otherwise widen to a number. */
  public final int toInt32(char character) {
    return toInt32(JsValue.of(character));
  }

  /** ToUint32: what {@code value >>> 0} gives. */
  public final long toUint32(@Nullable Object value) {
    Object v = operand(value);
    return isDirect(v)
        ? Integer.toUnsignedLong(Primitives.toInt32(this, v))
        : provider.toUint32(beginWith(Operation.TO_UINT32), admit(v));
  }

  /** ToUint32 of a number. */
  public final long toUint32(double number) {
    return direct
        ? Integer.toUnsignedLong(Primitives.toInt32(number))
        : toUint32(JsValue.of(number));
  }

  /**
   * ToUint32 of an integer, read as {@link #fromJava} reads it. Without this overload, Java would
   * round it to a double.
   */
  public final long toUint32(long integer) {
    return integer == (int) integer ? toUint32((double) integer) : toUint32((Object) integer);
  }

  /** ToUint32 of a one-character string, which Java would otherwise widen to a number. */
  public final long toUint32(char character) {
    return toUint32(JsValue.of(character));
  }

  /** ToInt16: the integer wrapped into -32768 to 32767. */
  public final int toInt16(@Nullable Object value) {
    return provider.toInt16(beginWith(Operation.TO_INT16), admit(value));
  }

  /** ToUint16: the integer wrapped into 0 to 65535. */
  public final int toUint16(@Nullable Object value) {
    return provider.toUint16(beginWith(Operation.TO_UINT16), admit(value));
  }

  /** ToInt8: the integer wrapped into -128 to 127. */
  public final int toInt8(@Nullable Object value) {
    return provider.toInt8(beginWith(Operation.TO_INT8), admit(value));
  }

  /** ToUint8: the integer wrapped into 0 to 255. */
  public final int toUint8(@Nullable Object value) {
    return provider.toUint8(beginWith(Operation.TO_UINT8), admit(value));
  }

  /** ToUint8Clamp: the nearest integer from 0 to 255, ties to even. */
  public final int toUint8Clamp(@Nullable Object value) {
    return provider.toUint8Clamp(beginWith(Operation.TO_UINT8_CLAMP), admit(value));
  }

  /** ToBigInt: accepts a BigInt, {@code BigInteger}, boolean or string, but no other number. */
  public final BigInteger toBigInt(@Nullable Object value) {
    return provider.toBigInt(beginWith(Operation.TO_BIGINT), admitBigInt(value));
  }

  /** StringToBigInt: a BigInt, or {@code undefined} if the text does not spell an integer. */
  public final JsValue stringToBigInt(String text) {
    return provider.stringToBigInt(beginWith(Operation.STRING_TO_BIGINT), text);
  }

  /** ToBigInt64: the BigInt wrapped into 64 signed bits. */
  public final BigInteger toBigInt64(@Nullable Object value) {
    return provider.toBigInt64(beginWith(Operation.TO_BIGINT64), admitBigInt(value));
  }

  /** ToBigUint64: the BigInt wrapped into 64 unsigned bits. */
  public final BigInteger toBigUint64(@Nullable Object value) {
    return provider.toBigUint64(beginWith(Operation.TO_BIGUINT64), admitBigInt(value));
  }

  /** ToString: what a template literal makes of the value. */
  public final String toString(@Nullable Object value) {
    Object v = operand(value);
    return isDirect(v)
        ? Primitives.toString(v)
        : provider.toString(beginWith(Operation.TO_STRING), admit(v)).value();
  }

  /** ToString of a number. */
  public final String toString(double number) {
    return direct ? ShortestDecimal.toString(number) : toString(JsValue.of(number));
  }

  /**
   * ToString of an integer, read as {@link #fromJava} reads it. Without this overload, Java would
   * round it to a double.
   */
  public final String toString(long integer) {
    return integer == (int) integer ? toString((double) integer) : toString((Object) integer);
  }

  /** ToString of a float, to which Java would otherwise add digits. */
  public final String toString(float number) {
    return toString((Object) number);
  }

  /** ToString of a one-character string, which Java would otherwise widen to a number. */
  public final String toString(char character) {
    return toString(JsValue.of(character));
  }

  /**
   * ToString, as a {@link JsString}. That saves copying a long string that was built by
   * concatenation.
   */
  public final JsString toJsString(@Nullable Object value) {
    Object v = operand(value);
    spend(Primitives.type(v) == JsType.NUMBER ? WORK_OF_CONVERTING : 0);
    JsString text =
        isDirect(v)
            ? Primitives.toJsString(v)
            : provider.toString(beginWith(Operation.TO_STRING), admit(v));
    return text.plain();
  }

  /** ToObject: the object itself, or a new wrapper for a primitive. */
  public final JsObject toObject(@Nullable Object value) {
    return provider.toObject(beginWith(Operation.TO_OBJECT), admit(value));
  }

  /** ToPropertyKey: a symbol, or else a string. */
  public final PropertyKey toPropertyKey(@Nullable Object value) {
    return provider.toPropertyKey(beginWith(Operation.TO_PROPERTY_KEY), admit(value));
  }

  /** ToLength: the integer clamped into 0 to 2<sup>53</sup> - 1. */
  public final long toLength(@Nullable Object value) {
    return provider.toLength(beginWith(Operation.TO_LENGTH), admit(value));
  }

  /** CanonicalNumericIndexString: the number that prints as the text, or {@code undefined}. */
  public final JsValue canonicalNumericIndexString(String text) {
    return provider.canonicalNumericIndexString(
        beginWith(Operation.CANONICAL_NUMERIC_INDEX_STRING), text);
  }

  /** ToIndex: an integer from 0 to 2<sup>53</sup> - 1, or else a RangeError. */
  public final long toIndex(@Nullable Object value) {
    return provider.toIndex(beginWith(Operation.TO_INDEX), admit(value));
  }

  /** RequireObjectCoercible, or CheckObjectCoercible: refuses undefined and null. */
  public final JsValue requireObjectCoercible(@Nullable Object value) {
    return provider.requireObjectCoercible(
        beginWith(Operation.REQUIRE_OBJECT_COERCIBLE), admit(value));
  }

  /** IsCallable: whether the value is a function. */
  public final boolean isCallable(@Nullable Object value) {
    return provider.isCallable(beginWith(Operation.IS_CALLABLE), admit(value));
  }

  /** SameType: whether the two have one type. */
  public final boolean sameType(@Nullable Object x, @Nullable Object y) {
    return provider.sameType(beginWith(Operation.SAME_TYPE), admit(x), admit(y));
  }

  /** {@code Object.is}, or SameValue: NaN equals NaN, and the two zeros differ. */
  public final boolean sameValue(@Nullable Object x, @Nullable Object y) {
    return provider.sameValue(beginWith(Operation.SAME_VALUE), admit(x), admit(y));
  }

  /**
   * SameValueZero, used by {@code includes}, Map and Set: NaN equals NaN, and the zeros are equal.
   */
  public final boolean sameValueZero(@Nullable Object x, @Nullable Object y) {
    return provider.sameValueZero(beginWith(Operation.SAME_VALUE_ZERO), admit(x), admit(y));
  }

  /** SameValueNonNumber, for two values of one type other than Number. */
  public final boolean sameValueNonNumber(@Nullable Object x, @Nullable Object y) {
    Operations run = beginWith(Operation.SAME_VALUE_NON_NUMBER);
    JsValue a = admit(x);
    return provider.sameValueNonNumber(run, a, admitLike(a, y));
  }

  /**
   * The comparison behind {@code <}. Without {@code leftFirst}, {@code y} is converted first;
   * editions from before that flag ignore it.
   */
  public final LessThan lessThan(@Nullable Object x, @Nullable Object y, boolean leftFirst) {
    Object a = operand(x);
    Object b = operand(y);
    return (isDirect(a) && Primitives.covers(b))
        ? Shortcuts.lessThan(this, a, b)
        : provider.lessThan(beginWith(Operation.LESS_THAN), admit(a), admit(b), leftFirst);
  }

  /** The comparison behind {@code <}, converting {@code x} first. */
  public final LessThan lessThan(@Nullable Object x, @Nullable Object y) {
    return lessThan(x, y, true);
  }

  /**
   * The algorithm behind {@code ==}, with its arguments in the order of the text. The operator
   * itself passes its right operand as {@code x}.
   */
  public final boolean looselyEqual(@Nullable Object x, @Nullable Object y) {
    Object a = operand(x);
    Object b = operand(y);
    if (isDirect(a) && Primitives.covers(b)) {
      return Shortcuts.looselyEqual(this, a, b);
    }
    JsValue known = direct ? Shortcuts.looselyEqualWithObject(this, a, b) : null;
    return known != null
        ? known == JsValue.TRUE
        : provider.looselyEqual(beginWith(Operation.LOOSELY_EQUAL), admit(a), admit(b));
  }

  /** The comparison behind {@code ===}. */
  public final boolean strictlyEqual(@Nullable Object x, @Nullable Object y) {
    // This takes a few cycles in all, so the commonest cases come before any other test.
    if (x instanceof JsValue p && y instanceof JsValue q && typesDecide) {
      if (p.type != q.type) {
        return false;
      }
      if (p instanceof JsNumber number) {
        return number.value() == ((JsNumber) q).value();
      }
      if (p instanceof JsString) {
        return Shortcuts.sameText(this, p, q);
      }
    }
    Object a = operand(x);
    Object b = operand(y);
    return (directStrictEquality && Primitives.covers(a) && Primitives.covers(b))
        ? Shortcuts.strictlyEqual(this, a, b)
        : provider.strictlyEqual(beginWith(Operation.STRICTLY_EQUAL), admit(a), admit(b));
  }

  /** IsArray, IsRegExp and the other tests for a kind of value. */
  public final PredicateOperations predicates() {
    return new PredicateOperations(this);
  }

  /** Get, Set and the other operations on one property. */
  public final PropertyOperations properties() {
    return new PropertyOperations(this);
  }

  /** Call, SetIntegrityLevel and the other operations on a whole object. */
  public final ObjectOperations objects() {
    return new ObjectOperations(this);
  }

  /** GetIterator, IteratorClose and the rest of the iterator protocol. */
  public final IteratorOperations iterators() {
    return new IteratorOperations(this);
  }

  /** {@code op value}. */
  public final JsValue apply(UnaryOp op, @Nullable Object value) {
    Object v = operand(value);
    JsValue result = isDirect(v) ? Shortcuts.apply(this, op, v) : null;
    return result != null ? result : provider.unary(beginWith(op), op, Operand.of(admit(v)));
  }

  /** {@code left op right}. */
  public final JsValue apply(BinaryOp op, @Nullable Object left, @Nullable Object right) {
    Object a = operand(left);
    Object b = operand(right);
    JsValue result = (isDirect(a) && Primitives.covers(b)) ? Shortcuts.apply(this, op, a, b) : null;
    return result != null
        ? result
        : provider.binary(beginWith(op), op, Operand.of(admit(a)), Operand.of(admit(b)));
  }

  /** Whether {@code left op right} is truthy: the answer of a comparison, as a Java boolean. */
  public final boolean test(BinaryOp op, @Nullable Object left, @Nullable Object right) {
    JsValue result = apply(op, left, right);
    return result instanceof JsBoolean truth ? truth.value() : toBoolean(result);
  }

  /**
   * The JavaScript value for a Java one, by the package's rules and the adapters in the settings.
   */
  public final JsValue fromJava(@Nullable Object value) {
    if (value instanceof JsValue ready) {
      return ready;
    }
    return running
        ? settings.javaValues.readLoose(this, value)
        : settings.javaValues.read(null, value);
  }

  /**
   * The Java value for a JavaScript one: null, {@code Boolean}, {@code Double}, {@code String} or
   * {@code BigInteger}; a new {@code List} for an array, a new {@code Map} for a plain object, an
   * {@code Instant} for a valid date; and for a view, the Java object behind it, or a new one if a
   * script has changed anything in it. A large integer from Java is itself again. Undefined,
   * symbols and other objects stay {@link JsValue}s.
   */
  public final @Nullable Object toJava(JsValue value) {
    return JavaResults.of(this, value);
  }

  /**
   * The value as {@code type}, with nothing coerced or rounded. A whole number below 2^53 or a
   * BigInt fits an integer type that holds it; a finite number fits {@code BigDecimal}, with the
   * digits that it prints with; a string fits an enum or other type that is read as that text; any
   * array fits {@code List}, and any valid date {@code Instant}. Otherwise {@link #toJava(JsValue)}
   * must give an instance. Null and undefined fit only {@link JsValue}.
   *
   * @throws JsException a TypeError, if the value does not fit
   */
  public final <T> T toJava(JsValue value, Class<T> type) {
    return TypedResults.of(begin(), value, type);
  }

  /** An array as a new list, with each element as {@link #toJava(JsValue, Class)} gives it. */
  public final <T> List<T> toList(JsValue value, Class<T> elementType) {
    return TypedResults.listOf(begin(), value, elementType);
  }

  /**
   * What {@code JSON.stringify} would write, as a new tree of {@code Map}, {@code List}, {@code
   * String}, {@code Boolean}, {@code Integer}, {@code Long}, {@code Double} and null. Beyond that,
   * a BigInt is a {@code BigInteger}, a value with no JSON form is null, and a number that is still
   * in Java's data, or a {@code BigDecimal} that was only passed along, is itself.
   *
   * @throws JsException a TypeError, if the value contains itself
   */
  public final @Nullable Object toJson(JsValue value) {
    return JsonResults.of(begin(), value);
  }

  /**
   * What a promise settles to, once jobs have run and Java's futures have completed; any other
   * value as it is. It blocks while it waits for a future.
   *
   * @throws JsException the reason, if it is rejected; an Error, if it can never settle
   */
  public final JsValue settle(JsValue value) {
    return holdingRealm(() -> Jobs.settle(begin(), value));
  }

  /** Runs {@code work} with tracing on. It must use the operations that it is handed. */
  public final <T extends @Nullable Object> Explanation<T> explain(Function<Operations, T> work) {
    return holdingRealm(() -> Explanation.of(begin(), work));
  }

  /**
   * Runs {@code work} as one evaluation. If the settings have a {@link Settings#withListener}
   * listener that is enabled, it gets the trace.
   */
  public final <T extends @Nullable Object> T observe(Function<Operations, T> work) {
    TraceListener listener = settings.listener().orElse(null);
    if (listener == null || tracer != null || !listener.isEnabled()) {
      return holdingRealm(() -> work.apply(begin()));
    }
    Explanation<T> explanation = explain(work);
    listener.traced(provider.id(), explanation.trace());
    return explanation.result();
  }

  /** An error to throw, of the given type if the edition has typed errors. */
  public final JsException error(ErrorType type, String message) {
    return new JsException(
        edition().supports(Feature.TYPED_ERRORS) ? type : ErrorType.RUNTIME, message);
  }

  /** The edition whose operations these are. */
  @Override
  public final Edition edition() {
    return edition != null ? edition : (Edition) this;
  }

  /** The limits and surroundings in force. */
  public final Settings settings() {
    return settings;
  }

  /**
   * Operations that share one realm and one budget. If an evaluation is under way, they are these;
   * otherwise a new one starts.
   */
  @Override
  public final Operations begin() {
    return running ? this : new Operations(this, new Budget(settings));
  }

  /** The built-in objects in use. An {@link Edition} has none, and gives a new set each time. */
  public final Realm realm() {
    return realm != null ? realm : newRealm();
  }

  /** What the evaluation under way has used of its limits; outside one, a new budget. */
  @Override
  public final Budget budget() {
    return budget != null ? budget : new Budget(settings);
  }

  /** Whether steps are being recorded: false with tracing off, and once the trace is full. */
  public final boolean isTracing() {
    return tracer() != null;
  }
}
