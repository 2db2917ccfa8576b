package dev.esops.common.library.date;

import java.util.List;

/** The written forms of a valid time value. */
final class DateText {
  static final List<String> MONTHS =
      List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");
  static final List<String> WEEK_DAYS = List.of("Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat");

  private static final int ISO_LENGTH = 27;

  private DateText() {}

  static String dateAndTime(double time, LocalZone zone) {
    return date(time, zone) + " " + time(time, zone);
  }

  /** As {@code Thu Jan 01 1970}. */
  static String date(double time, LocalZone zone) {
    double local = zone.toLocal(time);
    double[] fields = TimeValues.split(local);
    return String.join(
        " ",
        weekDay(local),
        month(fields),
        padded(fields[TimeValues.DAY], 2),
        padded(fields[TimeValues.YEAR], 4));
  }

  /** As {@code 01:00:00 GMT+0100 (Central European Standard Time)}. */
  static String time(double time, LocalZone zone) {
    int offset = zone.offsetAt(time);
    double[] ahead = TimeValues.split(Math.abs(offset));
    String digits = padded(100 * ahead[TimeValues.HOUR] + ahead[TimeValues.MINUTE], 4);
    return clock(TimeValues.split(time + offset))
        + (offset < 0 ? " GMT-" : " GMT+")
        + digits
        + " ("
        + zone.nameAt(time)
        + ")";
  }

  /** As {@code Thu, 01 Jan 1970 00:00:00 GMT}. */
  static String utc(double time) {
    double[] fields = TimeValues.split(time);
    return String.join(
        " ",
        weekDay(time) + ",",
        padded(fields[TimeValues.DAY], 2),
        month(fields),
        padded(fields[TimeValues.YEAR], 4),
        clock(fields),
        "GMT");
  }

  /** As {@code 1970-01-01T00:00:00.000Z}. */
  static String iso(double time) {
    double[] fields = TimeValues.split(time);
    double year = fields[TimeValues.YEAR];
    StringBuilder text = new StringBuilder(ISO_LENGTH).append(year > 9999 ? "+" : "");
    pad(text, year, year < 0 || year > 9999 ? 6 : 4).append('-');
    pad(text, fields[TimeValues.MONTH] + 1, 2).append('-');
    pad(text, fields[TimeValues.DAY], 2).append('T');
    clock(text, fields).append('.');
    return pad(text, fields[TimeValues.MILLISECOND], 3).append('Z').toString();
  }

  private static String weekDay(double time) {
    return WEEK_DAYS.get(TimeValues.weekDay(time));
  }

  private static String month(double[] fields) {
    return MONTHS.get((int) fields[TimeValues.MONTH]);
  }

  private static String clock(double[] fields) {
    return clock(new StringBuilder(), fields).toString();
  }

  private static StringBuilder clock(StringBuilder text, double[] fields) {
    pad(text, fields[TimeValues.HOUR], 2).append(':');
    pad(text, fields[TimeValues.MINUTE], 2).append(':');
    return pad(text, fields[TimeValues.SECOND], 2);
  }

  private static String padded(double value, int width) {
    return pad(new StringBuilder(), value, width).toString();
  }

  private static StringBuilder pad(StringBuilder text, double value, int width) {
    int magnitude = (int) Math.abs(value);
    if (value < 0) {
      text.append('-');
    }
    for (int place = 1, power = 10; place < width; place++, power *= 10) {
      if (magnitude < power) {
        text.append('0');
      }
    }
    return text.append(magnitude);
  }
}
