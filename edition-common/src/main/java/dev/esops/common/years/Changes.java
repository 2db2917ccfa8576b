package dev.esops.common.years;

import dev.esops.Capability;
import dev.esops.common.LibraryRule;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an edition added to the one before it, and what it removed. Immutable. */
public final class Changes {
  static final Changes NONE = new Changes(null, Delta.none(), Delta.none());

  /** What joins a set, and what leaves it. */
  public record Delta<T>(Set<T> added, Set<T> removed) {
    /** The way back. */
    public Delta<T> undone() {
      return new Delta<>(/* added= */ removed, /* removed= */ added);
    }

    private static <T> Delta<T> none() {
      return new Delta<>(Set.of(), Set.of());
    }

    private Delta<T> adding(T[] more) {
      return new Delta<>(union(added, more), removed);
    }

    private Delta<T> removing(T[] more) {
      return new Delta<>(added, union(removed, more));
    }

    private Set<T> applyTo(Set<T> all) {
      all.removeAll(removed);
      all.addAll(added);
      return all;
    }

    private static <T> Set<T> union(Set<T> some, T[] more) {
      Set<T> all = new HashSet<>(some);
      Collections.addAll(all, more);
      return Collections.unmodifiableSet(all);
    }
  }

  private final @Nullable Changes earlier;
  private final Delta<Capability> language;
  private final Delta<LibraryRule> library;

  private Changes(
      @Nullable Changes earlier, Delta<Capability> language, Delta<LibraryRule> library) {
    this.earlier = earlier;
    this.language = language;
    this.library = library;
  }

  static Changes since(Changes earlier) {
    return new Changes(earlier, Delta.none(), Delta.none());
  }

  Changes adding(Capability... capabilities) {
    return new Changes(earlier, language.adding(capabilities), library);
  }

  Changes removing(Capability... capabilities) {
    return new Changes(earlier, language.removing(capabilities), library);
  }

  Changes adding(LibraryRule... rules) {
    return new Changes(earlier, language, library.adding(rules));
  }

  Changes removing(LibraryRule... rules) {
    return new Changes(earlier, language, library.removing(rules));
  }

  /** The types, operations, operators and features that came and went. */
  public Delta<Capability> language() {
    return language;
  }

  /** The rules of the library that came and went. */
  public Delta<LibraryRule> library() {
    return library;
  }

  /** The way back, to the edition before. */
  public Changes undone() {
    return new Changes(this, language.undone(), library.undone());
  }

  /** A new set of every type, operation, operator and feature that there is after these changes. */
  public Set<Capability> capabilities() {
    return language.applyTo(earlier == null ? new HashSet<>() : earlier.capabilities());
  }

  /** A new set of every rule that the library has after these changes. */
  public Set<LibraryRule> rules() {
    return library.applyTo(earlier == null ? new HashSet<>() : earlier.rules());
  }
}
