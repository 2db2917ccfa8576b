package dev.esops.common.realm;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.spi.Budget;

/** A string under construction, which is charged for as it grows. */
public final class TextBuilder {
  private final Budget budget;
  private final StringBuilder text = new StringBuilder();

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
    reserve(end - start);
    text.append(source, start, end);
  }

  /** Appends the low {@code count} hexadecimal digits of {@code value}, in capitals. */
  public void appendHex(int value, int count) {
    reserve(count);
    for (int shift = 4 * (count - 1); shift >= 0; shift -= 4) {
      text.append("0123456789ABCDEF".charAt((value >> shift) & 0xF));
    }
  }

  public JsString build() {
    budget.allocateString(text.length());
    return JsValue.of(text.toString());
  }

  private void reserve(int count) {
    budget.checkStringLength((long) text.length() + count);
    budget.spend(1 + count / Budget.CHARACTERS_PER_WORK);
    int needed = text.length() + count;
    if (needed > text.capacity()) {
      // The buffer at least doubles, and all of it takes up room.
      budget.allocate((long) Character.BYTES * Math.max(needed - text.capacity(), text.capacity()));
    }
  }
}
