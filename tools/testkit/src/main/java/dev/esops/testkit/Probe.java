package dev.esops.testkit;

import dev.esops.Arguments;
import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.Hint;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.UnaryOp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;

/** One operation or operator on particular values. */
record Probe(Capability capability, List<JsValue> operands, Function<Operations, Object> work) {
  /** Every operation and operator on every sample, whether or not an edition has it. */
  static List<Probe> all(Samples samples) {
    List<Probe> probes = new ArrayList<>();
    for (JsValue x : samples.values) {
      for (Operation operation : Operation.values()) {
        conversions(operation, x)
            .forEach(work -> probes.add(new Probe(operation, List.of(x), work)));
      }
      for (OperationFunctions.Entry entry : OperationFunctions.ENTRIES) {
        if (x.isObject() || !entry.operands().contains("O")) {
          probes.add(new Probe(entry.operation(), List.of(x), ops -> onObjects(ops, entry, x)));
        }
      }
      for (UnaryOp op : UnaryOp.values()) {
        probes.add(new Probe(op, List.of(x), ops -> ops.apply(op, x)));
      }
      for (JsValue y : samples.values) {
        List<JsValue> pair = List.of(x, y);
        for (Operation operation : Operation.values()) {
          comparisons(operation, x, y)
              .forEach(work -> probes.add(new Probe(operation, pair, work)));
        }
        for (BinaryOp op : BinaryOp.values()) {
          probes.add(new Probe(op, pair, ops -> ops.apply(op, x, y)));
        }
      }
    }
    return probes;
  }

  static List<Probe> supported(Edition edition, Samples samples) {
    return all(samples).stream().filter(probe -> edition.supports(probe.capability)).toList();
  }

  Outcome<Object> run(Operations ops) {
    return Outcome.of(() -> work.apply(ops));
  }

  @Override
  public String toString() {
    return capability.description() + " on " + operands;
  }

  private static List<Function<Operations, Object>> conversions(Operation operation, JsValue x) {
    return switch (operation) {
      case TO_PRIMITIVE -> withEachHint((ops, hint) -> ops.toPrimitive(x, hint));
      case DEFAULT_VALUE ->
          x instanceof JsObject o
              ? withEachHint((ops, hint) -> ops.defaultValue(o, hint))
              : List.of();
      case ORDINARY_TO_PRIMITIVE ->
          x instanceof JsObject o
              ? withEachHint((ops, hint) -> ops.ordinaryToPrimitive(o, hint))
              : List.of();
      case STRING_TO_BIGINT ->
          x instanceof JsString s ? List.of(ops -> ops.stringToBigInt(s.value())) : List.of();
      case CANONICAL_NUMERIC_INDEX_STRING ->
          x instanceof JsString s
              ? List.of(ops -> ops.canonicalNumericIndexString(s.value()))
              : List.of();
      case TO_BOOLEAN -> List.of(ops -> ops.toBoolean(x));
      case TO_NUMERIC -> List.of(ops -> ops.toNumeric(x));
      case TO_NUMBER ->
          List.of(
              ops -> ops.toNumber(x), ops -> x instanceof JsString s ? ops.toNumber(s.value()) : 0);
      case TO_INTEGER -> List.of(ops -> ops.toInteger(x));
      case TO_INTEGER_OR_INFINITY -> List.of(ops -> ops.toIntegerOrInfinity(x));
      case TO_INT32 -> List.of(ops -> ops.toInt32(x), ops -> ops.toInt32(ops.toNumber(x)));
      case TO_UINT32 -> List.of(ops -> ops.toUint32(x), ops -> ops.toUint32(ops.toNumber(x)));
      case TO_INT16 -> List.of(ops -> ops.toInt16(x));
      case TO_UINT16 -> List.of(ops -> ops.toUint16(x));
      case TO_INT8 -> List.of(ops -> ops.toInt8(x));
      case TO_UINT8 -> List.of(ops -> ops.toUint8(x));
      case TO_UINT8_CLAMP -> List.of(ops -> ops.toUint8Clamp(x));
      case TO_BIGINT -> List.of(ops -> ops.toBigInt(x));
      case TO_BIGINT64 -> List.of(ops -> ops.toBigInt64(x));
      case TO_BIGUINT64 -> List.of(ops -> ops.toBigUint64(x));
      case TO_STRING -> List.of(ops -> ops.toString(x), ops -> ops.toString(ops.toNumber(x)));
      case TO_OBJECT -> List.of(ops -> ops.toObject(x));
      case TO_PROPERTY_KEY -> List.of(ops -> ops.toPropertyKey(x));
      case TO_LENGTH -> List.of(ops -> ops.toLength(x));
      case TO_INDEX -> List.of(ops -> ops.toIndex(x));
      case REQUIRE_OBJECT_COERCIBLE -> List.of(ops -> ops.requireObjectCoercible(x));
      case IS_CALLABLE -> List.of(ops -> ops.isCallable(x));
      default -> List.of();
    };
  }

  private static Object onObjects(Operations caller, OperationFunctions.Entry entry, JsValue x) {
    Operations ops = caller.begin();
    JsValue[] operands =
        entry
            .operands()
            .chars()
            .mapToObj(letter -> operand(ops, letter, x))
            .toArray(JsValue[]::new);
    return Objects.requireNonNullElse(
        entry.body().apply(ops, Arguments.of(operands)), JsValue.NULL);
  }

  private static JsValue operand(Operations ops, int letter, JsValue sample) {
    return switch (letter) {
      case 'K' -> JsValue.of("valueOf");
      case 'T' -> JsValue.TRUE;
      case 'F' -> JsFunction.of("first", (inner, self, arguments) -> arguments.at(0));
      case 'C' -> ops.realm().globalObject().get(ops, "Object");
      default -> sample;
    };
  }

  private static List<Function<Operations, Object>> comparisons(
      Operation operation, JsValue x, JsValue y) {
    return switch (operation) {
      case SAME_TYPE -> List.of(ops -> ops.sameType(x, y));
      case SAME_VALUE -> List.of(ops -> ops.sameValue(x, y));
      case SAME_VALUE_ZERO -> List.of(ops -> ops.sameValueZero(x, y));
      case SAME_VALUE_NON_NUMBER ->
          (x.type() == y.type() && !x.isNumber())
              ? List.of(ops -> ops.sameValueNonNumber(x, y))
              : List.of();
      case LESS_THAN -> List.of(ops -> ops.lessThan(x, y, true), ops -> ops.lessThan(x, y, false));
      case LOOSELY_EQUAL -> List.of(ops -> ops.looselyEqual(x, y));
      case STRICTLY_EQUAL -> List.of(ops -> ops.strictlyEqual(x, y));
      default -> List.of();
    };
  }

  private static List<Function<Operations, Object>> withEachHint(
      BiFunction<Operations, Hint, Object> work) {
    return Arrays.stream(Hint.values())
        .<Function<Operations, Object>>map(hint -> ops -> work.apply(ops, hint))
        .toList();
  }
}
