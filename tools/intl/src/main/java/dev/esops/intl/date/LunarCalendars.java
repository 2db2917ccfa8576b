package dev.esops.intl.date;

import dev.esops.common.realm.BuiltinCall;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;

/**
 * The calendars that follow the moon, for which ICU keeps each year or month that it has computed.
 * Its table has no bound, and a search in it for a date before the calendar's epoch may never end.
 */
final class LunarCalendars {
  private static final Map<String, Integer> FIRST_YEARS =
      Map.of("chinese", 2, "dangi", 2, "hebrew", 2, "islamic", 624, "islamic-rgsa", 624);

  private static final int LAST_YEAR = 9999;
  private static final int WORK_OF_ASTRONOMY = 4_000;

  private LunarCalendars() {}

  /** Pays for placing a time in a calendar, and refuses one that ICU cannot be trusted with. */
  static void admit(BuiltinCall in, String calendar, long time) {
    Integer first = FIRST_YEARS.get(calendar);
    if (first == null) {
      return;
    }
    int year = Instant.ofEpochMilli(time).atOffset(ZoneOffset.UTC).getYear();
    if (year < first || year > LAST_YEAR) {
      throw in.rangeError(
          "The calendar "
              + calendar
              + " covers the years "
              + first
              + " to "
              + LAST_YEAR
              + ", not "
              + year);
    }
    in.budget().spend(calendar.equals("hebrew") ? 0 : WORK_OF_ASTRONOMY);
  }
}
