package dev.esops.common.library.date;

/** Up to three numbers and the name of a month, and which of them is year, month and day. */
final class LooseDay {
  private static final int DIGITS_OF_PRINTED_YEAR = 4;

  /** A number that is not written counts as 1, so the year is then 2001. */
  private final double[] numbers = {1, 1, 1};

  private int count;
  private int namedMonth = -1;
  private boolean yearAsPrinted;

  /** False if it is one too many. */
  boolean add(double number, int digits) {
    if (count == numbers.length) {
      return false;
    }
    yearAsPrinted |= isYearAsPrinted(digits);
    numbers[count++] = number;
    return true;
  }

  void nameMonth(int month) {
    namedMonth = month;
  }

  /** Whether a next number of this many digits stands as the year does in {@code toString}. */
  boolean isYearAsPrinted(int digits) {
    return namedMonth >= 0
        && count == 1
        && couldBeDay(numbers[0])
        && digits >= DIGITS_OF_PRINTED_YEAR;
  }

  /** The year comes first if the first number cannot be a day. False if there is no number. */
  boolean writeTo(double[] fields) {
    boolean yearFirst = !couldBeDay(numbers[0]);
    int next = yearFirst ? 1 : 0;
    fields[TimeValues.MONTH] = namedMonth >= 0 ? namedMonth : numbers[next++] - 1;
    fields[TimeValues.DAY] = numbers[next++];
    double year = numbers[yearFirst ? 0 : next];
    fields[TimeValues.YEAR] =
        yearAsPrinted || year < 0 || year >= 100 ? year : year + (year < 50 ? 2000 : 1900);
    return count > 0;
  }

  private static boolean couldBeDay(double number) {
    return number >= 1 && number <= 31;
  }
}
