package dev.esops.intl.number;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.BuiltinCall;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A valid duration, with an exact integer for each unit. */
record DurationRecord(Map<DurationUnit, BigDecimal> amounts) {
  private static final BigDecimal TOO_MANY_OF_A_UNIT = BigDecimal.valueOf(1L << 32);
  private static final BigDecimal TOO_MANY_SECONDS = BigDecimal.valueOf(1L << 53);
  private static final List<DurationUnit> ALPHABETICAL =
      Stream.of(DurationUnit.values()).sorted(Comparator.comparing(unit -> unit.plural)).toList();

  /** ToDurationRecord. */
  static DurationRecord of(BuiltinCall in, JsValue input) {
    if (!(input instanceof JsObject object)) {
      String message =
          "A duration must be an object such as {hours: 1}, not " + Printing.brief(input);
      throw input.isString() ? in.rangeError(message) : in.typeError(message);
    }
    Map<DurationUnit, BigDecimal> amounts = new EnumMap<>(DurationUnit.class);
    for (DurationUnit unit : ALPHABETICAL) {
      JsValue value = Perform.get(in.ops(), object, unit.plural);
      if (!value.isUndefined()) {
        double amount = in.toNumber(value);
        if (!Double.isFinite(amount) || amount != Math.rint(amount)) {
          throw in.rangeError(
              "The "
                  + unit.plural
                  + " of a duration must be an integer, not "
                  + JsValue.of(amount));
        }
        amounts.put(unit, new BigDecimal(amount));
      }
    }
    if (amounts.isEmpty()) {
      throw in.typeError("A duration needs at least one unit, as in {hours: 1}");
    }
    DurationRecord duration = new DurationRecord(amounts);
    duration.validate(in);
    return duration;
  }

  BigDecimal get(DurationUnit unit) {
    return amounts.getOrDefault(unit, BigDecimal.ZERO);
  }

  /** The amount of a second or a smaller unit, with all that are smaller still as its fraction. */
  BigDecimal withFraction(DurationUnit unit) {
    BigDecimal sum = BigDecimal.ZERO;
    int places = 0;
    for (DurationUnit each : EnumSet.range(unit, DurationUnit.NANOSECONDS)) {
      sum = sum.add(get(each).movePointLeft(places));
      places += 3;
    }
    return sum;
  }

  boolean isNegative() {
    return hasSign(-1);
  }

  private boolean hasSign(int sign) {
    return amounts.values().stream().anyMatch(amount -> amount.signum() == sign);
  }

  /** IsValidDuration. */
  private void validate(BuiltinCall in) {
    if (hasSign(-1) && hasSign(1)) {
      throw in.rangeError("The units of a duration must all have the same sign");
    }
    BigDecimal seconds = BigDecimal.ZERO;
    for (DurationUnit unit : amounts.keySet()) {
      if (unit.seconds != null) {
        seconds = seconds.add(get(unit).multiply(unit.seconds));
      } else if (get(unit).abs().compareTo(TOO_MANY_OF_A_UNIT) >= 0) {
        throw in.rangeError("A duration must have fewer than 2 ** 32 " + unit.plural);
      }
    }
    if (seconds.abs().compareTo(TOO_MANY_SECONDS) >= 0) {
      throw in.rangeError("The days and time of a duration must come to less than 2 ** 53 seconds");
    }
  }
}
