package dev.esops;

import dev.esops.internal.text.Text;
import dev.esops.spi.Budget;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A string of UTF-16 code units. Make one with {@link JsValue#of(String)}. */
public sealed class JsString extends JsValue implements PropertyKey, Comparable<JsString>
    permits FromJava.JavaString {
  private static final long MAX_SAFE_INTEGER = (1L << 53) - 1;

  // Exactly one of the two is set.
  final @Nullable String text;
  private final @Nullable Text shared;

  JsString(String text) {
    super(JsType.STRING);
    this.text = Objects.requireNonNull(text, "a string cannot be null; use JsValue.NULL");
    this.shared = null;
  }

  private JsString(Text shared) {
    super(JsType.STRING);
    this.text = null;
    this.shared = shared;
  }

  /** The Java string. */
  public final String value() {
    return text != null ? text : Objects.requireNonNull(shared).flatten();
  }

  /** The number of code units. */
  public final int length() {
    return text != null ? text.length() : Objects.requireNonNull(shared).length();
  }

  /**
   * The code unit at {@code index}.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < length()}
   */
  public final char charAt(int index) {
    return text != null ? text.charAt(index) : Objects.requireNonNull(shared).charAt(index);
  }

  /**
   * The code units from {@code start} up to {@code end}, within the limits of {@code ops}. A long
   * result shares this string's characters, and takes constant time.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= start <= end <= length()}
   */
  public final JsString substring(Operations ops, int start, int end) {
    Objects.checkFromToIndex(start, end, length());
    int length = end - start;
    if (length == length()) {
      return plain();
    }
    if (length <= 1) {
      return length == 0 ? JsValue.of("") : JsValue.of(charAt(start));
    }
    Budget budget = ops.budget();
    if (length > Text.COPY_LIMIT) {
      return new JsString(asText().slice(start, end, budget));
    }
    String copy = shared != null ? shared.copy(start, end) : value().substring(start, end);
    return budget.allocateString(new JsString(copy));
  }

  /**
   * The first {@code count} code units, or all if there are fewer. A short prefix is always cheap.
   */
  String prefix(int count) {
    return shared != null && count <= Text.COPY_LIMIT
        ? shared.prefix(count)
        : value().substring(0, Math.min(count, length()));
  }

  /** This string and then {@code tail}, in constant time, within the limits of {@code ops}. */
  public final JsString concat(Operations ops, JsString tail) {
    Budget budget = ops.budget();
    long length = (long) length() + tail.length();
    budget.checkStringLength(length);
    if (length() == 0 || tail.length() == 0) {
      return (length() == 0 ? tail : this).plain();
    }
    if (length <= Text.COPY_LIMIT) {
      String joined = value().concat(tail.value());
      budget.allocate(Budget.OBJECT_BYTES + length, joined);
      return new JsString(joined);
    }
    return new JsString(asText().concat(tail.asText(), budget));
  }

  /** The same string, with no memory of a Java object. */
  final JsString plain() {
    return this instanceof FromJava.JavaString ? new JsString(value()) : this;
  }

  Text asText() {
    return shared != null ? shared : Text.of(value());
  }

  @Override
  public final long index() {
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
  public final int compareTo(JsString other) {
    return value().compareTo(other.value());
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof JsString string
        && length() == string.length()
        && value().equals(string.value());
  }

  @Override
  public final int hashCode() {
    return value().hashCode();
  }
}
