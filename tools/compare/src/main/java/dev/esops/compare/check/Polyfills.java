package dev.esops.compare.check;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** Built-ins that are supplied where an edition lacks them. Immutable. */
final class Polyfills {
  private final BuiltIns builtIns;
  private final Set<String> names;

  Polyfills(BuiltIns builtIns, Set<String> names) {
    this.builtIns = builtIns;
    this.names = Set.copyOf(names);
  }

  /** The built-ins that a user means by {@code Promise}, {@code Promise.*} or {@code .at}. */
  static Set<String> meantBy(BuiltIns builtIns, String written) {
    if (written.endsWith(".*")) {
      String owner = written.substring(0, written.length() - 2);
      return builtIns.names().stream()
          .filter(name -> name.equals(owner) || name.startsWith(owner + "."))
          .collect(Collectors.toSet());
    }
    return builtIns.isKnown(written)
        ? Set.of(written)
        : builtIns.methods(written.startsWith(".") ? written.substring(1) : written);
  }

  Polyfills and(Set<String> more) {
    Set<String> all = new HashSet<>(names);
    all.addAll(more);
    return new Polyfills(builtIns, all);
  }

  /** An object brings the members that came with it, and not those that were added later. */
  boolean supplies(String name) {
    return names.contains(name)
        || (builtIns.comesWithOwner(name) && supplies(BuiltIns.ownerOf(name)));
  }

  /** The editions in which a script finds the built-in. */
  long editionsWith(String name) {
    return !names.isEmpty() && supplies(name) ? EditionSets.ALL : builtIns.editionsWith(name);
  }
}
