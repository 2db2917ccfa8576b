package dev.esops.common.library.date;

import dev.esops.common.number.Digits;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads what {@code toString} and {@code toUTCString} write, and the like that V8 accepts: {@code
 * March 7, 2001 3:04 PM EST}, {@code 3/7/2001}, {@code 2001-03-07 15:04 +01:00}.
 *
 * <p>The text is a row of numbers, words and marks. A number belongs to the clock if a colon stands
 * beside it, to the offset if it follows a sign after a clock or UTC, and otherwise to the day.
 */
final class LooseDateParser {
  private static final int MAX_DIGITS = 9;

  private final String text;
  private final WrittenDate date;
  private final LooseDay day = new LooseDay();
  private boolean seenNumber;

  /** The field that the clock's next number is for: the hour if there is no clock yet. */
  private int clockField = TimeValues.HOUR;

  private int firstHourOfHalf = -1;

  // The offset from UTC. Its sign is 0 while there is none.
  private int offsetSign;
  private double offsetMinutes;
  private boolean offsetLacksMinutes;

  private LooseDateParser(String text) {
    this.text = text;
    this.date = new WrittenDate(text);
  }

  /** Null if the text is not understood. */
  static @Nullable WrittenDate parse(String text) {
    LooseDateParser parser = new LooseDateParser(text);
    parser.readIsoDay();
    while (!parser.date.atEnd()) {
      if (!parser.readToken()) {
        return null;
      }
    }
    return parser.finish() ? parser.date : null;
  }

  /** A leading {@code YYYY-MM-DD}, or the start of one, is the day whatever follows it. */
  private void readIsoDay() {
    int sign = Digits.end(text, Math.min(1, text.length()), 10) == 1 + 6 ? date.sign() : 0;
    int digits = date.digitCount();
    if (sign == 0 && digits != 4) {
      return;
    }
    seenNumber = true;
    double year = date.number(4, 6);
    // The standard's format has no year minus zero.
    day.add(sign >= 0 ? year : year == 0 ? Double.NaN : -year, digits);
    for (int i = 0; i < 2 && date.skip('-') && date.digitCount() == 2; i++) {
      day.add(date.number(2, 2), 2);
    }
  }

  private boolean readToken() {
    if (date.digitCount() > 0) {
      return readNumber();
    }
    if (isOfWord(date.peek())) {
      return readWord();
    }
    char mark = date.next();
    if (mark == '(') {
      skipComment();
    } else if (mark == '+' || mark == '-') {
      return readSigned(mark == '-' ? -1 : 1);
    }
    return mark != ')' || !seenNumber;
  }

  private void skipComment() {
    for (int depth = 1; depth > 0 && !date.atEnd(); ) {
      char c = date.next();
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    }
  }

  private boolean readNumber() {
    seenNumber = true;
    int digits = date.digitCount();
    double value = date.number(1, MAX_DIGITS);
    if (date.skip(':')) {
      return addToClock(value);
    }
    if (date.skip('.') && fitsClock(value)) {
      boolean hasFraction = date.digitCount() > 0;
      addToClock(value);
      endClock(date.milliseconds());
      return hasFraction;
    }
    if (offsetLacksMinutes && value < 60) {
      offsetLacksMinutes = false;
      offsetMinutes += value;
      return true;
    }
    if (fitsClock(value)) {
      endClock(value);
      return mayFollowClock();
    }
    date.skip('-');
    return day.add(value, digits);
  }

  private boolean hasClock() {
    return clockField != TimeValues.HOUR;
  }

  private boolean fitsClock(double value) {
    return switch (clockField) {
      case TimeValues.MINUTE, TimeValues.SECOND -> value < 60;
      case TimeValues.MILLISECOND -> value < 1000;
      default -> false;
    };
  }

  private boolean addToClock(double value) {
    if (clockField > TimeValues.MILLISECOND) {
      return false;
    }
    date.fields[clockField++] = value;
    return true;
  }

  private void endClock(double last) {
    addToClock(last);
    clockField = TimeValues.MILLISECOND + 1;
  }

  /** So {@code 3:04PM} is refused. */
  private boolean mayFollowClock() {
    return date.atEnd() || isSpace(date.peek()) || "+-Zz".indexOf(date.peek()) >= 0;
  }

  private boolean readSigned(int sign) {
    if (hasClock() || (offsetSign != 0 && offsetMinutes == 0 && !offsetLacksMinutes)) {
      return readOffset(sign);
    }
    int digits = date.digitCount();
    // V8 cannot read back a negative year as toString writes it, but the text says that it should.
    if (seenNumber
        && sign < 0
        && day.isYearAsPrinted(digits)
        && text.charAt(date.position() - 2) == ' ') {
      return day.add(-date.number(1, MAX_DIGITS), digits) && date.peek() == ' ';
    }
    return !seenNumber;
  }

  private boolean readOffset(int sign) {
    seenNumber = true;
    int digits = date.digitCount();
    double value = date.number(0, MAX_DIGITS);
    offsetSign = sign;
    offsetLacksMinutes = date.peek() == ':';
    offsetMinutes =
        offsetLacksMinutes || digits <= 2 ? 60 * value : 60 * Math.floor(value / 100) + value % 100;
    return offsetLacksMinutes || (digits >= 1 && digits <= 4);
  }

  private boolean readWord() {
    int start = date.position();
    while (isOfWord(date.peek())) {
      date.next();
    }
    for (int month = 0; month < DateText.MONTHS.size(); month++) {
      if (text.regionMatches(true, start, DateText.MONTHS.get(month), 0, 3)) {
        day.nameMonth(month);
        date.skip('-');
        return true;
      }
    }
    if (!seenNumber) {
      return date.digitCount() == 0; // Any word may lead, as the day of the week does.
    }
    return switch (text.substring(start, date.position()).toUpperCase(Locale.ROOT)) {
      case "AM" -> setHalfOfDay(0);
      case "PM" -> setHalfOfDay(12);
      case "Z", "UT", "UTC", "GMT" -> setZone(0);
      case "EDT" -> setZone(4);
      case "EST", "CDT" -> setZone(5);
      case "CST", "MDT" -> setZone(6);
      case "MST", "PDT" -> setZone(7);
      case "PST" -> setZone(8);
      default -> false;
    };
  }

  private boolean setHalfOfDay(int firstHour) {
    firstHourOfHalf = firstHour;
    return hasClock();
  }

  private boolean setZone(int hoursWest) {
    offsetSign = -1;
    offsetMinutes = 60 * hoursWest;
    offsetLacksMinutes = false;
    return true;
  }

  private boolean finish() {
    if (firstHourOfHalf >= 0) {
      double hour = date.fields[TimeValues.HOUR];
      date.fields[TimeValues.HOUR] = hour <= 12 ? hour % 12 + firstHourOfHalf : Double.NaN;
    }
    if (offsetSign != 0) {
      date.setOffset(offsetSign * offsetMinutes);
    }
    return day.writeTo(date.fields);
  }

  private static boolean isOfWord(char c) {
    return c >= 'A' && !isSpace(c);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF;
  }
}
