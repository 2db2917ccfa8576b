package dev.esops.intl.date;

import dev.esops.JsValue;
import dev.esops.common.library.date.DateConstructor;
import dev.esops.common.library.date.TimeValues;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.IntlProvider.Shown;
import dev.esops.intl.service.Formatters;
import dev.esops.intl.service.Part;
import dev.esops.intl.service.Service;
import java.util.List;

/** {@code Intl.DateTimeFormat}, and the locale methods of a Date. */
public final class DateTimeFormatBuiltins {
  private static final Service<Dates> DATES =
      new Service<>(
          "DateTimeFormat",
          Service.Call.NEW_OPTIONAL,
          Dates.class,
          new DateOptions.Reader(Shown.DATE_AND_TIME, Shown.DATE),
          DateTimeFormatBuiltins::methods);

  public static final Service<?> SERVICE = DATES;

  private DateTimeFormatBuiltins() {}

  private static List<Declaration> methods() {
    return List.of(
        DATES.bound("format", 1, (dates, in) -> in.string(dates.format(in, timeOrNow(in)))),
        DATES.parts("formatToParts", 1, 2017, (dates, in) -> dates.parts(in, timeOrNow(in))),
        DATES.text("formatRange", 2, 2021, DateTimeFormatBuiltins::range),
        DATES.parts("formatRangeToParts", 2, 2021, DateTimeFormatBuiltins::range));
  }

  public static String toLocaleString(BuiltinCall in, double time, Shown shown) {
    return Formatters.fromArguments(in, 0, new DateOptions.Reader(shown, shown))
        .format(in, (long) time);
  }

  private static List<Part> range(Dates dates, BuiltinCall in) {
    Service.requireBothEnds(in);
    double start = in.number(0);
    double end = in.number(1);
    return dates.range(in, clipped(in, start), clipped(in, end));
  }

  private static long timeOrNow(BuiltinCall in) {
    return clipped(in, in.arg(0).isUndefined() ? DateConstructor.now(in) : in.number(0));
  }

  private static long clipped(BuiltinCall in, double time) {
    if (Double.isNaN(TimeValues.clip(time))) {
      throw in.rangeError(in.name() + " needs a valid date or time value, not " + JsValue.of(time));
    }
    return (long) time;
  }
}
