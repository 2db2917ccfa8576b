package dev.esops.common.library.date;

import dev.esops.common.LibraryRule;
import dev.esops.common.realm.Catalogue;
import org.jspecify.annotations.Nullable;

/** Reads the standard's date time string format. */
final class IsoDateParser {
  private IsoDateParser() {}

  /** Null if the text has another shape. */
  static @Nullable WrittenDate parse(String text, Catalogue rules) {
    WrittenDate date = new WrittenDate(text);
    int sign = date.sign();
    double year = sign == 0 ? date.number(4, 4) : sign * date.number(6, 6);
    date.fields[TimeValues.YEAR] = year;
    if (date.skip('-')) {
      date.fields[TimeValues.MONTH] = date.number(2, 2) - 1;
      if (date.skip('-')) {
        date.fields[TimeValues.DAY] = date.number(2, 2);
      }
    }
    boolean hasTime = date.skip('T') || date.skip('t');
    if (hasTime) {
      double hour = date.number(2, 2);
      if (!date.skip(':')) {
        return null;
      }
      date.readClock(hour);
    }
    int offsetSign = hasTime ? date.sign() : 0;
    if (offsetSign != 0) {
      date.readOffset(offsetSign);
    } else if (hasTime
        ? date.skip('Z') || date.skip('z') || !rules.has(LibraryRule.ISO_TIME_IS_LOCAL)
        : !rules.has(LibraryRule.ISO_DATE_IS_LOCAL)) {
      date.setOffset(0);
    }
    if (!date.atEnd() || !date.isWellFormed()) {
      return null;
    }
    if (sign < 0 && year == 0) {
      date.fields[TimeValues.YEAR] = Double.NaN;
    }
    return date;
  }
}
