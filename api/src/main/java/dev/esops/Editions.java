package dev.esops;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The editions that one class loader provides. Immutable. A provider that fails to load is logged
 * through slf4j and left out.
 */
public final class Editions {
  private static final String JLINK_ADVICE =
      " With jlink, which leaves service providers out, also pass --add-modules dev.esops.es2025.";

  // A cache of what is installed, which cannot change; a failure is not kept.
  private static volatile @Nullable Editions installed;

  private final List<Edition> all;

  private Editions(@Nullable ClassLoader loader) {
    this.all = Discovery.load(loader);
  }

  /**
   * The editions that are on the same class path or module path as this library.
   *
   * @throws IllegalStateException if two of them share a name
   */
  public static Editions installed() {
    Editions found = installed;
    if (found == null) {
      found = new Editions(Editions.class.getClassLoader());
      installed = found;
    }
    return found;
  }

  /**
   * The editions that {@code loader} can see, looked up afresh.
   *
   * @throws IllegalStateException if two of them share a name
   */
  public static Editions load(ClassLoader loader) {
    return new Editions(loader);
  }

  /**
   * Every edition and dialect, oldest first.
   *
   * @throws IllegalStateException naming a dependency to add, if there is none
   */
  public List<Edition> all() {
    if (all.isEmpty()) {
      throw new IllegalStateException(
          "No edition of ECMAScript was found. Add a dependency on one, such as dev.esops:esops-edition-es2025."
              + (Editions.class.getModule().isNamed() ? JLINK_ADVICE : ""));
    }
    return all;
  }

  /** The editions of ECMA-262 itself, oldest first, with no plugin's edition or dialect. */
  public List<Edition> standard() {
    return all.stream().filter(Edition::isStandard).toList();
  }

  /** The edition with this id or alias, in any case, if there is one. */
  public Optional<Edition> find(String name) {
    for (Edition edition : all) {
      if (edition.isNamed(name)) {
        return Optional.of(edition);
      }
    }
    return Optional.empty();
  }

  /**
   * The edition with this id or alias, in any case.
   *
   * @throws IllegalArgumentException listing the known ids, if there is none
   */
  public Edition get(String name) {
    Optional<Edition> found = find(name);
    if (found.isEmpty()) {
      throw new IllegalArgumentException(
          "Unknown edition "
              + Printing.quote(Printing.shorten(name))
              + ". Known editions: "
              + String.join(", ", all().stream().map(Edition::id).toList()));
    }
    return found.get();
  }

  /**
   * The editions that the names stand for, in the order given and without repeats. A name is an id,
   * an alias, a range such as {@code es2015..es2020}, or several of those with commas between them.
   * A range includes both its ends, and either end may be left out. Between its ends it has no
   * plugin's edition.
   *
   * @throws IllegalArgumentException for an unknown id, or a range that runs backwards
   */
  public List<Edition> select(String... names) {
    Set<Edition> found = new LinkedHashSet<>();
    for (String list : names) {
      for (String name : list.split(",", -1)) {
        int dots = name.indexOf("..");
        if (dots < 0) {
          found.add(get(name.strip()));
        } else {
          found.addAll(range(name.substring(0, dots).strip(), name.substring(dots + 2).strip()));
        }
      }
    }
    return List.copyOf(found);
  }

  /**
   * The default edition, which is the newest of the {@linkplain #standard standard's}. A plugin's
   * edition is the default only where none of those is installed, and a dialect never is.
   */
  public Edition newest() {
    Edition newest = all().get(0);
    for (Edition edition : all) {
      if (edition.isStandard() || (!newest.isStandard() && edition.base().isEmpty())) {
        newest = edition;
      }
    }
    return newest;
  }

  private List<Edition> range(String first, String last) {
    int since = first.isEmpty() ? Integer.MIN_VALUE : yearOfEnd(first);
    int until = last.isEmpty() ? Integer.MAX_VALUE : yearOfEnd(last);
    if (since > until) {
      throw new IllegalArgumentException(
          "A range starts with the older edition: " + get(last) + ".." + get(first));
    }
    return all().stream()
        .filter(each -> each.isStandard() || each.isNamed(first) || each.isNamed(last))
        .filter(each -> since <= each.year() && each.year() <= until)
        .toList();
  }

  private int yearOfEnd(String name) {
    Edition end = get(name);
    if (end.base().isPresent()) {
      throw new IllegalArgumentException(end + " is a dialect, so it cannot end a range");
    }
    return end.year();
  }
}
