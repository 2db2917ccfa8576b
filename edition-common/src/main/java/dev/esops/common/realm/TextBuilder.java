package dev.esops.common.realm;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.spi.Budget;

/** A string under construction, which is charged for each time that its buffer grows. */
public final class TextBuilder {
  private static final int FIRST_CAPACITY = 64;

  /** Appending a piece takes about as long as copying this many characters. */
  private static final int CHARACTERS_PER_PIECE = 48;

  private final Budget budget;
  private final StringBuilder text = new StringBuilder(FIRST_CAPACITY);
  private long unpaid;

  public TextBuilder(Budget budget) {
    this.budget = budget;
  }

  public int length() {
    return text.length();
  }

  public void append(char c) {
    reserve(1);
    text.append(c);
  }

  public void append(String part) {
    reserve(part.length());
    text.append(part);
  }

  public void append(String source, int start, int end) {
    if (end - start == source.length() || end - start > CHARACTERS_PER_PIECE) {
      append(source.substring(start, end));
    } else {
      reserve(end - start);
      text.append(source, start, end);
    }
  }

  /** Appends the low {@code count} hexadecimal digits of {@code value}, in capitals. */
  public void appendHex(int value, int count) {
    reserve(count);
    for (int shift = 4 * (count - 1); shift >= 0; shift -= 4) {
      text.append("0123456789ABCDEF".charAt((value >> shift) & 0xF));
    }
  }

  public JsString build() {
    pay();
    budget.checkRoom((long) Character.BYTES * text.length());
    return budget.allocateString(JsValue.of(text.toString()));
  }

  private void reserve(int count) {
    unpaid += CHARACTERS_PER_PIECE + (long) count;
    if (count > text.capacity() - text.length()) {
      grow((long) text.length() + count);
    }
  }

  private void grow(long needed) {
    pay();
    budget.checkStringLength(needed);
    // The buffer at least doubles, and all of it takes up room.
    budget.allocate(Character.BYTES * Math.max(needed - text.capacity(), text.capacity()), this);
  }

  private void pay() {
    budget.spend(unpaid / Budget.BULK_CHARACTERS_PER_WORK);
    unpaid = 0;
  }
}
