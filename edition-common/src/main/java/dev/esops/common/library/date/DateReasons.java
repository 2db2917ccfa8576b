package dev.esops.common.library.date;

import dev.esops.JsNumber;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.LibraryRule;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.trace.Reason;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Why a date is the one that it is. Each is called only if {@link Reason#isWanted}. */
final class DateReasons {
  private DateReasons() {}

  /** {@code fields} are the arguments of {@code Date} or {@code Date.UTC}, as numbers. */
  static void builds(BuiltinCall in, double[] fields) {
    String subject = in.name().equals("Date") ? "Date" : "Date.UTC";
    double year = fields[TimeValues.YEAR];
    if (year >= 0 && year < 100) {
      Reason.give(
          in.ops(),
          subject,
          "A year from 0 to 99 counts from 1900, so {} is {}.",
          year,
          TimeValues.fullYear(year));
    }
    if (in.count() > 1) {
      month(in, subject, fields[TimeValues.MONTH]);
    }
    double[] full = fields.clone();
    full[TimeValues.YEAR] = TimeValues.fullYear(year);
    day(in, subject, full);
  }

  static void takesTime(BuiltinCall in, JsValue value) {
    if (value instanceof JsNumber time && time.value() > 1000 && time.value() < 3000) {
      Reason.give(
          in.ops(),
          "Date",
          "A single number is a count of milliseconds since 1970, so {} is not taken as a year.",
          time);
    }
  }

  static void sets(BuiltinCall in, int first, double[] fields) {
    if (first == TimeValues.MONTH) {
      month(in, method(in), fields[first]);
    }
    day(in, method(in), fields);
  }

  static void readsMonth(BuiltinCall in, double month) {
    month(in, method(in), month);
  }

  static void readsWeekDay(BuiltinCall in, int day) {
    Reason.give(
        in.ops(),
        method(in),
        in.name()
            + " gives the day of the week, not of the month, from 0 for Sunday, so {} is "
            + name(DayOfWeek.SUNDAY.plus(day))
            + ".",
        day);
  }

  static void readsShortYear(BuiltinCall in) {
    Reason.give(
        in.ops(),
        method(in),
        "getYear gives the year minus 1900; getFullYear gives the year itself.");
  }

  /** {@code iso} is the text in the standard's format, if it has that. */
  static void parsed(BuiltinCall in, String text, @Nullable WrittenDate iso, double time) {
    String sentence;
    if (Double.isNaN(time)) {
      sentence =
          "{} cannot be read as a date, which is no error: its time is NaN, an Invalid Date.";
    } else if (iso == null) {
      sentence =
          "{} is not in the format YYYY-MM-DD, so engines may differ; as in V8, "
              + (Printing.shorten(text).matches("\\d\\d?[-/.]\\d.*")
                  ? "the month comes before the day, and "
                  : "")
              + "the time is local unless a zone is named.";
    } else if (iso.isLocal() && in.has(LibraryRule.ISO_DATE_IS_LOCAL)) {
      sentence = "{} names no zone, so this edition reads it as local time.";
    } else if (iso.isLocal()) {
      sentence =
          "{} has a time but no zone, so it is read as local time, unlike a date alone, which is UTC.";
    } else if (text.indexOf(':') < 0) {
      sentence =
          "{} is a date alone, so it is read as midnight UTC, not local time; west of Greenwich that is still the day before.";
    } else if (text.matches(".*[Tt][0-9:.]*")) {
      sentence = "{} names no zone, so this edition reads it as UTC.";
    } else {
      return;
    }
    Reason.give(in.ops(), "Date.parse", sentence, text);
  }

  private static void month(BuiltinCall in, String subject, double month) {
    if (month == (int) month) {
      int years = Math.floorDiv((int) month, 12);
      String carry = years == 0 ? "" : years > 0 ? " of a later year" : " of an earlier year";
      Reason.give(
          in.ops(),
          subject,
          "Months count from 0, so month {} is "
              + name(Month.JANUARY.plus((int) month))
              + carry
              + ".",
          month);
    }
  }

  private static void day(BuiltinCall in, String subject, double[] fields) {
    double[] midnight = TimeValues.defaultFields();
    System.arraycopy(fields, 0, midnight, 0, TimeValues.HOUR);
    double time = TimeValues.clip(TimeValues.join(midnight));
    double day = fields[TimeValues.DAY];
    if (!Double.isNaN(time) && TimeValues.field(time, TimeValues.DAY) != (long) day) {
      LocalDate date = TimeValues.dateOf(time);
      Reason.give(
          in.ops(),
          subject,
          "That month has no day {}, so the date rolls "
              + (day < 1 ? "back" : "on")
              + " to {} "
              + name(date.getMonth())
              + ".",
          day,
          date.getDayOfMonth());
    }
  }

  private static String name(Enum<?> constant) {
    return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
  }

  private static String method(BuiltinCall in) {
    return "Date.prototype." + in.name();
  }
}
