package dev.esops.common.library.date;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsValue;
import dev.esops.common.LibraryRule;
import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.interop.JavaData;
import dev.esops.trace.Reason;
import java.util.List;

/** The methods of {@code Date.prototype} that get and set a date's fields. */
final class DateFields {
  /** Whose wall clock a method reads. */
  private enum Zone {
    LOCAL,
    UTC
  }

  private static final int WORK_OF_SETTING = 3;

  private DateFields() {}

  static List<Declaration> members() {
    return List.of(
        method("getTime", 0, 1997, DateMethods::thisTime),
        method("getTimezoneOffset", 0, 1997, DateFields::getTimezoneOffset),
        method("getYear", 0, 1997, DateFields::getYear),
        method("getDay", 0, 1997, in -> weekDay(in, Zone.LOCAL)),
        method("getUTCDay", 0, 1997, in -> weekDay(in, Zone.UTC)),
        method("getFullYear", 0, 1997, reading(Zone.LOCAL, TimeValues.YEAR)),
        method("getUTCFullYear", 0, 1997, reading(Zone.UTC, TimeValues.YEAR)),
        method("getMonth", 0, 1997, reading(Zone.LOCAL, TimeValues.MONTH)),
        method("getUTCMonth", 0, 1997, reading(Zone.UTC, TimeValues.MONTH)),
        method("getDate", 0, 1997, reading(Zone.LOCAL, TimeValues.DAY)),
        method("getUTCDate", 0, 1997, reading(Zone.UTC, TimeValues.DAY)),
        method("getHours", 0, 1997, reading(Zone.LOCAL, TimeValues.HOUR)),
        method("getUTCHours", 0, 1997, reading(Zone.UTC, TimeValues.HOUR)),
        method("getMinutes", 0, 1997, reading(Zone.LOCAL, TimeValues.MINUTE)),
        method("getUTCMinutes", 0, 1997, reading(Zone.UTC, TimeValues.MINUTE)),
        method("getSeconds", 0, 1997, reading(Zone.LOCAL, TimeValues.SECOND)),
        method("getUTCSeconds", 0, 1997, reading(Zone.UTC, TimeValues.SECOND)),
        method("getMilliseconds", 0, 1997, reading(Zone.LOCAL, TimeValues.MILLISECOND)),
        method("getUTCMilliseconds", 0, 1997, reading(Zone.UTC, TimeValues.MILLISECOND)),
        method("setTime", 1, 1997, DateFields::setTime),
        method("setYear", 1, 1997, DateFields::setYear),
        method("setFullYear", 3, 1997, writing(Zone.LOCAL, TimeValues.YEAR)),
        method("setUTCFullYear", 3, 1997, writing(Zone.UTC, TimeValues.YEAR)),
        method("setMonth", 2, 1997, writing(Zone.LOCAL, TimeValues.MONTH)),
        method("setUTCMonth", 2, 1997, writing(Zone.UTC, TimeValues.MONTH)),
        method("setDate", 1, 1997, writing(Zone.LOCAL, TimeValues.DAY)),
        method("setUTCDate", 1, 1997, writing(Zone.UTC, TimeValues.DAY)),
        method("setHours", 4, 1997, writing(Zone.LOCAL, TimeValues.HOUR)),
        method("setUTCHours", 4, 1997, writing(Zone.UTC, TimeValues.HOUR)),
        method("setMinutes", 3, 1997, writing(Zone.LOCAL, TimeValues.MINUTE)),
        method("setUTCMinutes", 3, 1997, writing(Zone.UTC, TimeValues.MINUTE)),
        method("setSeconds", 2, 1997, writing(Zone.LOCAL, TimeValues.SECOND)),
        method("setUTCSeconds", 2, 1997, writing(Zone.UTC, TimeValues.SECOND)),
        method("setMilliseconds", 1, 1997, writing(Zone.LOCAL, TimeValues.MILLISECOND)),
        method("setUTCMilliseconds", 1, 1997, writing(Zone.UTC, TimeValues.MILLISECOND)));
  }

  private static Builtin.Code reading(Zone zone, int field) {
    return in -> JsValue.of(field(in, zone, field));
  }

  private static Builtin.Code writing(Zone zone, int first) {
    return in -> set(in, zone, first);
  }

  private static double field(BuiltinCall in, Zone zone, int field) {
    double shown = shown(in, zone);
    double value = Double.isNaN(shown) ? shown : TimeValues.field(shown, field);
    if (field == TimeValues.MONTH && Reason.isWanted(in.ops())) {
      DateReasons.readsMonth(in, value);
    }
    return value;
  }

  private static JsValue getYear(BuiltinCall in) {
    if (Reason.isWanted(in.ops())) {
      DateReasons.readsShortYear(in);
    }
    return JsValue.of(field(in, Zone.LOCAL, TimeValues.YEAR) - 1900);
  }

  private static JsValue weekDay(BuiltinCall in, Zone zone) {
    double shown = shown(in, zone);
    if (!Double.isNaN(shown) && Reason.isWanted(in.ops())) {
      DateReasons.readsWeekDay(in, TimeValues.weekDay(shown));
    }
    return JsValue.of(Double.isNaN(shown) ? shown : TimeValues.weekDay(shown));
  }

  private static JsValue getTimezoneOffset(BuiltinCall in) {
    return JsValue.of((shown(in, Zone.UTC) - shown(in, Zone.LOCAL)) / TimeValues.MS_PER_MINUTE);
  }

  private static JsValue setTime(BuiltinCall in) {
    DateMethods.thisTime(in);
    return store(in, Zone.UTC, in.number(0));
  }

  private static JsValue setYear(BuiltinCall in) {
    double[] fields = TimeValues.split(shown(in, Zone.LOCAL));
    fields[TimeValues.YEAR] = TimeValues.fullYear(in.number(0));
    return store(in, Zone.LOCAL, TimeValues.join(fields));
  }

  private static JsValue set(BuiltinCall in, Zone zone, int first) {
    double shown = shown(in, zone);
    // An invalid date has no year, so it stays invalid unless the year is what is set.
    double[] fields = TimeValues.split(shown);
    int last = first <= TimeValues.DAY ? TimeValues.DAY : TimeValues.MILLISECOND;
    for (int i = 0; i == 0 || (i < in.count() && first + i <= last); i++) {
      fields[first + i] = in.number(i);
    }
    if (Double.isNaN(shown)
        && first != TimeValues.YEAR
        && in.has(LibraryRule.SETTERS_SKIP_INVALID_DATE)) {
      return JsValue.of(shown);
    }
    if (Reason.isWanted(in.ops())) {
      DateReasons.sets(in, first, fields);
    }
    return store(in, zone, TimeValues.join(fields));
  }

  private static double shown(BuiltinCall in, Zone zone) {
    double time = DateMethods.thisTime(in).value();
    return zone == Zone.UTC ? time : new LocalZone(in).toLocal(time);
  }

  private static JsValue store(BuiltinCall in, Zone zone, double shown) {
    in.budget().spend(WORK_OF_SETTING);
    double time = TimeValues.clip(zone == Zone.UTC ? shown : new LocalZone(in).toUtc(shown));
    if (in.self() instanceof DateObject date) {
      date.setTime(time);
    } else if (!(in.self() instanceof JavaData view && view.setTime(in.ops(), time))) {
      throw in.typeError("This date is read-only");
    }
    return JsValue.of(time);
  }
}
