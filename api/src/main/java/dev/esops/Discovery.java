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
          .thenComparing(edition -> edition.base().isPresent())
          .thenComparing(Edition::id);

  /**
   * Our own providers. A shaded jar that did not merge its service files has all their classes, but
   * lists only one module's.
   */
  private static final List<String> OURS =
      List.of(
          "dev.esops.es1.Es1Provider",
          "dev.esops.es1.Es3Provider",
          "dev.esops.es5.Es5Provider",
          "dev.esops.es2019.Es2019Provider",
          "dev.esops.es2025.Es2025Provider");

  private final List<Edition> editions = new ArrayList<>();
  private final Map<String, Edition> byName = new HashMap<>();

  private Discovery() {}

  static List<Edition> load(@Nullable ClassLoader loader) {
    Discovery discovery = new Discovery();
    List<EditionProvider> waiting = instantiate(ServiceLoader.load(EditionProvider.class, loader));
    addUnlisted(loader, waiting);
    // A dialect waits for its base, which may be another dialect.
    for (int before = -1; before != waiting.size(); ) {
      before = waiting.size();
      waiting.removeIf(discovery::settle);
    }
    for (EditionProvider orphan : waiting) {
      report(
          "The dialect "
              + orphan.id()
              + " is left out: its base, "
              + ((Dialect) orphan).baseId()
              + ", was not found",
          null);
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

  private static void addUnlisted(@Nullable ClassLoader loader, List<EditionProvider> providers) {
    List<String> unlisted = new ArrayList<>(OURS);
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
        // Most programs depend on one edition.
      } catch (ReflectiveOperationException | ClassCastException | LinkageError broken) {
        report("The edition " + name + " is left out: " + broken, broken);
      }
    }
  }

  /** Adds or rejects the provider; false if it must wait. */
  private boolean settle(EditionProvider provider) {
    Edition base = provider instanceof Dialect dialect ? byName.get(fold(dialect.baseId())) : null;
    if (base == null && provider instanceof Dialect) {
      return false;
    }
    Edition edition;
    List<String> names = new ArrayList<>();
    try {
      edition = Edition.linked(provider, base);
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

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** The logger is fetched here, so that a clean start never pays for starting one. */
  private static void report(String message, @Nullable Throwable cause) {
    LoggerFactory.getLogger(Editions.class).warn(message, cause);
  }
}
