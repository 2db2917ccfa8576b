package dev.esops.guice;

import com.google.inject.Binder;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.TypeLiteral;
import com.google.inject.name.Names;
import dev.esops.Edition;
import dev.esops.Editions;
import dev.esops.Operations;
import dev.esops.Settings;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Binds the chosen edition as {@code Edition} and {@code Operations}, every edition as
 * {@code @Named(id) Edition}, and all of them, oldest first, as {@code Set<Edition>} and {@code
 * Map<String, Edition>}. A wrong id, or two modules with different settings, fail when the injector
 * is created.
 *
 * <pre>{@code
 * Injector injector = Guice.createInjector(EditionsModule.defaultingTo("es2019"));
 * }</pre>
 */
public final class EditionsModule implements Module {
  private final @Nullable String defaultId;
  private final @Nullable Editions editions;
  private final Settings settings;

  private EditionsModule(
      @Nullable String defaultId, @Nullable Editions editions, Settings settings) {
    this.defaultId = defaultId;
    this.editions = editions;
    this.settings = settings;
  }

  /** A module whose default is the edition with this id or alias. */
  public static EditionsModule defaultingTo(String id) {
    return new EditionsModule(Objects.requireNonNull(id), null, Settings.DEFAULT);
  }

  /** A module whose default is the newest edition. */
  public static EditionsModule defaultingToNewest() {
    return new EditionsModule(null, null, Settings.DEFAULT);
  }

  /** A copy that binds these editions in place of the installed ones. */
  public EditionsModule from(Editions editions) {
    return new EditionsModule(defaultId, editions, settings);
  }

  /** A copy whose editions all have these settings. */
  public EditionsModule with(Settings settings) {
    return new EditionsModule(defaultId, editions, settings);
  }

  @Override
  public void configure(Binder binder) {
    Map<String, Edition> byId = new LinkedHashMap<>();
    String chosen;
    try {
      Editions found = editions != null ? editions : Editions.installed();
      found.all().forEach(edition -> byId.put(edition.id(), edition.with(settings)));
      chosen = (defaultId != null ? found.get(defaultId) : found.newest()).id();
    } catch (IllegalArgumentException | IllegalStateException unknown) {
      binder.addError("%s", unknown.getMessage());
      return;
    }
    // Editions are equal by id, so Guice would take two modules for one and drop one's settings.
    binder
        .bind(Settings.class)
        .annotatedWith(Names.named("EditionsModule: install one, or give all the same settings"))
        .toInstance(settings);
    byId.forEach(
        (id, edition) ->
            binder.bind(Edition.class).annotatedWith(Names.named(id)).toInstance(edition));
    binder.bind(Edition.class).to(Key.get(Edition.class, Names.named(chosen)));
    binder.bind(Operations.class).to(Edition.class);
    binder
        .bind(new TypeLiteral<Set<Edition>>() {})
        .toInstance(Collections.unmodifiableSet(new LinkedHashSet<>(byId.values())));
    binder
        .bind(new TypeLiteral<Map<String, Edition>>() {})
        .toInstance(Collections.unmodifiableMap(byId));
  }
}
