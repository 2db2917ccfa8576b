package dev.esops.common.library.date;

import dev.esops.common.number.Digits;
import dev.esops.common.realm.BuiltinCall;

/** A date being read from text: the place reached, and the fields and offset found so far. */
final class WrittenDate {
  final double[] fields = TimeValues.defaultFields();

  private final String text;
  private int at;
  private boolean local = true;
  private double offset;

  WrittenDate(String text) {
    this.text = text;
  }

  int position() {
    return at;
  }

  /** Whether no offset from UTC has been read or implied. */
  boolean isLocal() {
    return local;
  }

  boolean atEnd() {
    return at == text.length();
  }

  /** The next character, or zero at the end. */
  char peek() {
    return atEnd() ? '\0' : text.charAt(at);
  }

  char next() {
    return text.charAt(at++);
  }

  boolean skip(char c) {
    boolean found = peek() == c;
    if (found) {
      at++;
    }
    return found;
  }

  /** 1 or -1 for a sign, which is passed; otherwise 0. */
  int sign() {
    return skip('+') ? 1 : skip('-') ? -1 : 0;
  }

  /** How many digits come next. */
  int digitCount() {
    return Digits.end(text, at, 10) - at;
  }

  /** Passes all the digits that come next. Their value is NaN unless they are this many. */
  double number(int least, int most) {
    int start = at;
    int value = 0;
    for (char c = peek(); c >= '0' && c <= '9'; c = peek()) {
      value = 10 * value + (next() - '0');
    }
    return at - start >= least && at - start <= most ? value : Double.NaN;
  }

  /** Reads the minutes, seconds and fraction after an hour and its colon. */
  void readClock(double hour) {
    fields[TimeValues.HOUR] = hour;
    fields[TimeValues.MINUTE] = number(2, 2);
    if (skip(':')) {
      fields[TimeValues.SECOND] = number(2, 2);
      if (skip('.')) {
        fields[TimeValues.MILLISECOND] = milliseconds();
      }
    }
  }

  /** Reads {@code hh:mm} or {@code hhmm}. */
  void readOffset(int sign) {
    double hours;
    double minutes;
    if (digitCount() > 2) {
      double both = number(4, 4);
      hours = Math.floor(both / 100);
      minutes = both % 100;
    } else {
      hours = number(2, 2);
      minutes = skip(':') ? number(2, 2) : Double.NaN;
    }
    setOffset(hours <= 23 && minutes <= 59 ? sign * (60 * hours + minutes) : Double.NaN);
  }

  void setOffset(double minutes) {
    local = false;
    offset = minutes * TimeValues.MS_PER_MINUTE;
  }

  /** Whether every field read so far had the right number of digits. */
  boolean isWellFormed() {
    for (double field : fields) {
      if (Double.isNaN(field)) {
        return false;
      }
    }
    return true;
  }

  /** The time value before clipping; NaN if a field is out of bounds. */
  double toTime(BuiltinCall in) {
    double pastHour =
        fields[TimeValues.MINUTE] + fields[TimeValues.SECOND] + fields[TimeValues.MILLISECOND];
    boolean inBounds =
        isWithin(TimeValues.MONTH, 0, 11)
            && isWithin(TimeValues.DAY, 1, 31)
            && isWithin(TimeValues.HOUR, 0, pastHour == 0 ? 24 : 23)
            && isWithin(TimeValues.MINUTE, 0, 59)
            && isWithin(TimeValues.SECOND, 0, 59);
    double time = inBounds ? TimeValues.join(fields) : Double.NaN;
    return local ? new LocalZone(in).toUtc(time) : time - offset;
  }

  /** Passes the digits of a fraction of a second. NaN if there are none. */
  double milliseconds() {
    int count = digitCount();
    int value = 0;
    for (int i = 0; i < 3; i++) {
      value = 10 * value + (i < count ? text.charAt(at + i) - '0' : 0);
    }
    at += count;
    return count == 0 ? Double.NaN : value;
  }

  private boolean isWithin(int field, int least, int most) {
    return fields[field] >= least && fields[field] <= most;
  }
}
