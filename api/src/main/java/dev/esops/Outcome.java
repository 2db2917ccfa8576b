package dev.esops;

import dev.esops.internal.printing.Likeness;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How an operation or script ended: with a value, or with an {@link EsopsException}. */
public final class Outcome<T extends @Nullable Object> {
  private final @Nullable T value;
  private final @Nullable EsopsException failure;

  private Outcome(@Nullable T value, @Nullable EsopsException failure) {
    this.value = value;
    this.failure = failure;
  }

  /** Runs {@code work}. An exception that is not an {@link EsopsException} is not caught. */
  public static <T extends @Nullable Object> Outcome<T> of(Supplier<T> work) {
    try {
      return new Outcome<>(work.get(), null);
    } catch (EsopsException failure) {
      return new Outcome<>(null, failure);
    }
  }

  /** The value, or else throws the exception. */
  @SuppressWarnings("NullAway") // With no failure, the value is null only where T allows that.
  public T get() {
    if (failure != null) {
      throw failure;
    }
    return value;
  }

  /** The exception, if there was one. */
  public Optional<EsopsException> failure() {
    return Optional.ofNullable(failure);
  }

  /** Whether it is a value or a thrown error. {@code Unsupported} and {@code Limit} are not. */
  public boolean isAnswer() {
    return failure == null || failure instanceof JsException;
  }

  /**
   * Whether the two are the same answer. Primitives compare as {@code Object.is} does. Objects and
   * symbols, which cannot be identical across realms, compare by content, without running a
   * script's code. Exceptions compare by {@link EsopsException#name}, since wording is free, and
   * thrown values that are not errors by how they print.
   */
  public boolean agreesWith(Outcome<?> other) {
    if (failure == null || other.failure == null) {
      return failure == null && other.failure == null && Likeness.alike(value, other.value);
    }
    boolean thrownValue = failure instanceof JsException thrown && thrown.type().isEmpty();
    return failure.name().equals(other.failure.name())
        && (!thrownValue || Objects.equals(failure.getMessage(), other.failure.getMessage()));
  }

  /** The value as a literal, or the exception's name and message, on one line. */
  @Override
  public String toString() {
    if (failure != null) {
      return Printing.visible(failure.summary());
    }
    if (value instanceof BigInteger integer) {
      return integer + "n";
    }
    return hasLiteral(value) ? JsValue.fromJava(value).toString() : String.valueOf(value);
  }

  /**
   * Whether a Java value has the form of a JavaScript one. Scripts can also read an enum, a set or
   * an Optional, but as something else, which is not what the work gave.
   */
  private static boolean hasLiteral(@Nullable Object value) {
    return value == null
        || value instanceof JsValue
        || value instanceof Boolean
        || value instanceof Number
        || value instanceof CharSequence
        || value instanceof Character
        || value instanceof List
        || value instanceof Map
        || value instanceof Instant
        || value instanceof Date
        || value.getClass().isArray();
  }
}
