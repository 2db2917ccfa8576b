package dev.esops.common.algorithm;

import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** The conversions of a value to an integer that several editions share. */
public final class IntegerConversions {
  private static final String WRAPPING =
      """
      1  number = turn {argument} into a number
      2  if {number} is zero, NaN or infinite: the answer is 0
      3  int = drop any fraction from {number}
      4  wrapped = keep the lowest # bits of {int}
      """;

  private IntegerConversions() {}

  /** Declares {@link #toInteger}. */
  public static Clause declareToInteger(Place at) {
    return at.declare(
        "ToInteger",
        "argument",
        """
        1  number = turn {argument} into a number
        2  if the number is NaN: the answer is 0
        3  if {number} is zero or infinite: it stays as it is
        4  drop any fraction from {number}, giving {result}
        """);
  }

  /** ToInteger, in four steps. */
  public static double toInteger(Clause clause, Operations ops, JsValue argument) {
    Steps s = clause.enter(ops, argument);
    double number = s.step("1").gives(ops.toNumber(argument));
    if (s.step("2").holds(Double.isNaN(number))) {
      return s.returns(0.0);
    }
    if (s.step("3").holds(number == 0 || Double.isInfinite(number))) {
      return s.returns(number);
    }
    return s.step("4").returns(Numbers.truncate(number));
  }

  /** Declares {@link #toInt} for this many bits. */
  public static Clause declareToInt(Place at, int bits) {
    return declareWrapping(
        at,
        "ToInt#",
        bits,
        WRAPPING + "5  read the top bit of {wrapped} as a sign, giving {result}");
  }

  /** ToInt32, ToInt16 or ToInt8. */
  public static int toInt(Clause clause, Operations ops, JsValue argument, int bits) {
    return (int) wrap(clause, ops, argument, bits, true);
  }

  /** Declares {@link #toUint} for this many bits. */
  public static Clause declareToUint(Place at, int bits) {
    return declareWrapping(at, "ToUint#", bits, WRAPPING + "5  ~ the answer is {result}");
  }

  /** ToUint32, ToUint16 or ToUint8. */
  public static long toUint(Clause clause, Operations ops, JsValue argument, int bits) {
    return wrap(clause, ops, argument, bits, false);
  }

  /** Declares {@link #toLength}. */
  public static Clause declareToLength(Place at) {
    return at.declare(
        "ToLength",
        "argument",
        """
        1  len = turn {argument} into an integer
        2  if {len} is not above zero: the answer is 0
        3  a length is at most 2^53 - 1, so the answer is {result}
        """);
  }

  /** ToLength, through ToIntegerOrInfinity in an edition that has it, and else ToInteger. */
  public static long toLength(Clause clause, Operations ops, JsValue argument) {
    Steps s = clause.enter(ops, argument);
    boolean renamed = ops.edition().supports(Operation.TO_INTEGER_OR_INFINITY);
    double len =
        s.step("1").gives(renamed ? ops.toIntegerOrInfinity(argument) : ops.toInteger(argument));
    if (s.step("2").holds(len <= 0)) {
      return s.returns(0L);
    }
    return s.step("3").returns(Math.min((long) len, Numbers.MAX_SAFE_INTEGER));
  }

  private static Clause declareWrapping(Place at, String name, int bits, String steps) {
    String count = Integer.toString(bits);
    return at.declare(name.replace("#", count), "argument", steps.replace("#", count));
  }

  private static long wrap(
      Clause clause, Operations ops, JsValue argument, int bits, boolean signed) {
    Steps s = clause.enter(ops, argument);
    long modulus = 1L << bits;
    double number = s.step("1").gives(ops.toNumber(argument));
    if (s.step("2").holds(number == 0 || !Double.isFinite(number))) {
      return s.returns(0L);
    }
    // Adding zero drops the sign of -0, which a mathematical integer does not have.
    double integer = s.step("3").gives(Numbers.truncate(number) + 0.0);
    long wrapped = s.step("4").gives(Math.floorMod((long) (integer % (double) modulus), modulus));
    return s.step("5").returns(signed && wrapped >= modulus / 2 ? wrapped - modulus : wrapped);
  }
}
