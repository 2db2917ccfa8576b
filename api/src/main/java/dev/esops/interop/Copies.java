package dev.esops.interop;

import dev.esops.Operations;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What one evaluation has copied of the caller's objects. Most evaluations have none of this. */
public final class Copies {
  private static final int MOST_SNAPSHOTS = 1024;

  private final Map<Place, Copy> changed = new HashMap<>();

  /** The places that were changed, and those that hold one by way of immutable values. */
  private final Set<Place> diverged = new HashSet<>();

  /** For an allowed object, the properties whose values were changed but not assigned back. */
  private final IdentityHashMap<Object, Set<String>> unsaved = new IdentityHashMap<>(2);

  private final IdentityHashMap<Object, Snapshot> snapshots = new IdentityHashMap<>(2);
  final JavaBytes buffers = new JavaBytes();
  private @Nullable String lastText;

  public boolean hasChanges() {
    return !changed.isEmpty() || !buffers.isEmpty();
  }

  @Nullable Copy of(JavaView view) {
    return changed.isEmpty() ? null : changed.get(new Place(view));
  }

  void add(JavaView view, Copy copy) {
    changed.put(new Place(view), copy);
    JavaView link = view;
    while (link != null && diverged.add(new Place(link))) {
      link = link.holder;
    }
  }

  boolean hasDiverged(JavaView view) {
    return !diverged.isEmpty() && diverged.contains(new Place(view));
  }

  /** The properties of an allowed object that Java does not have as the script does. */
  Set<String> unsavedIn(Object owner) {
    return unsaved.getOrDefault(owner, Set.of());
  }

  void noteUnsaved(ObjectView.Loan loan) {
    unsaved.computeIfAbsent(loan.owner(), owner -> new TreeSet<>()).add(loan.property());
  }

  void noteSaved(Object owner, String property) {
    Set<String> properties = unsaved.get(owner);
    if (properties != null) {
      properties.remove(property);
    }
  }

  /** The collection's elements, shared by all its views until Java code is next called. */
  Snapshot snapshotOf(Operations evaluation, Object origin, Collection<?> collection) {
    Snapshot known = snapshots.get(origin);
    if (known == null || !known.isCurrent(evaluation)) {
      if (snapshots.size() >= MOST_SNAPSHOTS) {
        snapshots.clear();
      }
      known = Snapshot.take(evaluation, collection);
      snapshots.put(origin, known);
    }
    return known;
  }

  /** Whether Java has returned a string other than the last one that was asked about. */
  @SuppressWarnings("ReferenceEquality")
  boolean isNewText(String text) {
    boolean isNew = text != lastText;
    lastText = text;
    return isNew;
  }
}
