package dev.esops.common.library.date;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads what {@code toString} and {@code toUTCString} write, and the like that engines accept:
 * {@code March 7, 2001 3:04 PM EST}, {@code 3/7/2001}, {@code 2001-03-07 15:04 +01:00}.
 */
final class LooseDateParser {
  /** The year that engines assume when none is written. */
  private static final int DEFAULT_YEAR = 2001;

  private final String text;
  private final WrittenDate date;
  private final List<Part> parts = new ArrayList<>();
  private int namedMonth = -1;
  private boolean expectsOffset;
  private boolean hasClock;

  private LooseDateParser(String text) {
    this.text = text;
    this.date = new WrittenDate(text);
  }

  /** Null if the text is not understood. */
  static @Nullable WrittenDate parse(String text) {
    LooseDateParser parser = new LooseDateParser(text);
    while (!parser.date.atEnd()) {
      if (!parser.readToken()) {
        return null;
      }
    }
    return parser.assignParts() ? parser.date : null;
  }

  private boolean readToken() {
    if (date.digitCount() > 0) {
      return readNumber(1);
    }
    if (Character.isLetter(date.peek())) {
      return readWord();
    }
    int start = date.position();
    char c = date.next();
    if (c == '(') {
      skipComment();
    } else if ((c == '+' || c == '-') && expectsOffset) {
      date.readOffset(c == '-' ? -1 : 1, /* allowsHoursAlone= */ true);
      expectsOffset = false;
    } else if (c == '-' && start > 0 && text.charAt(start - 1) == ' ' && date.digitCount() >= 4) {
      return readNumber(-1);
    }
    return c <= ' ' || Character.isSpaceChar(c) || "(+-/.,".indexOf(c) >= 0;
  }

  private void skipComment() {
    for (int depth = 1; depth > 0 && !date.atEnd(); ) {
      char c = date.next();
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    }
  }

  private boolean readNumber(int sign) {
    int digits = date.digitCount();
    double value = sign * date.number(1, 6);
    if (!hasClock && date.skip(':')) {
      date.readClock(value, 1);
      hasClock = true;
      expectsOffset = true;
    } else {
      parts.add(new Part(value, digits));
    }
    return parts.size() <= 3;
  }

  private boolean readWord() {
    int start = date.position();
    while (Character.isLetter(date.peek())) {
      date.next();
    }
    int month = indexOfName(DateText.MONTHS, start);
    if (month >= 0) {
      namedMonth = month;
      return true;
    }
    String word =
        date.position() - start > 3
            ? ""
            : text.substring(start, date.position()).toUpperCase(Locale.ROOT);
    return switch (word) {
      case "AM" -> setHalfOfDay(0);
      case "PM" -> setHalfOfDay(12);
      case "Z", "UT", "UTC", "GMT" -> setZone(0);
      case "EDT" -> setZone(-4);
      case "EST", "CDT" -> setZone(-5);
      case "CST", "MDT" -> setZone(-6);
      case "MST", "PDT" -> setZone(-7);
      case "PST" -> setZone(-8);
      default -> indexOfName(DateText.WEEK_DAYS, start) >= 0;
    };
  }

  private int indexOfName(List<String> names, int start) {
    for (int i = 0; i < names.size(); i++) {
      if (text.regionMatches(true, start, names.get(i), 0, 3)) {
        return i;
      }
    }
    return -1;
  }

  private boolean setHalfOfDay(int firstHour) {
    double hour = date.fields[TimeValues.HOUR];
    date.fields[TimeValues.HOUR] = hour % 12 + firstHour;
    return hasClock && hour <= 12;
  }

  private boolean setZone(int hours) {
    date.setOffset(60 * hours);
    expectsOffset = true;
    return true;
  }

  /** The order is year, month, day if the first number cannot be a day; else month, day, year. */
  private boolean assignParts() {
    if (parts.isEmpty()) {
      return false;
    }
    Part year = parts.get(0).couldBeDay() ? null : parts.remove(0);
    if (namedMonth >= 0) {
      date.fields[TimeValues.MONTH] = namedMonth;
    } else if (!parts.isEmpty()) {
      date.fields[TimeValues.MONTH] = parts.remove(0).value - 1;
    }
    if (!parts.isEmpty()) {
      date.fields[TimeValues.DAY] = parts.remove(0).value;
    }
    if (year == null && !parts.isEmpty()) {
      year = parts.remove(0);
    }
    date.fields[TimeValues.YEAR] = year == null ? DEFAULT_YEAR : year.asYear();
    return parts.isEmpty();
  }

  /** A number that is a year, a month or a day. */
  private record Part(double value, int digits) {
    boolean couldBeDay() {
      return digits <= 2 && value >= 1 && value <= 31;
    }

    double asYear() {
      return digits > 2 ? value : value + (value < 50 ? 2000 : 1900);
    }
  }
}
