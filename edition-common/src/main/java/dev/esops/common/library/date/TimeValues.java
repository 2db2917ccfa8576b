package dev.esops.common.library.date;

import java.time.LocalDate;

/** Arithmetic on milliseconds since 1970, with no time zone. NaN passes through all of it. */
public final class TimeValues {
  /** The fields of a time, in the order that {@code Date.UTC} and the setters take them. */
  static final int YEAR = 0;

  static final int MONTH = 1;
  static final int DAY = 2;
  static final int HOUR = 3;
  static final int MINUTE = 4;
  static final int SECOND = 5;
  static final int MILLISECOND = 6;

  static final long MS_PER_SECOND = 1000;
  static final long MS_PER_MINUTE = 60 * MS_PER_SECOND;
  static final long MS_PER_HOUR = 60 * MS_PER_MINUTE;
  static final long MS_PER_DAY = 24 * MS_PER_HOUR;
  static final double LATEST = 8.64e15;

  /** Well past any valid date, so that a day of the month can still bring one back in range. */
  private static final int FARTHEST_YEAR = 1_000_000;

  /** 1970 began on a Thursday. */
  private static final int FIRST_WEEK_DAY = 4;

  private TimeValues() {}

  /** Fields with no year, and the rest at their least. */
  static double[] defaultFields() {
    return new double[] {Double.NaN, 0, 1, 0, 0, 0, 0};
  }

  static double[] split(double time) {
    if (Double.isNaN(time)) {
      return defaultFields();
    }
    LocalDate date = dateOf(time);
    return new double[] {
      date.getYear(),
      date.getMonthValue() - 1,
      date.getDayOfMonth(),
      field(time, HOUR),
      field(time, MINUTE),
      field(time, SECOND),
      field(time, MILLISECOND)
    };
  }

  /** One of the fields that {@link #split} gives, of a valid time. */
  static int field(double time, int field) {
    long within = Math.floorMod((long) time, MS_PER_DAY);
    return switch (field) {
      case YEAR -> dateOf(time).getYear();
      case MONTH -> dateOf(time).getMonthValue() - 1;
      case DAY -> dateOf(time).getDayOfMonth();
      case HOUR -> (int) (within / MS_PER_HOUR);
      case MINUTE -> (int) (within / MS_PER_MINUTE % 60);
      case SECOND -> (int) (within / MS_PER_SECOND % 60);
      default -> (int) (within % MS_PER_SECOND);
    };
  }

  /** MakeDate of MakeDay and MakeTime. The order of the sums decides how they round. */
  static double join(double[] fields) {
    double time =
        whole(fields[HOUR]) * MS_PER_HOUR
            + whole(fields[MINUTE]) * MS_PER_MINUTE
            + whole(fields[SECOND]) * MS_PER_SECOND
            + whole(fields[MILLISECOND]);
    double day = firstOfMonth(whole(fields[YEAR]), whole(fields[MONTH])) + whole(fields[DAY]) - 1;
    double result = day * MS_PER_DAY + time;
    return Double.isFinite(result) ? result : Double.NaN;
  }

  /** TimeClip, which here never gives a negative zero. */
  public static double clip(double time) {
    return Math.abs(time) <= LATEST ? (double) (long) time : Double.NaN;
  }

  /** Reads 0 to 99 as years of the twentieth century. */
  static double fullYear(double year) {
    double whole = whole(year);
    return whole >= 0 && whole <= 99 ? 1900 + whole : year;
  }

  /** From 0 for Sunday. */
  static int weekDay(double time) {
    return Math.floorMod(Math.floorDiv((long) time, MS_PER_DAY) + FIRST_WEEK_DAY, 7);
  }

  static LocalDate dateOf(double time) {
    return LocalDate.ofEpochDay(Math.floorDiv((long) time, MS_PER_DAY));
  }

  private static double firstOfMonth(double year, double month) {
    double inYear = month >= 0 && month < 12 ? month : (month % 12 + 12) % 12;
    double carried = year + (month - inYear) / 12;
    return Math.abs(carried) <= FARTHEST_YEAR
        ? (double) LocalDate.of((int) carried, (int) inYear + 1, 1).toEpochDay()
        : Double.NaN;
  }

  private static double whole(double x) {
    return Math.abs(x) < 0x1p62 ? (double) (long) x : x - x % 1;
  }
}
