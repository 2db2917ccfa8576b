package dev.esops.script.algorithms;

import static java.util.Map.entry;

import dev.esops.Arguments;
import dev.esops.Hint;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.spi.Reference;
import java.util.Locale;
import java.util.Map;

/** The operations that a row may name, since a script cannot reach them or would add its steps. */
final class AbstractOperations {
  /** One operation, on the values that the row gives it. */
  interface Body {
    Object apply(Operations ops, Arguments arguments);
  }

  static final Map<String, Body> BY_NAME =
      Map.ofEntries(
          entry("ToPrimitive", (ops, a) -> ops.toPrimitive(a.at(0), hint(a.at(1)))),
          entry("ToBoolean", (ops, a) -> ops.toBoolean(a.at(0))),
          entry("ToNumeric", (ops, a) -> ops.toNumeric(a.at(0))),
          entry("ToNumber", (ops, a) -> ops.toNumber(a.at(0))),
          entry("ToInteger", (ops, a) -> ops.toInteger(a.at(0))),
          entry("ToIntegerOrInfinity", (ops, a) -> ops.toIntegerOrInfinity(a.at(0))),
          entry("ToInt32", (ops, a) -> ops.toInt32(a.at(0))),
          entry("ToUint32", (ops, a) -> ops.toUint32(a.at(0))),
          entry("ToInt16", (ops, a) -> ops.toInt16(a.at(0))),
          entry("ToUint16", (ops, a) -> ops.toUint16(a.at(0))),
          entry("ToInt8", (ops, a) -> ops.toInt8(a.at(0))),
          entry("ToUint8", (ops, a) -> ops.toUint8(a.at(0))),
          entry("ToUint8Clamp", (ops, a) -> ops.toUint8Clamp(a.at(0))),
          entry("ToBigInt", (ops, a) -> ops.toBigInt(a.at(0))),
          entry("ToBigInt64", (ops, a) -> ops.toBigInt64(a.at(0))),
          entry("ToBigUint64", (ops, a) -> ops.toBigUint64(a.at(0))),
          entry("ToString", (ops, a) -> ops.toString(a.at(0))),
          entry("ToObject", (ops, a) -> ops.toObject(a.at(0))),
          entry("ToPropertyKey", (ops, a) -> ops.toPropertyKey(a.at(0)).asValue()),
          entry("ToLength", (ops, a) -> ops.toLength(a.at(0))),
          entry("ToIndex", (ops, a) -> ops.toIndex(a.at(0))),
          entry(
              "CanonicalNumericIndexString",
              (ops, a) -> ops.canonicalNumericIndexString(((JsString) a.at(0)).value())),
          entry("RequireObjectCoercible", (ops, a) -> ops.requireObjectCoercible(a.at(0))),
          entry("IsCallable", (ops, a) -> ops.isCallable(a.at(0))),
          entry("SameType", (ops, a) -> ops.sameType(a.at(0), a.at(1))),
          entry("SameValue", (ops, a) -> ops.sameValue(a.at(0), a.at(1))),
          entry("SameValueZero", (ops, a) -> ops.sameValueZero(a.at(0), a.at(1))),
          entry("SameValueNonNumber", (ops, a) -> ops.sameValueNonNumber(a.at(0), a.at(1))),
          entry("PutValue", AbstractOperations::putValue),
          entry("IsLessThan", (ops, a) -> ops.lessThan(a.at(0), a.at(1))),
          entry("IsLooselyEqual", (ops, a) -> ops.looselyEqual(a.at(0), a.at(1))),
          entry("IsStrictlyEqual", (ops, a) -> ops.strictlyEqual(a.at(0), a.at(1))));

  private AbstractOperations() {}

  /** PutValue on what is only a value, which newer editions' scripts are refused for writing. */
  private static JsValue putValue(Operations ops, Arguments arguments) {
    ops.edition().provider().putValue(ops, Reference.value(arguments.at(0)), arguments.at(1));
    return JsValue.UNDEFINED;
  }

  private static Hint hint(JsValue word) {
    return word.isUndefined()
        ? Hint.DEFAULT
        : Hint.valueOf(((JsString) word).value().toUpperCase(Locale.ROOT));
  }
}
