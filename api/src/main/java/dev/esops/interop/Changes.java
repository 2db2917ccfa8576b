package dev.esops.interop;

import dev.esops.JsObject;
import dev.esops.LimitException;
import dev.esops.spi.Budget;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds which Java objects a script has changed, in themselves or at any depth inside. */
final class Changes {
  /** One Java object, in any place that has not {@linkplain JavaView#hasDiverged diverged}. */
  private static final class Visit {
    final JavaView view;
    final List<Visit> holders = new ArrayList<>(1);
    boolean changed;

    Visit(JavaView view) {
      this.view = view;
    }
  }

  private final Budget budget;
  private final IdentityHashMap<Object, Visit> visits = new IdentityHashMap<>();
  private final Deque<Visit> unexplored = new ArrayDeque<>();

  Changes(Budget budget) {
    this.budget = budget;
  }

  /** Whether the view's evaluation has written to any Java object. */
  static boolean arePossibleIn(JavaView view) {
    Copies copies = view.copies();
    return copies != null && copies.hasChanges();
  }

  /** The view for a member, if it has one; or its ArrayBuffer, if that has been changed. */
  static @Nullable JsObject objectOf(JavaView holder, @Nullable Object member, Object key) {
    if (member == null
        || member instanceof CharSequence
        || member instanceof Number
        || member instanceof Boolean) {
      return null;
    }
    if (member instanceof ByteBuffer) {
      Copies copies = holder.copies();
      return copies == null ? null : copies.buffers.changedCopyOf(member);
    }
    try {
      return holder.read(member, key) instanceof JavaView view ? view : null;
    } catch (LimitException limit) {
      throw limit;
    } catch (RuntimeException unreadable) {
      return null; // No script can have changed anything by way of it.
    }
  }

  /** The first property of an allowed object whose value a script has changed; or null. */
  static @Nullable String unsavedIn(JavaView view) {
    Copies copies = view.copies();
    return copies == null ? null : copies.unsavedIn(view.origin).stream().findFirst().orElse(null);
  }

  boolean reach(JavaView view) {
    if (isKnownChanged(view)) {
      return true;
    }
    Visit start = visit(view);
    for (Visit holder = unexplored.poll(); holder != null; holder = unexplored.poll()) {
      for (Object member : holder.view.members()) {
        budget.spend(1);
        // A change in an immutable member would have made its holder diverge, so any key will do.
        JsObject inner = objectOf(holder.view, member, this);
        if (inner instanceof JavaView unknown && !isKnownChanged(unknown)) {
          link(holder, visit(unknown));
        } else if (inner != null) {
          markChanged(holder);
        }
      }
    }
    return start.changed;
  }

  private static boolean isKnownChanged(JavaView view) {
    return (view instanceof ObjectView object && object.type.isAllowed && object.isOpaque())
        ? unsavedIn(view) != null
        : view.hasDiverged();
  }

  private Visit visit(JavaView view) {
    Visit visit = visits.get(view.origin);
    if (visit == null) {
      budget.allocate(3 * Budget.OBJECT_BYTES, this);
      visit = new Visit(view);
      visits.put(view.origin, visit);
      unexplored.add(visit);
    }
    return visit;
  }

  private void link(Visit holder, Visit inner) {
    if (inner.changed) {
      markChanged(holder);
    } else {
      budget.allocate(Charges.SLOT_BYTES, this);
      inner.holders.add(holder);
    }
  }

  private static void markChanged(Visit holder) {
    Deque<Visit> affected = new ArrayDeque<>(List.of(holder));
    for (Visit next = affected.poll(); next != null; next = affected.poll()) {
      if (!next.changed) {
        next.changed = true;
        affected.addAll(next.holders);
      }
    }
  }
}
