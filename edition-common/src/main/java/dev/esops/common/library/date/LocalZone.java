package dev.esops.common.library.date;

import dev.esops.Settings;
import dev.esops.common.LibraryRule;
import dev.esops.common.realm.BuiltinCall;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** The realm's time zone, as the edition applies it. */
final class LocalZone {
  private static final int WORK_PER_LOOKUP = 8;

  private final ZoneId zone;
  private final ZoneRules rules;
  private final boolean byStandardTime;

  /** The present, where its rules hold for all time; null where history counts. */
  private final @Nullable Instant present;

  LocalZone(BuiltinCall in) {
    Settings settings = in.ops().settings();

    this.zone = settings.zone();
    this.rules = zone.getRules();
    this.byStandardTime = in.has(LibraryRule.OFFSET_BY_STANDARD_TIME);
    this.present =
        in.has(LibraryRule.ZONE_HISTORY) || rules.isFixedOffset()
            ? null
            : Instant.ofEpochMilli((long) DateConstructor.now(in));
    in.budget()
        .spend(rules.isFixedOffset() ? 1 : present == null ? WORK_PER_LOOKUP : 3 * WORK_PER_LOOKUP);
  }

  /** LocalTime. */
  double toLocal(double time) {
    return Double.isNaN(time) ? time : time + offsetAt(time);
  }

  /** UTC. A local time too far out to be clipped into range gives NaN. */
  double toUtc(double local) {
    if (!(Math.abs(local) <= TimeValues.LATEST + TimeValues.MS_PER_DAY)) {
      return Double.NaN;
    }
    if (rules.isFixedOffset()) {
      return local - millis(rules.getOffset(Instant.EPOCH));
    }
    if (present != null || byStandardTime) {
      Instant when = present != null ? present : Instant.ofEpochMilli((long) local);
      return local - offsetAt(local - millis(rules.getStandardOffset(when)));
    }
    LocalDateTime wallClock =
        LocalDateTime.ofInstant(Instant.ofEpochMilli((long) local), ZoneOffset.UTC);
    // For a time that is skipped or repeated, this is the offset before the change.
    return local - millis(rules.getOffset(wallClock));
  }

  /** The milliseconds by which local time is ahead at this time. */
  int offsetAt(double time) {
    return millis(rules.getOffset(governing(time)));
  }

  String nameAt(double time) {
    if (rules.isFixedOffset()) {
      ZoneOffset offset = rules.getOffset(Instant.EPOCH);
      return offset.getTotalSeconds() == 0 ? "Coordinated Universal Time" : "GMT" + offset.getId();
    }
    return TimeZone.getTimeZone(zone)
        .getDisplayName(rules.isDaylightSavings(governing(time)), TimeZone.LONG, Locale.US);
  }

  /**
   * The instant whose rules apply: this one, or its like in the next year with the same calendar.
   */
  private Instant governing(double time) {
    Instant instant = Instant.ofEpochMilli((long) time);
    if (present == null) {
      return instant;
    }
    LocalDate start = TimeValues.dateOf(time).withDayOfYear(1);
    LocalDate like = LocalDate.ofInstant(present, ZoneOffset.UTC).withDayOfYear(1);
    while (like.isLeapYear() != start.isLeapYear() || like.getDayOfWeek() != start.getDayOfWeek()) {
      like = like.plusYears(1);
    }
    return instant.plusMillis((like.toEpochDay() - start.toEpochDay()) * TimeValues.MS_PER_DAY);
  }

  private static int millis(ZoneOffset offset) {
    return offset.getTotalSeconds() * 1000;
  }
}
