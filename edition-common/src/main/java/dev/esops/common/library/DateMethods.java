package dev.esops.common.library;

import dev.esops.Hint;
import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.LibraryRule;
import org.jspecify.annotations.Nullable;

/** The methods of {@code Date.prototype}. */
final class DateMethods {
  private static final int WORK_PER_TEXT = 16;

  private DateMethods() {}

  static JsValue call(Invocation in) {
    return switch (in.name()) {
      case "@@toPrimitive" -> toPrimitive(in);
      case "toJSON" -> toJson(in);
      case "valueOf", "getTime" -> thisTime(in);
      default -> callOn(in, thisTime(in).value());
    };
  }

  /** The time value of a date, a script's or Java's; null for anything else. */
  static @Nullable JsNumber timeOf(JsValue value) {
    return value instanceof JsObject object
            && object.className().equals("Date")
            && object.internalValue() instanceof JsNumber time
        ? time
        : null;
  }

  private static JsValue callOn(Invocation in, double time) {
    if (in.name().startsWith("set")) {
      return JsValue.of(set(in, time));
    }
    if (in.name().startsWith("get")) {
      return JsValue.of(Double.isNaN(time) ? time : get(in, time));
    }
    in.budget().spend(WORK_PER_TEXT);
    return in.string(text(in, time));
  }

  private static JsNumber thisTime(Invocation in) {
    JsNumber time = timeOf(in.self());
    if (time == null) {
      throw in.wrongReceiver("Date");
    }
    return time;
  }

  private static double get(Invocation in, double time) {
    double shown = isUtc(in) ? time : new LocalZone(in).toLocal(time);
    return switch (in.name()) {
      case "getTimezoneOffset" -> (time - shown) / TimeValues.MS_PER_MINUTE;
      case "getDay", "getUTCDay" -> TimeValues.weekDay(shown);
      case "getYear" -> TimeValues.split(shown)[TimeValues.YEAR] - 1900;
      default -> TimeValues.split(shown)[field(in)];
    };
  }

  private static double set(Invocation in, double time) {
    if (in.name().equals("setTime")) {
      return store(in, in.ops().toNumber(in.arg(0)));
    }
    LocalZone zone = isUtc(in) ? null : new LocalZone(in);
    // An invalid date has no year, so it stays invalid unless the year is what is set.
    double[] fields = TimeValues.split(zone == null ? time : zone.toLocal(time));
    int first = field(in);
    if (in.name().equals("setYear")) {
      fields[first] = TimeValues.fullYear(in.ops().toNumber(in.arg(0)));
    } else {
      int last = first <= TimeValues.DAY ? TimeValues.DAY : TimeValues.MILLISECOND;
      for (int i = 0; i == 0 || (i < in.count() && first + i <= last); i++) {
        fields[first + i] = in.ops().toNumber(in.arg(i));
      }
    }
    if (Double.isNaN(time)
        && first != TimeValues.YEAR
        && in.has(LibraryRule.SETTERS_SKIP_INVALID_DATE)) {
      return time;
    }
    double joined = TimeValues.join(fields);
    return store(in, zone == null ? joined : zone.toUtc(joined));
  }

  private static double store(Invocation in, double time) {
    if (!(in.self() instanceof DateObject date)) {
      throw in.typeError("A date that comes from Java cannot be changed");
    }
    double clipped = TimeValues.clip(time);
    date.setTime(clipped);
    return clipped;
  }

  private static boolean isUtc(Invocation in) {
    return in.name().startsWith("UTC", "get".length());
  }

  /** The field that a getter or setter is named after. */
  private static int field(Invocation in) {
    return switch (in.name().substring((isUtc(in) ? "getUTC" : "get").length())) {
      case "FullYear", "Year" -> TimeValues.YEAR;
      case "Month" -> TimeValues.MONTH;
      case "Date" -> TimeValues.DAY;
      case "Hours" -> TimeValues.HOUR;
      case "Minutes" -> TimeValues.MINUTE;
      case "Seconds" -> TimeValues.SECOND;
      case "Milliseconds" -> TimeValues.MILLISECOND;
      default -> throw in.unknown();
    };
  }

  private static String text(Invocation in, double time) {
    if (Double.isNaN(time)) {
      if (in.name().equals("toISOString")) {
        throw in.rangeError("An invalid date has no ISO form");
      }
      return "Invalid Date";
    }
    return switch (in.name()) {
      case "toString", "toLocaleString" -> DateText.dateAndTime(time, new LocalZone(in));
      case "toDateString", "toLocaleDateString" -> DateText.date(time, new LocalZone(in));
      case "toTimeString", "toLocaleTimeString" -> DateText.time(time, new LocalZone(in));
      case "toUTCString" -> DateText.utc(time);
      case "toISOString" -> DateText.iso(time);
      default -> throw in.unknown();
    };
  }

  private static JsValue toJson(Invocation in) {
    JsObject object = in.ops().toObject(in.self());
    if (in.ops().toPrimitive(object, Hint.NUMBER) instanceof JsNumber time
        && !Double.isFinite(time.value())) {
      return JsValue.NULL;
    }
    if (object.get(in.ops(), "toISOString") instanceof JsFunction toIso) {
      return toIso.call(in.ops(), object);
    }
    throw in.typeError("toJSON needs an object with a toISOString method");
  }

  private static JsValue toPrimitive(Invocation in) {
    if (!(in.self() instanceof JsObject object)) {
      throw in.typeError(
          "Date.prototype[Symbol.toPrimitive] needs an object, not " + Printing.brief(in.self()));
    }
    Hint tryFirst =
        switch (in.arg(0) instanceof JsString hint ? hint.value() : "") {
          case "string", "default" -> Hint.STRING;
          case "number" -> Hint.NUMBER;
          default ->
              throw in.typeError(
                  "A hint is \"default\", \"number\" or \"string\", not "
                      + Printing.brief(in.arg(0)));
        };
    return in.ops().ordinaryToPrimitive(object, tryFirst);
  }
}
