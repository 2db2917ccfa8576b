package dev.esops.common.algorithm;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.NumeralCost;
import dev.esops.spi.Budget;

/** Reads and compares strings, at a cost in work that follows their length. */
public final class Strings {
  private Strings() {}

  /** The characters of a value known to be a string, charged as read once. */
  public static String read(Operations ops, JsValue value) {
    JsString string = (JsString) value;
    ops.budget().spend(string.length() / Budget.CHARACTERS_PER_WORK);
    return string.value();
  }

  /** Whether two values known to be strings have the same code units. */
  public static boolean areEqual(Operations ops, JsValue x, JsValue y) {
    return ((JsString) x).length() == ((JsString) y).length() && read(ops, x).equals(read(ops, y));
  }

  /** The first position at which the two differ, or else the length of the shorter. */
  public static int firstDifference(String x, String y) {
    int shorter = Math.min(x.length(), y.length());
    int k = 0;
    while (k < shorter && x.charAt(k) == y.charAt(k)) {
      k++;
    }
    return k;
  }

  /** The number that a value known to be a string spells, in the grammar of the edition in use. */
  public static double toNumber(Operations ops, JsValue value) {
    JsString numeral = (JsString) value;
    ops.budget().spend(numeral.length() / Budget.DIGITS_PER_WORK);
    double number = ops.edition().provider().parseNumber(numeral.value());
    ops.budget().spend(NumeralCost.ofRounding(numeral.length(), number));
    return number;
  }
}
