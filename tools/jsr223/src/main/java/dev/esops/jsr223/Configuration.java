package dev.esops.jsr223;

import dev.esops.Access;
import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.Settings;
import dev.esops.spi.SettingsProvider;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the settings for each call of one engine. It does so late, since a manager hides whatever
 * goes wrong in making an engine.
 */
final class Configuration {
  private static final String SETTINGS = "esops.settings";
  private static final String ACCESS = "esops.access";

  private record Choice(@Nullable Object given, Edition edition) {}

  private final Factory factory;
  private final @Nullable String access = System.getProperty(ACCESS);
  private volatile @Nullable Choice last;

  Configuration(Factory factory) {
    this.factory = factory;
  }

  /** The settings of the installed service, or else the default ones. */
  static Settings provided(@Nullable ClassLoader loader) {
    try {
      List<ServiceLoader.Provider<SettingsProvider>> all =
          ServiceLoader.load(SettingsProvider.class, loader).stream().toList();
      if (all.size() > 1) {
        throw new IllegalArgumentException(
            "Only one SettingsProvider may be installed, but there are "
                + all.stream().map(each -> each.type().getName()).toList());
      }
      return all.isEmpty()
          ? Settings.DEFAULT
          : Objects.requireNonNull(all.get(0).get().settings(), "The SettingsProvider gave null");
    } catch (ServiceConfigurationError broken) {
      throw new IllegalArgumentException(broken.getMessage(), broken);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Comparing settings takes longer than most scripts.
  Scopes scopes(Bindings engineScope, ScriptContext context) {
    Object given = Scopes.attribute(engineScope, context, SETTINGS);
    Choice known = last;
    if (known == null || known.given != given) {
      known = new Choice(given, factory.edition().with(completed(chosen(given))));
      last = known;
    }
    return new Scopes(engineScope, context, known.edition);
  }

  private Settings chosen(@Nullable Object given) {
    if (given == null || JsValue.NULL.equals(given)) {
      return factory.providedSettings();
    }
    if (given instanceof Settings settings) {
      return settings;
    }
    throw new IllegalArgumentException(
        SETTINGS + " must be a Settings, not a " + given.getClass().getName());
  }

  /** Fills in what the host has not chosen. */
  private Settings completed(Settings chosen) {
    Settings settings = chosen.globals().isPresent() ? chosen : chosen.withGlobals(Output.GLOBALS);
    if (access == null || settings.access().isPresent()) {
      return settings;
    }
    for (Access level : Access.values()) {
      if (level.name().equalsIgnoreCase(access.strip())) {
        return settings.withAccess(level);
      }
    }
    throw new IllegalArgumentException(
        "The system property "
            + ACCESS
            + " must be data, members or all, not "
            + Printing.quote(access));
  }
}
