package dev.esops.spi;

import dev.esops.Hint;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import java.math.BigInteger;

/** The type conversions of an {@link EditionProvider}. */
public interface Conversions extends Inheriting {
  /** ToPrimitive: the value itself, or what an object's own methods turn it into. */
  default JsValue toPrimitive(Operations ops, JsValue value, Hint hint) {
    return inherited(Operation.TO_PRIMITIVE).toPrimitive(ops, value, hint);
  }

  /** [[DefaultValue]]: tries {@code valueOf} and {@code toString}, as editions up to 5.1 do. */
  default JsValue defaultValue(Operations ops, JsObject object, Hint hint) {
    return inherited(Operation.DEFAULT_VALUE).defaultValue(ops, object, hint);
  }

  /** OrdinaryToPrimitive: tries {@code valueOf} and {@code toString}; no hint means number. */
  default JsValue ordinaryToPrimitive(Operations ops, JsObject object, Hint hint) {
    return inherited(Operation.ORDINARY_TO_PRIMITIVE).ordinaryToPrimitive(ops, object, hint);
  }

  /** ToBoolean: what {@code if} makes of the value. */
  default boolean toBoolean(Operations ops, JsValue value) {
    return inherited(Operation.TO_BOOLEAN).toBoolean(ops, value);
  }

  /** ToNumeric: a number or a BigInt. */
  default JsValue toNumeric(Operations ops, JsValue value) {
    return inherited(Operation.TO_NUMERIC).toNumeric(ops, value);
  }

  /** ToNumber: what unary {@code +} gives. */
  default double toNumber(Operations ops, JsValue value) {
    return inherited(Operation.TO_NUMBER).toNumber(ops, value);
  }

  /** ToInteger: the number without its fraction, and 0 for NaN. */
  default double toInteger(Operations ops, JsValue value) {
    return inherited(Operation.TO_INTEGER).toInteger(ops, value);
  }

  /** ToIntegerOrInfinity: the successor of ToInteger, which never gives negative zero. */
  default double toIntegerOrInfinity(Operations ops, JsValue value) {
    return inherited(Operation.TO_INTEGER_OR_INFINITY).toIntegerOrInfinity(ops, value);
  }

  /** ToInt32: what {@code value | 0} gives. */
  default int toInt32(Operations ops, JsValue value) {
    return inherited(Operation.TO_INT32).toInt32(ops, value);
  }

  /** ToUint32: what {@code value >>> 0} gives. */
  default long toUint32(Operations ops, JsValue value) {
    return inherited(Operation.TO_UINT32).toUint32(ops, value);
  }

  /** ToInt16: the integer wrapped into -32768 to 32767. */
  default int toInt16(Operations ops, JsValue value) {
    return inherited(Operation.TO_INT16).toInt16(ops, value);
  }

  /** ToUint16: the integer wrapped into 0 to 65535. */
  default int toUint16(Operations ops, JsValue value) {
    return inherited(Operation.TO_UINT16).toUint16(ops, value);
  }

  /** ToInt8: the integer wrapped into -128 to 127. */
  default int toInt8(Operations ops, JsValue value) {
    return inherited(Operation.TO_INT8).toInt8(ops, value);
  }

  /** ToUint8: the integer wrapped into 0 to 255. */
  default int toUint8(Operations ops, JsValue value) {
    return inherited(Operation.TO_UINT8).toUint8(ops, value);
  }

  /** ToUint8Clamp: the nearest integer from 0 to 255, ties to even. */
  default int toUint8Clamp(Operations ops, JsValue value) {
    return inherited(Operation.TO_UINT8_CLAMP).toUint8Clamp(ops, value);
  }

  /** ToBigInt: accepts a BigInt, boolean or string, but never a number. */
  default BigInteger toBigInt(Operations ops, JsValue value) {
    return inherited(Operation.TO_BIGINT).toBigInt(ops, value);
  }

  /** StringToBigInt: a BigInt, or {@code undefined} if the text does not spell an integer. */
  default JsValue stringToBigInt(Operations ops, String text) {
    return inherited(Operation.STRING_TO_BIGINT).stringToBigInt(ops, text);
  }

  /** ToBigInt64: the BigInt wrapped into 64 signed bits. */
  default BigInteger toBigInt64(Operations ops, JsValue value) {
    return inherited(Operation.TO_BIGINT64).toBigInt64(ops, value);
  }

  /** ToBigUint64: the BigInt wrapped into 64 unsigned bits. */
  default BigInteger toBigUint64(Operations ops, JsValue value) {
    return inherited(Operation.TO_BIGUINT64).toBigUint64(ops, value);
  }

  /** ToString: what a template literal makes of the value. */
  default JsString toString(Operations ops, JsValue value) {
    return inherited(Operation.TO_STRING).toString(ops, value);
  }

  /** ToObject: the object itself, or a new wrapper for a primitive. */
  default JsObject toObject(Operations ops, JsValue value) {
    return inherited(Operation.TO_OBJECT).toObject(ops, value);
  }

  /** ToPropertyKey: a symbol, or else a string. */
  default PropertyKey toPropertyKey(Operations ops, JsValue value) {
    return inherited(Operation.TO_PROPERTY_KEY).toPropertyKey(ops, value);
  }

  /** ToLength: the integer clamped into 0 to 2<sup>53</sup> - 1. */
  default long toLength(Operations ops, JsValue value) {
    return inherited(Operation.TO_LENGTH).toLength(ops, value);
  }

  /** CanonicalNumericIndexString: the number that prints as the text, or {@code undefined}. */
  default JsValue canonicalNumericIndexString(Operations ops, String text) {
    return inherited(Operation.CANONICAL_NUMERIC_INDEX_STRING)
        .canonicalNumericIndexString(ops, text);
  }

  /** ToIndex: an integer from 0 to 2<sup>53</sup> - 1, or else a RangeError. */
  default long toIndex(Operations ops, JsValue value) {
    return inherited(Operation.TO_INDEX).toIndex(ops, value);
  }

  /** The number that the text spells in the edition's grammar, or NaN. Records no steps. */
  default double parseNumber(String text) {
    return inherited(Operation.TO_NUMBER).parseNumber(text);
  }
}
