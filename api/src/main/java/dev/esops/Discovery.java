package dev.esops;

import dev.esops.spi.Dialect;
import dev.esops.spi.EditionProvider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Turns a service loader's providers into editions, going on past any that are broken. */
final class Discovery {
  /** A loader that cannot read its own index fails the same way for ever. */
  private static final int MAX_FAILURES = 100;

  private static final Comparator<Edition> BY_AGE =
      Comparator.comparingInt(Edition::year)
          .thenComparing(Discovery::rank)
          .thenComparing(Edition::id);

  /**
   * Our own providers, by module. A shaded jar that did not merge its service files has all their
   * classes, but lists only one module's.
   */
  private static final List<List<String>> OURS =
      List.of(
          List.of("dev.esops.es1.Es1Provider", "dev.esops.es1.Es3Provider"),
          List.of("dev.esops.es5.Es5Provider"),
          List.of("dev.esops.es2019.Es2019Provider"),
          List.of("dev.esops.es2025.Es2025Provider"),
          List.of(
              "dev.esops.all.es2.Es2Provider",
              "dev.esops.all.es2016.BeforeEs2016",
              "dev.esops.all.es2017.BeforeEs2017",
              "dev.esops.all.es2018.BeforeEs2018",
              "dev.esops.all.es2019.BeforeEs2019",
              "dev.esops.all.es2021.BeforeEs2021",
              "dev.esops.all.es2022.BeforeEs2022",
              "dev.esops.all.es2023.BeforeEs2023",
              "dev.esops.all.es2024.BeforeEs2024",
              "dev.esops.all.es2025.BeforeEs2025",
              "dev.esops.all.es2026.Es2026Provider"));

  private final List<Edition> editions = new ArrayList<>();
  private final Map<String, Edition> byName = new HashMap<>();

  private Discovery() {}

  static List<Edition> load(@Nullable ClassLoader loader) {
    Discovery discovery = new Discovery();
    List<EditionProvider> waiting = instantiate(ServiceLoader.load(EditionProvider.class, loader));
    for (List<String> module : OURS) {
      addUnlisted(module, loader, waiting);
    }
    // A dialect or derived edition waits for those that it needs, which may be waiting too.
    for (int before = -1; before != waiting.size(); ) {
      before = waiting.size();
      waiting.removeIf(discovery::settle);
    }
    for (EditionProvider orphan : waiting) {
      discovery.reportOrphan(orphan);
    }
    discovery.editions.sort(BY_AGE);
    return List.copyOf(discovery.editions);
  }

  private static List<EditionProvider> instantiate(ServiceLoader<EditionProvider> loader) {
    List<EditionProvider> providers = new ArrayList<>();
    Iterator<EditionProvider> found = loader.iterator();
    for (int failures = 0; failures < MAX_FAILURES; ) {
      try {
        if (!found.hasNext()) {
          break;
        }
        providers.add(found.next());
      } catch (ServiceConfigurationError | LinkageError broken) {
        failures++;
        report("An edition is left out: " + broken.getMessage(), broken);
      }
    }
    return providers;
  }

  private static void addUnlisted(
      List<String> module, @Nullable ClassLoader loader, List<EditionProvider> providers) {
    List<String> unlisted = new ArrayList<>(module);
    for (EditionProvider listed : providers) {
      unlisted.remove(listed.getClass().getName());
    }
    for (String name : unlisted) {
      try {
        Class<?> type = Class.forName(name, /* initialize= */ false, loader);
        if (!type.getModule().isNamed()) {
          providers.add(type.asSubclass(EditionProvider.class).getConstructor().newInstance());
        }
      } catch (ClassNotFoundException notInstalled) {
        // Most programs depend on one module, and the rest of this one is missing too.
        return;
      } catch (ReflectiveOperationException | ClassCastException | LinkageError broken) {
        report("The edition " + name + " is left out: " + broken, broken);
      }
    }
  }

  /** Adds or rejects the provider; false if it must wait. */
  private boolean settle(EditionProvider provider) {
    Edition edition;
    List<String> names = new ArrayList<>();
    try {
      Map<String, Edition> needed = new HashMap<>();
      for (String id : Edition.neededBy(provider)) {
        Edition found = byName.get(fold(id));
        if (found == null) {
          return false;
        }
        needed.put(id, found);
      }
      edition = Edition.linked(provider, needed);
      names.add(fold(edition.id()));
      edition.aliases().forEach(alias -> names.add(fold(alias)));
      if (names.contains("") || edition.title().isBlank() || edition.year() <= 0) {
        throw new IllegalStateException("it needs an id, a title and a year");
      }
    } catch (RuntimeException | LinkageError broken) {
      report("The edition " + provider.getClass().getName() + " is left out: " + broken, broken);
      return true;
    }
    for (String name : names) {
      Edition other = byName.put(name, edition);
      if (other != null && other.provider != provider) {
        throw new IllegalStateException(
            "Two editions are named "
                + name
                + ": "
                + other.provider.getClass().getName()
                + " and "
                + provider.getClass().getName()
                + ". Remove one of them.");
      }
    }
    editions.add(edition);
    return true;
  }

  private void reportOrphan(EditionProvider orphan) {
    List<String> needed = Edition.neededBy(orphan);
    String missing =
        needed.stream().filter(id -> !byName.containsKey(fold(id))).findFirst().orElseThrow();
    report(
        "The %s %s is left out: %s, %s, was not found"
            .formatted(
                orphan instanceof Dialect ? "dialect" : "edition",
                orphan.id(),
                missing.equals(needed.get(0)) ? "its base" : "an edition that it borrows from",
                missing),
        null);
  }

  /** Within a year the standard comes first, and dialects last. */
  private static int rank(Edition edition) {
    return edition.isStandard() ? 0 : edition.base().isEmpty() ? 1 : 2;
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** The logger is fetched here, so that a clean start never pays for starting one. */
  private static void report(String message, @Nullable Throwable cause) {
    LoggerFactory.getLogger(Editions.class).warn(message, cause);
  }
}
