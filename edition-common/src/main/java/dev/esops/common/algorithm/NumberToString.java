package dev.esops.common.algorithm;

import dev.esops.Operations;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** The ten steps that write a number in decimal. */
public final class NumberToString {
  private NumberToString() {}

  /** Declares {@link #run}, under the edition's name for it. */
  public static Clause declare(Place at, String name) {
    return at.declare(
        name,
        "m",
        """
        1   if {m} is NaN: write "NaN"
        2   if {m} is a zero of either sign: write "0"
        3   if {m} is negative: write a minus sign and then the rest
        4   if {m} is infinite: write "Infinity"
        5   ~ digits = find the fewest digits that single out {m}
        6   if {m} is a whole number of at most 21 digits: write it in full, as {result}
        7   if the point falls among the digits: write {result}
        8   if {m} is below 1 but at least 0.000001: write it with leading zeros, as {result}
        9   if there is just one digit: write it with an exponent, as {result}
        10  {m} is very large or very small, so write it with an exponent, as {result}
        """);
  }

  /** The text of {@code m}. */
  public static String run(Clause clause, Operations ops, double m) {
    Steps s = clause.enter(ops, m);
    if (s.step("1").holds(Double.isNaN(m))) {
      return s.returns("NaN");
    }
    if (s.step("2").holds(m == 0)) {
      return s.returns("0");
    }
    if (s.step("3").holds(m < 0)) {
      return s.returns("-".concat(run(clause, ops, -m)));
    }
    if (s.step("4").holds(Double.isInfinite(m))) {
      return s.returns("Infinity");
    }
    DecimalDigits digits = s.step("5").gives(DecimalDigits.of(m));
    int k = digits.k();
    int n = digits.n();
    if (s.step("6").holds(k <= n && n <= 21)) {
      return s.returns(digits.withTrailingZeros());
    }
    if (s.step("7").holds(0 < n && n <= 21)) {
      return s.returns(digits.withPoint());
    }
    if (s.step("8").holds(-6 < n && n <= 0)) {
      return s.returns(digits.withLeadingZeros());
    }
    if (s.step("9").holds(k == 1)) {
      return s.returns(digits.withExponent());
    }
    return s.step("10").returns(digits.withExponent());
  }
}
