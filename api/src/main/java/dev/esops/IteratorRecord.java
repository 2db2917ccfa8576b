package dev.esops;

import org.jspecify.annotations.Nullable;

/** An iteration under way: the text's Iterator Record. It belongs to one thread at a time. */
public final class IteratorRecord {
  private final JsObject iterator;
  private final @Nullable JsValue nextMethod;
  private boolean done;

  /** With null for {@code nextMethod}, {@code next} is looked up at each step, as up to ES2017. */
  public IteratorRecord(JsObject iterator, @Nullable JsValue nextMethod) {
    this.iterator = iterator;
    this.nextMethod = nextMethod;
  }

  /** The object whose methods are called. */
  public JsObject iterator() {
    return iterator;
  }

  /** What its {@code next} was at the start; null if that is looked up at each step. */
  public @Nullable JsValue nextMethod() {
    return nextMethod;
  }

  /** Whether it has ended or thrown, after which it is not to be closed. */
  public boolean isDone() {
    return done;
  }

  /** Notes that it has ended or thrown. */
  public void markDone() {
    done = true;
  }

  /** The iterator, printed briefly. */
  @Override
  public String toString() {
    return Printing.brief(iterator);
  }
}
