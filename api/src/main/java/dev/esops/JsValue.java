package dev.esops;

import dev.esops.internal.printing.Display;
import dev.esops.internal.text.OneCharacterStrings;
import dev.esops.interop.JavaValues;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A JavaScript value. Primitives are immutable and belong to no realm or edition.
 *
 * <p>{@code equals} is JavaScript's {@code Object.is}: NaN equals NaN, the two zeros differ, and an
 * object equals only itself. Use it, never {@code ==}: two views of one Java list are the same
 * object. {@code toString} prints the value as a literal, and never runs a script's code.
 */
@SuppressWarnings("ClassInitializationDeadlock") // These subclasses have no initializer to wait on.
public abstract sealed class JsValue
    permits JsUndefined, JsNull, JsBoolean, JsNumber, JsString, JsSymbol, JsBigInt, JsObject {
  /** The value {@code undefined}. */
  public static final JsValue UNDEFINED = new JsUndefined();

  /** The value {@code null}. */
  public static final JsValue NULL = new JsNull();

  /** The value {@code true}. */
  public static final JsBoolean TRUE = new JsBoolean(true);

  /** The value {@code false}. */
  public static final JsBoolean FALSE = new JsBoolean(false);

  final JsType type;

  JsValue(JsType type) {
    this.type = type;
  }

  /** A boolean. */
  public static JsBoolean of(boolean value) {
    return value ? TRUE : FALSE;
  }

  /**
   * A number. For a {@code long} or a {@code float}, use {@link #fromJava}: Java would widen it.
   */
  public static JsNumber of(double value) {
    return new JsNumber(value);
  }

  /** A string of one character. */
  public static JsString of(char value) {
    return OneCharacterStrings.of(value);
  }

  /** A string. */
  public static JsString of(String value) {
    return new JsString(value);
  }

  /** A BigInt of any size. {@link #fromJava} makes one only from 2<sup>53</sup> on. */
  public static JsBigInt bigInt(BigInteger value) {
    return new JsBigInt(value);
  }

  /**
   * The JavaScript value for a plain Java one, by the rules in {@link Operations}.
   *
   * @throws IllegalArgumentException naming the class, if it has no counterpart
   */
  public static JsValue fromJava(@Nullable Object value) {
    return JavaValues.PLAIN.read(null, value);
  }

  /** The standard's Type(x). */
  public final JsType type() {
    return type;
  }

  /** Whether this is {@code undefined}. */
  public final boolean isUndefined() {
    return this == UNDEFINED;
  }

  /** Whether this is {@code null}. */
  public final boolean isNull() {
    return this == NULL;
  }

  /** Whether this is {@code undefined} or {@code null}. */
  public final boolean isNullish() {
    return this == UNDEFINED || this == NULL;
  }

  /** Whether this is a {@link JsBoolean}. */
  public final boolean isBoolean() {
    return this instanceof JsBoolean;
  }

  /** Whether this is a {@link JsNumber}. */
  public final boolean isNumber() {
    return this instanceof JsNumber;
  }

  /** Whether this is a {@link JsString}. */
  public final boolean isString() {
    return this instanceof JsString;
  }

  /** Whether this is a {@link JsSymbol}. */
  public final boolean isSymbol() {
    return this instanceof JsSymbol;
  }

  /** Whether this is a {@link JsBigInt}. */
  public final boolean isBigInt() {
    return this instanceof JsBigInt;
  }

  /** Whether this is a {@link JsObject}. */
  public final boolean isObject() {
    return this instanceof JsObject;
  }

  @Override
  public final String toString() {
    return Display.of(this);
  }
}
