package dev.esops.interop;

import dev.esops.JsValue;
import dev.esops.LimitException;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.spi.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds which Java objects a script has changed, in themselves or at any depth inside. */
final class Changes {
  private static final class Visit {
    final JavaView view;
    final List<Visit> holders = new ArrayList<>(1);
    boolean changed;

    Visit(JavaView view) {
      this.view = view;
      this.changed = view.isChanged();
    }
  }

  private final Budget budget;
  private final Map<JavaView, Visit> visits = new HashMap<>();
  private final Deque<Visit> unexplored = new ArrayDeque<>();

  Changes(Budget budget) {
    this.budget = budget;
  }

  /** Whether the view's evaluation has written to any Java object. */
  static boolean arePossibleIn(JavaView view) {
    Operations evaluation = view.evaluation();
    Copies copies = evaluation == null ? null : Internals.ACCESS.copiesIfMade(evaluation);
    return copies != null && copies.hasChanges();
  }

  /** The view of a member, if it has one. */
  static @Nullable JavaView viewOf(JavaView holder, @Nullable Object member) {
    if (member == null || member instanceof String || member instanceof Number) {
      return null;
    }
    try {
      JsValue value = holder.read(member);
      return value instanceof JavaView view ? view : null;
    } catch (LimitException limit) {
      throw limit;
    } catch (RuntimeException unreadable) {
      return null; // No script can have changed anything by way of it.
    }
  }

  boolean reach(JavaView view) {
    Visit start = visit(view);
    for (Visit holder = unexplored.poll(); holder != null; holder = unexplored.poll()) {
      for (Object member : holder.view.members()) {
        budget.spend(1);
        JavaView inner = viewOf(holder.view, member);
        if (inner != null) {
          link(holder, visit(inner));
        }
      }
    }
    return start.changed;
  }

  private Visit visit(JavaView view) {
    Visit visit = visits.get(view);
    if (visit == null) {
      budget.allocate(3 * Budget.OBJECT_BYTES, this);
      visit = new Visit(view);
      visits.put(view, visit);
      if (!visit.changed) {
        unexplored.add(visit);
      }
    }
    return visit;
  }

  private void link(Visit holder, Visit inner) {
    if (!inner.changed) {
      budget.allocate(Copies.SLOT_BYTES, this);
      inner.holders.add(holder);
      return;
    }
    Deque<Visit> affected = new ArrayDeque<>(List.of(holder));
    for (Visit next = affected.poll(); next != null; next = affected.poll()) {
      if (!next.changed) {
        next.changed = true;
        affected.addAll(next.holders);
      }
    }
  }
}
