package dev.esops.trace;

import dev.esops.BinaryOp;
import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.UnaryOp;
import dev.esops.spi.Reference;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A value in a trace, printed when it was seen, since an object may change afterwards. */
public final class Snapshot {
  private static final int MAX_LISTED = 10;

  // Null for a primitive, which cannot change and so is printed only if someone reads it.
  private final @Nullable String text;
  private final @Nullable JsValue value;

  private Snapshot(@Nullable String text, @Nullable JsValue value) {
    this.text = text;
    this.value = value;
  }

  static Snapshot of(Object seen) {
    if (seen instanceof Reference reference && reference.isValue()) {
      return of(reference.base());
    }
    if (seen instanceof BigInteger integer) {
      return of(JsValue.bigInt(integer));
    }
    if (seen instanceof JsValue
        || seen instanceof Number
        || seen instanceof Boolean
        || seen instanceof String) {
      JsValue value = JsValue.fromJava(seen);
      return new Snapshot(value.isObject() ? Printing.brief(value) : null, value);
    }
    return new Snapshot(describe(seen), null);
  }

  private static String describe(Object seen) {
    if (seen instanceof JsValue[] values) {
      String end = values.length > MAX_LISTED ? ", …)" : ")";
      return Arrays.stream(values)
          .limit(MAX_LISTED)
          .map(Printing::brief)
          .collect(Collectors.joining(", ", "(", end));
    }
    if (seen instanceof Collection<?> items) {
      return items.stream()
          .limit(MAX_LISTED)
          .map(item -> of(item).text())
          .collect(Collectors.joining(", ", "[", items.size() > MAX_LISTED ? ", …]" : "]"));
    }
    if (seen instanceof PropertyDescriptor property) {
      return property.toString();
    }
    if (seen instanceof BinaryOp op) {
      return op.symbol();
    }
    return seen instanceof UnaryOp op
        ? op.symbol()
        : Printing.visible(Printing.shorten(seen.toString()));
  }

  /** The value as a literal on one line, cut if long. */
  public String text() {
    return text != null ? text : Printing.brief(Objects.requireNonNull(value));
  }

  /** The value itself; empty for what only the standard can hold, such as a hint or a reference. */
  public Optional<JsValue> value() {
    return Optional.ofNullable(value);
  }

  @Override
  public String toString() {
    return text();
  }

  JsValue get() {
    return Objects.requireNonNull(value);
  }

  boolean isNaN() {
    return value instanceof JsNumber number && Double.isNaN(number.value());
  }

  /** Whether both are one value. Long strings count as one if they print alike, which is cheap. */
  boolean isSame(Snapshot other) {
    if (value instanceof JsString x && other.value instanceof JsString y) {
      return x.length() == y.length() && text().equals(other.text());
    }
    return value != null && value.equals(other.value);
  }

  /** A code unit, as the character with its code. */
  String asCharacter() {
    return value instanceof JsNumber code
        ? Printing.quote(String.valueOf((char) code.value())) + " (code " + text() + ")"
        : text();
  }

  String typeInWords() {
    if (value == null) {
      return text();
    }
    return switch (value.type()) {
      case UNDEFINED, NULL -> text();
      case BOOLEAN -> "a boolean";
      case NUMBER -> "a number";
      case STRING -> "a string";
      case SYMBOL -> "a symbol";
      case BIGINT -> "a BigInt";
      case OBJECT -> "an object";
    };
  }
}
