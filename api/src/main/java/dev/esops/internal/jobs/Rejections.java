package dev.esops.internal.jobs;

import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.spi.Budget;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The rejected promises that nothing handles yet, oldest first. */
public final class Rejections {
  private static final int MOST_SUPPRESSED = 8;

  private final Set<Eventual> unhandled = new LinkedHashSet<>();

  public void add(Operations ops, Eventual promise) {
    ops.budget().allocate(Budget.OBJECT_BYTES, promise);
    unhandled.add(promise);
  }

  public void remove(Eventual promise) {
    unhandled.remove(promise);
  }

  void clear() {
    unhandled.clear();
  }

  /**
   * Gives each to the embedder's handler, or with none throws the first. The caller has the result.
   */
  void report(Operations ops, JsValue result) {
    if (unhandled.isEmpty()) {
      return;
    }
    Iterator<JsException> reasons =
        List.copyOf(unhandled).stream()
            .filter(promise -> !promise.equals(result))
            .map(promise -> Objects.requireNonNull(promise.rejection(ops)))
            .iterator();
    clear();
    Optional<Consumer<JsException>> handler = ops.settings().rejectionHandler();
    if (handler.isPresent()) {
      reasons.forEachRemaining(handler.get());
    } else if (reasons.hasNext()) {
      JsException first = reasons.next();
      for (int i = 0; i < MOST_SUPPRESSED && reasons.hasNext(); i++) {
        first.addSuppressed(reasons.next());
      }
      throw first;
    }
  }
}
