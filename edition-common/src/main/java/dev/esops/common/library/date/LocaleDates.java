package dev.esops.common.library.date;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * A valid time value as V8 writes it for en-US. The patterns are spelled out because the JDK's own
 * have a year of two digits, and from JDK 20 a narrow space before AM.
 */
final class LocaleDates {
  private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("M/d/y", Locale.US);
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("h:mm:ss a", Locale.US);

  private LocaleDates() {}

  /** As {@code 1/31/1970, 1:00:00 PM}. */
  static String dateAndTime(double time, LocalZone zone) {
    LocalDateTime local = local(time, zone);
    return DATE.format(local) + ", " + TIME.format(local);
  }

  static String date(double time, LocalZone zone) {
    return DATE.format(local(time, zone));
  }

  static String time(double time, LocalZone zone) {
    return TIME.format(local(time, zone));
  }

  private static LocalDateTime local(double time, LocalZone zone) {
    return LocalDateTime.ofInstant(Instant.ofEpochMilli((long) zone.toLocal(time)), ZoneOffset.UTC);
  }
}
