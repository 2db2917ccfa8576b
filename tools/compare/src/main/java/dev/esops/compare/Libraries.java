package dev.esops.compare;

import dev.esops.Edition;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.common.library.StandardLibrary;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.Catalogue;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.StandardRealm;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads how the libraries of two editions differ from their declarations, making no object. */
final class Libraries {
  private final Catalogue earlier;
  private final Catalogue later;
  private final Set<Blueprint> seen = new HashSet<>();
  private final List<Difference> found = new ArrayList<>();

  private Libraries(Catalogue earlier, Catalogue later) {
    this.earlier = earlier;
    this.later = later;
  }

  /** The library of an edition; null if it makes its realms in some other way. */
  static @Nullable Catalogue of(Edition edition) {
    return edition.provider().newRealm(edition.settings()) instanceof StandardRealm realm
        ? realm.catalogue()
        : null;
  }

  /** The members and then the rules. An object that one lacks stands for all its members. */
  static List<Difference> differences(Edition earlier, Edition later) {
    Catalogue before = of(earlier);
    Catalogue after = of(later);
    return before == null || after == null ? List.of() : new Libraries(before, after).compare();
  }

  /** The length of a method; -1 for anything else. */
  static int length(@Nullable Declaration member) {
    return member instanceof Declaration.Method method ? method.function().length() : -1;
  }

  private List<Difference> compare() {
    compare(StandardLibrary.INTRINSICS.global());
    for (Blueprint unnamed : StandardLibrary.INTRINSICS.unnamed()) {
      if (!earlier.members(unnamed).isEmpty() && !later.members(unnamed).isEmpty()) {
        compare(unnamed);
      }
    }
    for (LibraryRule rule : LibraryRule.values()) {
      if (earlier.has(rule) != later.has(rule)) {
        found.add(new Difference.InRule(rule, later.has(rule)));
      }
    }
    return found;
  }

  private void compare(Blueprint owner) {
    if (!seen.add(owner)) {
      return;
    }
    Set<PropertyKey> keys = new LinkedHashSet<>();
    later.members(owner).forEach(member -> keys.add(member.key()));
    earlier.members(owner).forEach(member -> keys.add(member.key()));
    List<Blueprint> shared = new ArrayList<>();
    for (PropertyKey key : keys) {
      Declaration before = earlier.member(owner, key);
      Declaration after = later.member(owner, key);
      if (before == null
          || after == null
          || (length(before) != length(after) && Math.min(length(before), length(after)) >= 0)) {
        found.add(new Difference.InMember(owner, key, before, after));
      } else if (after instanceof Declaration.Link link) {
        shared.add(link.target().get());
      }
    }
    shared.forEach(this::compare);
  }
}
