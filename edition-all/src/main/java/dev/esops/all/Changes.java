package dev.esops.all;

import dev.esops.Capability;
import dev.esops.common.Library;
import dev.esops.common.LibraryRule;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/** What an edition added to the one before it, and what it removed. Immutable. */
public record Changes(
    Set<Capability> added,
    Set<Capability> removed,
    Set<LibraryRule> addedRules,
    Set<LibraryRule> removedRules) {
  static final Changes NONE = new Changes(Set.of(), Set.of(), Set.of(), Set.of());

  /** The way back, to the edition before. */
  public Changes undone() {
    return new Changes(
        /* added= */ removed,
        /* removed= */ added,
        /* addedRules= */ removedRules,
        /* removedRules= */ addedRules);
  }

  Changes adding(Capability... capabilities) {
    return new Changes(union(added, capabilities), removed, addedRules, removedRules);
  }

  Changes removing(Capability... capabilities) {
    return new Changes(added, union(removed, capabilities), addedRules, removedRules);
  }

  Changes adding(LibraryRule... rules) {
    return new Changes(added, removed, union(addedRules, rules), removedRules);
  }

  Changes removing(LibraryRule... rules) {
    return new Changes(added, removed, addedRules, union(removedRules, rules));
  }

  Library applyTo(Library library) {
    return library.withRules(addedRules, removedRules);
  }

  private static <T> Set<T> union(Set<T> some, T[] more) {
    Set<T> all = new HashSet<>(some);
    Collections.addAll(all, more);
    return Collections.unmodifiableSet(all);
  }
}
