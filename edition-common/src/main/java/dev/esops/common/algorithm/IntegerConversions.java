package dev.esops.common.algorithm;

import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** The conversions of a value to an integer that {@link SharedConversions} runs. */
public final class IntegerConversions {
  private static final String WRAPPING =
      """
      1  number = turn {argument} into a number
      2  if {number} is zero, NaN or infinite: the answer is 0
      3  int = drop any fraction from {number}
      4  wrapped = keep the lowest # bits of {int}
      """;

  private IntegerConversions() {}

  /** Declares ToInteger. */
  public static void declareToInteger(Place at) {
    at.declare(
        Operation.TO_INTEGER,
        "argument",
        """
        1  number = turn {argument} into a number
        2  if the number is NaN: the answer is 0
        3  if {number} is zero or infinite: it stays as it is
        4  drop any fraction from {number}, giving {result}
        """);
  }

  /** ToInteger, in four steps. */
  static double toInteger(Clause clause, Operations ops, JsValue argument) {
    Steps s = clause.enter(ops, argument);
    double number = s.step("1").gives(ops.toNumber(argument));
    if (s.step("2").holds(Double.isNaN(number))) {
      return s.returns(0.0);
    }
    if (s.step("3").holds(number == 0 || Double.isInfinite(number))) {
      return s.returns(number);
    }
    return s.step("4").returns(NumberValues.truncate(number));
  }

  /** Declares one of ToInt32, ToUint32, ToInt16, ToUint16, ToInt8 and ToUint8. */
  public static void declareWrapping(Place at, Operation operation) {
    String last =
        isSigned(operation)
            ? "5  read the top bit of {wrapped} as a sign, giving {result}"
            : "5  ~ the answer is {result}";
    at.declare(
        operation,
        "argument",
        WRAPPING.replace("#", Integer.toString(bits(operation))).concat(last));
  }

  static long wrap(Clause clause, Operations ops, JsValue argument, Operation operation) {
    Steps s = clause.enter(ops, argument);
    long modulus = 1L << bits(operation);
    double number = s.step("1").gives(ops.toNumber(argument));
    if (s.step("2").holds(number == 0 || !Double.isFinite(number))) {
      return s.returns(0L);
    }
    // Adding zero drops the sign of -0, which a mathematical integer does not have.
    double integer = s.step("3").gives(NumberValues.truncate(number) + 0.0);
    long wrapped = s.step("4").gives(Math.floorMod((long) (integer % (double) modulus), modulus));
    return s.step("5")
        .returns(isSigned(operation) && wrapped >= modulus / 2 ? wrapped - modulus : wrapped);
  }

  /** Declares ToLength. */
  public static void declareToLength(Place at) {
    at.declare(
        Operation.TO_LENGTH,
        "argument",
        """
        1  len = turn {argument} into an integer
        2  if {len} is not above zero: the answer is 0
        3  a length is at most 2^53 - 1, so the answer is {result}
        """);
  }

  /** ToLength, through ToIntegerOrInfinity in an edition that has it, and else ToInteger. */
  static long toLength(Clause clause, Operations ops, JsValue argument) {
    Steps s = clause.enter(ops, argument);
    boolean renamed = ops.edition().supports(Operation.TO_INTEGER_OR_INFINITY);
    double len =
        s.step("1").gives(renamed ? ops.toIntegerOrInfinity(argument) : ops.toInteger(argument));
    if (s.step("2").holds(len <= 0)) {
      return s.returns(0L);
    }
    return s.step("3").returns(Math.min((long) len, NumberValues.MAX_SAFE_INTEGER));
  }

  private static int bits(Operation operation) {
    return switch (operation) {
      case TO_INT32, TO_UINT32 -> 32;
      case TO_INT16, TO_UINT16 -> 16;
      case TO_INT8, TO_UINT8 -> 8;
      default -> throw new IllegalArgumentException(operation.description() + " does not wrap");
    };
  }

  private static boolean isSigned(Operation operation) {
    return operation == Operation.TO_INT32
        || operation == Operation.TO_INT16
        || operation == Operation.TO_INT8;
  }
}
