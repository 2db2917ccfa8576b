package dev.esops.common;

import dev.esops.Settings;
import dev.esops.UnsupportedException;
import dev.esops.common.library.StandardLibrary;
import dev.esops.common.realm.Catalogue;
import dev.esops.common.realm.StandardRealm;
import dev.esops.spi.Realm;
import java.util.Set;

/**
 * An edition's built-in library: which members it has, and by which rules. Immutable. Start from
 * {@link #asOf}, and add or remove built-ins with {@link LibraryChanges}.
 */
public final class Library {

  private static final int FIRST_YEAR = 1997;

  private final Catalogue catalogue;

  private Library(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /**
   * The built-ins that the standard had in {@code year}.
   *
   * @throws IllegalArgumentException for a year before 1997
   */
  public static Library asOf(int year, NumericGrammar grammar, Set<LibraryRule> rules) {
    return new Library(new Catalogue(StandardLibrary.INTRINSICS, checked(year), grammar, rules));
  }

  /**
   * The library that a realm is from, which is how a derived edition gets its base's.
   *
   * @throws UnsupportedException if the realm does not come from a library
   */
  public static Library of(Realm realm) {
    return new Library(standard(realm).catalogue());
  }

  /**
   * This library's rules and changes, over the built-ins that the standard had in {@code year}.
   *
   * @throws IllegalArgumentException for a year before 1997
   */
  public Library withYear(int year) {
    return new Library(catalogue.asOf(checked(year)));
  }

  /** This library, reading numbers by another grammar. */
  public Library withGrammar(NumericGrammar grammar) {
    return new Library(catalogue.with(grammar));
  }

  /**
   * This library with rules added and removed.
   *
   * @throws IllegalArgumentException naming a rule to add that it has, or to remove that it lacks
   */
  public Library withRules(Set<LibraryRule> added, Set<LibraryRule> removed) {
    Catalogue changed = catalogue;
    for (LibraryRule rule : removed) {
      if (!catalogue.has(rule)) {
        throw new IllegalArgumentException("The library has no rule " + rule + " to remove");
      }
      changed = changed.with(rule, false);
    }
    for (LibraryRule rule : added) {
      if (catalogue.has(rule)) {
        throw new IllegalArgumentException("The library already has the rule " + rule);
      }
      changed = changed.with(rule, true);
    }
    return new Library(changed);
  }

  /**
   * This library with built-ins added or removed.
   *
   * @throws IllegalArgumentException naming an owner or a member that it does not have
   */
  public Library with(LibraryChanges changes) {
    return new Library(changes.applyTo(catalogue));
  }

  /** A new realm. Each object and function in it is made when first used. */
  public Realm newRealm(Settings settings) {
    return new StandardRealm(catalogue, settings);
  }

  static StandardRealm standard(Realm realm) {
    if (!(realm instanceof StandardRealm standard)) {
      throw new UnsupportedException("Only the built-ins of a Library can be changed");
    }
    return standard;
  }

  /** An edition's number, such as 6, would otherwise give a library with nothing in it. */
  private static int checked(int year) {
    if (year < FIRST_YEAR) {
      throw new IllegalArgumentException("The year must be 1997 or later, not " + year);
    }
    return year;
  }
}
