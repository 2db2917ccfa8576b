package dev.esops.intl.number;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The units of a duration, largest first. */
enum DurationUnit {
  YEARS(null),
  MONTHS(null),
  WEEKS(null),
  DAYS("86400"),
  HOURS("3600"),
  MINUTES("60"),
  SECONDS("1"),
  MILLISECONDS("1e-3"),
  MICROSECONDS("1e-6"),
  NANOSECONDS("1e-9");

  /** Null for a unit of the calendar, whose length varies. */
  final @Nullable BigDecimal seconds;

  final String plural = name().toLowerCase(Locale.ROOT);
  final String singular = plural.substring(0, plural.length() - 1);

  DurationUnit(@Nullable String seconds) {
    this.seconds = seconds == null ? null : new BigDecimal(seconds);
  }

  boolean isOnClock() {
    return this == HOURS || isSixtieth();
  }

  boolean isSixtieth() {
    return this == MINUTES || this == SECONDS;
  }

  boolean isSubsecond() {
    return compareTo(SECONDS) > 0;
  }
}
