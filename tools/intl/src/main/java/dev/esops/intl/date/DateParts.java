package dev.esops.intl.date;

import com.ibm.icu.text.DateFormat;
import dev.esops.intl.service.Part;
import java.text.AttributedCharacterIterator;
import java.util.Map;
import java.util.Set;

/**
 * Names the parts of a formatted date.
 *
 * @param namesYears whether a year is shown by its name in a cycle, which ICU marks as any year
 */
record DateParts(boolean namesYears) implements Part.Naming {
  @SuppressWarnings("deprecation") // ICU marks the last three as internal, but gives no others.
  private static final Map<DateFormat.Field, String> TYPES =
      Map.ofEntries(
          Map.entry(DateFormat.Field.ERA, "era"),
          Map.entry(DateFormat.Field.YEAR, "year"),
          Map.entry(DateFormat.Field.YEAR_WOY, "year"),
          Map.entry(DateFormat.Field.EXTENDED_YEAR, "year"),
          Map.entry(DateFormat.Field.MONTH, "month"),
          Map.entry(DateFormat.Field.DAY_OF_MONTH, "day"),
          Map.entry(DateFormat.Field.DAY_OF_WEEK, "weekday"),
          Map.entry(DateFormat.Field.DOW_LOCAL, "weekday"),
          Map.entry(DateFormat.Field.HOUR0, "hour"),
          Map.entry(DateFormat.Field.HOUR1, "hour"),
          Map.entry(DateFormat.Field.HOUR_OF_DAY0, "hour"),
          Map.entry(DateFormat.Field.HOUR_OF_DAY1, "hour"),
          Map.entry(DateFormat.Field.MINUTE, "minute"),
          Map.entry(DateFormat.Field.SECOND, "second"),
          Map.entry(DateFormat.Field.MILLISECOND, "fractionalSecond"),
          Map.entry(DateFormat.Field.TIME_ZONE, "timeZoneName"),
          Map.entry(DateFormat.Field.AM_PM, "dayPeriod"),
          Map.entry(DateFormat.Field.AM_PM_MIDNIGHT_NOON, "dayPeriod"),
          Map.entry(DateFormat.Field.FLEXIBLE_DAY_PERIOD, "dayPeriod"),
          Map.entry(DateFormat.Field.RELATED_YEAR, "relatedYear"));

  @Override
  public String typeOf(Set<AttributedCharacterIterator.Attribute> fields) {
    for (AttributedCharacterIterator.Attribute field : fields) {
      String type = TYPES.get(field);
      if (type != null) {
        return namesYears && type.equals("year") ? "yearName" : type;
      }
    }
    return Part.LITERAL;
  }
}
