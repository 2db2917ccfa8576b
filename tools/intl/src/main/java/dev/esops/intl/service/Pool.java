package dev.esops.intl.service;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Copies of an ICU object that only one thread may use at a time. No thread waits for another. */
public final class Pool<T> {
  private final Supplier<T> copier;
  private final AtomicReference<@Nullable T> first = new AtomicReference<>();
  private final Queue<T> others = new ConcurrentLinkedQueue<>();

  public Pool(Supplier<T> copier) {
    this.copier = copier;
  }

  /** Lends a copy to {@code action}. If that throws, the copy is not used again. */
  public <R> R use(Function<T, R> action) {
    T copy = first.getAndSet(null);
    copy = copy != null ? copy : others.poll();
    copy = copy != null ? copy : copier.get();
    R result = action.apply(copy);
    if (!first.compareAndSet(null, copy)) {
      others.add(copy);
    }
    return result;
  }
}
