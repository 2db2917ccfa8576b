package dev.esops.intl.number;

import com.ibm.icu.number.FractionPrecision;
import com.ibm.icu.number.IntegerWidth;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.number.UnlocalizedNumberFormatter;
import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.intl.locale.Options;
import dev.esops.intl.service.Fields;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a number is rounded and padded.
 *
 * @param fraction null if only significant digits count
 * @param significant null if only fraction digits count
 */
record Digits(
    int minimumInteger,
    @Nullable Range fraction,
    @Nullable Range significant,
    int increment,
    String mode,
    String priority,
    String trailingZeros) {
  private static final int MOST_SIGNIFICANT = 21;
  private static final int MOST_FRACTION = 100;
  private static final List<Integer> INCREMENTS =
      List.of(1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 2500, 5000);

  record Range(int minimum, int maximum) {}

  /** A pair of options that are read first and checked later. */
  private record Given(Options options, String kind, JsValue minimum, JsValue maximum) {
    static Given read(Options options, String kind) {
      return new Given(options, kind, options.get("minimum" + kind), options.get("maximum" + kind));
    }

    boolean isAny() {
      return !minimum.isUndefined() || !maximum.isUndefined();
    }

    Range significant() {
      int least = options.integer("minimum" + kind, minimum, 1, MOST_SIGNIFICANT, 1);
      return new Range(
          least,
          options.integer("maximum" + kind, maximum, least, MOST_SIGNIFICANT, MOST_SIGNIFICANT));
    }

    Range fraction(Range usual) {
      int least = options.integer("minimum" + kind, minimum, 0, MOST_FRACTION, 0);
      int most =
          options.integer(
              "maximum" + kind, maximum, least, MOST_FRACTION, Math.max(usual.maximum, least));
      return new Range(minimum.isUndefined() ? Math.min(usual.minimum, most) : least, most);
    }
  }

  /** SetNumberFormatDigitOptions. */
  static Digits read(BuiltinCall in, Options options, Range usual, boolean compact) {
    int minimumInteger = options.integer("minimumIntegerDigits", 1, MOST_SIGNIFICANT, 1);
    Given fd = Given.read(options, "FractionDigits");
    Given sd = Given.read(options, "SignificantDigits");
    int increment = options.integer("roundingIncrement", 1, 5000, 1);
    if (!INCREMENTS.contains(increment)) {
      throw in.rangeError(
          "The option roundingIncrement must be one of " + INCREMENTS + ", not " + increment);
    }
    String mode =
        options.choice(
            "roundingMode",
            "halfExpand",
            "ceil",
            "floor",
            "expand",
            "trunc",
            "halfCeil",
            "halfFloor",
            "halfTrunc",
            "halfEven");
    String priority = options.choice("roundingPriority", "auto", "morePrecision", "lessPrecision");
    String trailingZeros = options.choice("trailingZeroDisplay", "auto", "stripIfInteger");

    boolean both = !priority.equals("auto");
    Range significant = both || sd.isAny() ? sd.significant() : null;
    Range fraction =
        both || (!sd.isAny() && (fd.isAny() || !compact))
            ? fd.fraction(increment == 1 ? usual : new Range(usual.minimum, usual.minimum))
            : null;
    if (significant == null && fraction == null) {
      fraction = new Range(0, 0);
      significant = new Range(1, 2);
      priority = "morePrecision";
    }
    if (increment != 1 && (significant != null || fraction == null)) {
      throw in.typeError("The option roundingIncrement cannot go with significant digits");
    }
    if (increment != 1 && fraction != null && fraction.minimum != fraction.maximum) {
      throw in.rangeError(
          "The option roundingIncrement needs minimumFractionDigits and maximumFractionDigits to be equal");
    }
    return new Digits(
        minimumInteger, fraction, significant, increment, mode, priority, trailingZeros);
  }

  /** Whether ties go one way along the number line, which no mode of Java's does for both signs. */
  boolean dependsOnSign() {
    return mode.equals("halfCeil") || mode.equals("halfFloor");
  }

  /** A formatter that rounds so, for numbers of one sign. */
  UnlocalizedNumberFormatter formatter(boolean negative) {
    return NumberFormatter.with()
        .integerWidth(IntegerWidth.zeroFillTo(minimumInteger))
        .roundingMode(roundingMode(negative))
        .precision(
            precision()
                .trailingZeroDisplay(
                    trailingZeros.equals("auto")
                        ? NumberFormatter.TrailingZeroDisplay.AUTO
                        : NumberFormatter.TrailingZeroDisplay.HIDE_IF_WHOLE));
  }

  private RoundingMode roundingMode(boolean negative) {
    return switch (mode) {
      case "ceil" -> RoundingMode.CEILING;
      case "floor" -> RoundingMode.FLOOR;
      case "expand" -> RoundingMode.UP;
      case "trunc" -> RoundingMode.DOWN;
      case "halfCeil" -> negative ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP;
      case "halfFloor" -> negative ? RoundingMode.HALF_UP : RoundingMode.HALF_DOWN;
      case "halfTrunc" -> RoundingMode.HALF_DOWN;
      case "halfEven" -> RoundingMode.HALF_EVEN;
      default -> RoundingMode.HALF_UP;
    };
  }

  private Precision precision() {
    if (fraction == null) {
      Range digits = Objects.requireNonNull(significant);
      return Precision.minMaxSignificantDigits(digits.minimum, digits.maximum);
    }
    if (increment != 1) {
      return Precision.increment(BigDecimal.valueOf(increment, fraction.maximum));
    }
    FractionPrecision fixed = Precision.minMaxFraction(fraction.minimum, fraction.maximum);
    return significant == null
        ? fixed
        : fixed.withSignificantDigits(
            significant.minimum,
            significant.maximum,
            priority.equals("morePrecision")
                ? NumberFormatter.RoundingPriority.RELAXED
                : NumberFormatter.RoundingPriority.STRICT);
  }

  void describeCounts(Fields options) {
    options.put("minimumIntegerDigits", minimumInteger);
    if (fraction != null) {
      options
          .put("minimumFractionDigits", fraction.minimum)
          .put("maximumFractionDigits", fraction.maximum);
    }
    if (significant != null) {
      options
          .put("minimumSignificantDigits", significant.minimum)
          .put("maximumSignificantDigits", significant.maximum);
    }
  }

  void describeRounding(Fields options) {
    options
        .put("roundingIncrement", increment)
        .put("roundingMode", mode)
        .put("roundingPriority", priority)
        .put("trailingZeroDisplay", trailingZeros);
  }
}
