package dev.esops;

import dev.esops.internal.printing.Likeness;
import java.math.BigInteger;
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
    if (value instanceof Enum<?>) {
      return value.toString(); // A LessThan, say, is an answer and not the string of its name.
    }
    try {
      return JsValue.fromJava(value).toString();
    } catch (IllegalArgumentException notAValue) {
      return String.valueOf(value);
    }
  }
}
