package dev.esops.common;

import dev.esops.Edition;
import dev.esops.UnsupportedException;
import dev.esops.common.library.number.NumberFormats;
import dev.esops.common.realm.StandardRealm;

/**
 * JavaScript's number formatting and parsing, by one edition's rules and without a script.
 * Immutable and thread-safe.
 *
 * <pre>{@code
 * Numbers numbers = Numbers.of(Edition.of("es2025"));
 * numbers.toFixed(1.005, 2);    // "1.00", as the double is just below 1.005
 * numbers.toString(0.5, 2);     // "0.1"
 * numbers.parseInt("0x1Fpx");   // 31
 * }</pre>
 *
 * <p>A digit count or radix out of the edition's range is the {@link dev.esops.JsException} that a
 * script would get. A method that the edition lacks is an {@link UnsupportedException}.
 */
public final class Numbers {
  private final Edition edition;
  private final NumberFormats formats;

  private Numbers(Edition edition, NumberFormats formats) {
    this.edition = edition;
    this.formats = formats;
  }

  /**
   * The rules of this edition.
   *
   * @throws UnsupportedException if its realms do not come from a {@link Library}
   */
  public static Numbers of(Edition edition) {
    if (edition.provider().newRealm(edition.settings()) instanceof StandardRealm realm) {
      return new Numbers(edition, new NumberFormats(realm.catalogue()));
    }
    throw new UnsupportedException(
        edition.id() + " has a library of its own; call its number methods from a script");
  }

  /** {@code value.toFixed(fractionDigits)}: that many digits after the point. */
  public String toFixed(double value, int fractionDigits) {
    return having("toFixed").toFixed(edition, value, fractionDigits);
  }

  /** {@code value.toPrecision(precision)}: that many significant digits. */
  public String toPrecision(double value, int precision) {
    return having("toPrecision").toPrecision(edition, value, precision);
  }

  /** {@code value.toExponential()}: an exponent, and as few digits as identify the value. */
  public String toExponential(double value) {
    return having("toExponential").toExponential(edition, value);
  }

  /**
   * {@code value.toExponential(fractionDigits)}: an exponent, and that many digits after the point.
   */
  public String toExponential(double value, int fractionDigits) {
    return having("toExponential").toExponential(edition, value, fractionDigits);
  }

  /**
   * {@code value.toString(radix)}, for a radix from 2 to 36: the fewest digits that identify it.
   */
  public String toString(double value, int radix) {
    return formats.toString(edition, value, radix);
  }

  /** {@code parseInt(text)}: the integer that the text starts with, or NaN. */
  public double parseInt(String text) {
    return parseInt(text, 0);
  }

  /**
   * {@code parseInt(text, radix)}. A radix of 0 is as none; any other outside 2 to 36 gives NaN.
   */
  public double parseInt(String text, int radix) {
    return formats.parseInt(edition, text, radix);
  }

  /** {@code parseFloat(text)}: the decimal that the text starts with, or NaN. */
  public double parseFloat(String text) {
    return formats.parseFloat(edition, text);
  }

  private NumberFormats having(String method) {
    if (!formats.hasMethod(method)) {
      throw new UnsupportedException(edition.id() + " has no Number.prototype." + method);
    }
    return formats;
  }
}
