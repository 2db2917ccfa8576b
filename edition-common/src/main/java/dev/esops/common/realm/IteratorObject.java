package dev.esops.common.realm;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.common.LibraryRule;
import org.jspecify.annotations.Nullable;

/** An iterator over a built-in collection. */
public final class IteratorObject extends LibraryObject implements Advancing {
  /** Gives the next value, or null at the end. */
  @FunctionalInterface
  public interface Source {
    @Nullable JsValue next(BuiltinCall in);
  }

  private final Builtin next;
  private @Nullable Source source;
  private boolean running;

  /** An iterator that only the function {@code next} can advance. */
  public IteratorObject(JsObject prototype, String className, Builtin next, Source source) {
    super(prototype, className);
    this.next = next;
    this.source = source;
  }

  @Override
  public boolean isAdvancedBy(Builtin function) {
    return function.code() == next.code();
  }

  @Override
  public @Nullable JsValue advance(BuiltinCall in) {
    Source current = source;
    boolean generatorLike = in.has(LibraryRule.GENERATOR_LIKE_ITERATORS);
    if (generatorLike && running) {
      throw in.typeError("The iterator is already running");
    }
    if (current == null) {
      return null;
    }
    running = true;
    source = generatorLike ? null : current;
    try {
      JsValue value = current.next(in);
      source = value == null ? null : current;
      return value;
    } finally {
      running = false;
    }
  }
}
