package dev.esops.compare.check;

import dev.esops.Edition;
import dev.esops.JsString;
import dev.esops.common.library.StandardLibrary;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.Catalogue;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.StandardRealm;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Which editions declare each built-in, by a name such as {@code Array.prototype.at}. Immutable.
 */
final class BuiltIns {
  /** The name of the global object. */
  static final String GLOBAL = "";

  static final String PROTOTYPE = ".prototype";

  private static final int ANY_YEAR = 9999;

  private final Map<String, Long> editionsByName = new HashMap<>();
  private final Map<String, Long> editionsByWord = new HashMap<>();
  private final Map<String, Set<String>> methodsByKey = new HashMap<>();

  BuiltIns(EditionSets editions) {
    Map<Edition, Set<String>> declared = new HashMap<>();
    Set<String> known = new TreeSet<>();
    for (Edition edition : editions.members) {
      if (edition.provider().newRealm(edition.settings()) instanceof StandardRealm realm) {
        Set<String> names = namesIn(realm.catalogue());
        declared.put(edition, names);
        known.addAll(names);
        if (edition.equals(editions.newest())) {
          // So that nothing passes just because the edition that added it is not installed.
          known.addAll(namesIn(realm.catalogue().asOf(ANY_YEAR)));
        }
      } else if (edition.equals(editions.target)) {
        throw new IllegalArgumentException(
            edition + " does not declare its built-ins with a Library, so they cannot be checked");
      }
    }
    for (String name : known) {
      long set = editions.where(each -> declared.getOrDefault(each, known).contains(name));
      editionsByName.put(name, set);
      editionsByWord.merge(keyOf(name).toLowerCase(Locale.ROOT), set, (a, b) -> a | b);
    }
  }

  static String join(String owner, String key) {
    return owner.isEmpty() ? key : owner + "." + key;
  }

  static String ownerOf(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  static String keyOf(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  Set<String> names() {
    return editionsByName.keySet();
  }

  boolean isKnown(String name) {
    return editionsByName.containsKey(name);
  }

  /** The editions that have it; all, for a name that none declares. */
  long editionsWith(String name) {
    return editionsByName.getOrDefault(name, EditionSets.ALL);
  }

  /** The editions with any built-in whose last name, in lower case, is this word. */
  long editionsWithWord(String word) {
    return editionsByWord.getOrDefault(word, EditionSets.ALL);
  }

  /** Whether every edition that has its owner has it too, as with {@code Promise.all}. */
  boolean comesWithOwner(String name) {
    String owner = ownerOf(name);
    return !owner.isEmpty() && (editionsWith(owner) & ~editionsWith(name)) == 0;
  }

  /** The methods of prototypes that have this key, in alphabetical order. */
  Set<String> methods(String key) {
    return methodsByKey.getOrDefault(key, Set.of());
  }

  private Set<String> namesIn(Catalogue catalogue) {
    Set<String> names = new HashSet<>();
    list(catalogue, StandardLibrary.INTRINSICS.global(), GLOBAL, names);
    for (Blueprint unnamed : StandardLibrary.INTRINSICS.unnamed()) {
      if (!catalogue.members(unnamed).isEmpty()) {
        String title = unnamed.title().replace("%", "");
        names.add(title);
        list(catalogue, unnamed, title, names);
      }
    }
    return names;
  }

  private void list(Catalogue catalogue, Blueprint owner, String title, Set<String> names) {
    for (Declaration member : catalogue.members(owner)) {
      if (!(member.key() instanceof JsString text) || text.value().equals("constructor")) {
        continue;
      }
      String name = join(title, text.value());
      names.add(name);
      if (member instanceof Declaration.Link link) {
        if (!link.target().get().equals(owner)) {
          list(catalogue, link.target().get(), name, names);
        }
      } else if (title.endsWith(PROTOTYPE)
          && !(member instanceof Declaration.Accessor || member instanceof Declaration.Value)) {
        methodsByKey.computeIfAbsent(text.value(), unused -> new TreeSet<>()).add(name);
      }
    }
  }
}
