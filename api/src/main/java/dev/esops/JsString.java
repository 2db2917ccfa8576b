package dev.esops;

import dev.esops.spi.Budget;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A string of UTF-16 code units. Make one with {@link JsValue#of(String)}. */
public final class JsString extends JsValue implements PropertyKey, Comparable<JsString> {
  /** Up to this length, copying both halves is cheaper than remembering them. */
  static final int COPY_LIMIT = 128;

  private static final long MAX_SAFE_INTEGER = (1L << 53) - 1;

  // Exactly one of the two is set.
  final @Nullable String text;
  final @Nullable Rope rope;

  JsString(String text) {
    super(JsType.STRING);
    this.text = Objects.requireNonNull(text, "a string cannot be null; use JsValue.NULL");
    this.rope = null;
  }

  private JsString(Rope rope) {
    super(JsType.STRING);
    this.text = null;
    this.rope = rope;
  }

  /** The Java string. */
  public String value() {
    return text != null ? text : Objects.requireNonNull(rope).flatten();
  }

  /** The number of code units. */
  public int length() {
    return text != null ? text.length() : Objects.requireNonNull(rope).length;
  }

  /**
   * The first {@code count} code units, or all if there are fewer. A short prefix is always cheap.
   */
  String prefix(int count) {
    String start = rope != null && count <= COPY_LIMIT ? rope.start() : value();
    return start.substring(0, Math.min(count, start.length()));
  }

  /** This string and then {@code tail}, in constant time, within the limits of {@code ops}. */
  public JsString concat(Operations ops, JsString tail) {
    Budget budget = ops.budget();
    long length = (long) length() + tail.length();
    budget.checkStringLength(length);
    if (length <= COPY_LIMIT) {
      budget.allocate(Budget.OBJECT_BYTES + length);
      return new JsString(value().concat(tail.value()));
    }
    if (length() == 0 || tail.length() == 0) {
      return length() == 0 ? tail : this;
    }
    budget.allocate(2 * Budget.OBJECT_BYTES);
    return new JsString(new Rope(this, tail, budget));
  }

  @Override
  public long index() {
    int length = length();
    if (length == 0 || length > 16) {
      return -1;
    }
    String digits = value();
    long index = 0;
    for (int i = 0; i < length; i++) {
      int digit = digits.charAt(i) - '0';
      if (digit < 0 || digit > 9 || (i == 1 && index == 0)) {
        return -1;
      }
      index = index * 10 + digit;
    }
    return index <= MAX_SAFE_INTEGER ? index : -1;
  }

  /** Orders by code units. It also keeps a hash table fast when a script makes its keys collide. */
  @Override
  public int compareTo(JsString other) {
    return value().compareTo(other.value());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JsString string
        && length() == string.length()
        && value().equals(string.value());
  }

  @Override
  public int hashCode() {
    return value().hashCode();
  }
}
