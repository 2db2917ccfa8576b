package dev.esops;

import dev.esops.internal.SpiInternals;
import dev.esops.spi.DerivedEdition;
import dev.esops.spi.Dialect;
import dev.esops.spi.EditionProvider;
import dev.esops.spi.Realm;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One edition of ECMA-262, and the place to start. Immutable and thread-safe.
 *
 * <pre>{@code
 * Edition es5 = Edition.of("es5");
 * es5.looselyEqual(42, "42");   // true
 * es5.toNumber("0b11");         // NaN; 3 in es2019
 * es5.toString(2e23);           // "2e+23"
 * }</pre>
 *
 * <p>The static methods see the editions that are beside this library on the class path or module
 * path. {@link Editions} looks elsewhere, and {@link EditionProvider} says how to add one.
 */
public final class Edition extends Operations {
  private final CapabilitySet capabilities;
  private final @Nullable Edition base;

  private Edition(EditionProvider provider, @Nullable Edition base) {
    super(provider, Settings.DEFAULT);
    this.capabilities = new CapabilitySet(provider.capabilities());
    this.base = base;
  }

  private Edition(Edition original, Settings settings) {
    super(original.provider, settings);
    this.capabilities = original.capabilities;
    this.base = original.base;
  }

  /**
   * The edition with this id or alias, in any case.
   *
   * @throws IllegalArgumentException listing the known ids, if there is none
   */
  public static Edition of(String name) {
    return Editions.installed().get(name);
  }

  /**
   * The edition for a provider that you have created yourself. Any edition that it builds on is
   * looked up by {@link #of(String)}.
   */
  public static Edition of(EditionProvider provider) {
    Map<String, Edition> needed = new HashMap<>();
    for (String id : neededBy(provider)) {
      needed.put(id, of(id));
    }
    return linked(provider, needed);
  }

  /** Every edition and dialect, oldest first. */
  public static List<Edition> all() {
    return Editions.installed().all();
  }

  /** The editions of ECMA-262 itself, oldest first, with no plugin's edition or dialect. */
  public static List<Edition> standard() {
    return Editions.installed().standard();
  }

  /**
   * The editions with these names, or in ranges such as {@code es5..es2020}: {@link
   * Editions#select}.
   */
  public static List<Edition> select(String... names) {
    return Editions.installed().select(names);
  }

  /** The default edition: {@link Editions#newest}. */
  public static Edition newest() {
    return Editions.installed().newest();
  }

  /** Runs {@code work} under {@link #all} editions. */
  public static <T extends @Nullable Object> Comparison<T> compare(Function<Operations, T> work) {
    return Comparison.of(all(), work);
  }

  /** {@code needed} has an edition for each id that is {@link #neededBy} the provider. */
  static Edition linked(EditionProvider provider, Map<String, Edition> needed) {
    if (provider instanceof Dialect dialect) {
      Edition base = Objects.requireNonNull(needed.get(dialect.baseId()));
      dialect.linkTo(base.provider);
      return new Edition(provider, base);
    }
    if (provider instanceof DerivedEdition derived) {
      derived.linkTo(needed);
    }
    return new Edition(provider, null);
  }

  /** The ids of what a dialect or a derived edition must be linked to. */
  static List<String> neededBy(EditionProvider provider) {
    if (provider instanceof Dialect dialect) {
      return List.of(dialect.baseId());
    }
    return provider instanceof DerivedEdition derived ? derived.neededIds() : List.of();
  }

  /** The short name, such as {@code es5}. */
  public String id() {
    return provider.id();
  }

  /** The full name. */
  public String title() {
    return provider.title();
  }

  /** The year of publication. */
  public int year() {
    return provider.year();
  }

  /** The other names that it is found by. */
  public List<String> aliases() {
    return provider.aliases();
  }

  /** Whether it is an edition of ECMA-262 itself, and not a plugin's edition or a dialect. */
  public boolean isStandard() {
    return provider.isStandard();
  }

  /** The edition that this one changes, if it is a dialect. */
  public Optional<Edition> base() {
    return Optional.ofNullable(base);
  }

  /** Whether it has this type, operation, operator or feature. Using one it lacks is refused. */
  public boolean supports(Capability capability) {
    return capabilities.contains(capability);
  }

  /** The same edition with other limits, time zone, adapters or listener. */
  public Edition with(Settings settings) {
    return new Edition(this, settings);
  }

  /**
   * Operations that share one new realm, so that a script sees the globals that earlier ones left.
   * An edition by itself uses a new realm for each call. Only one thread may use the result at a
   * time: a second gets an {@link IllegalStateException}.
   */
  public Operations withNewRealm() {
    return withRealm(realm());
  }

  /**
   * Operations that go on using an existing realm, under this edition's settings.
   *
   * @throws IllegalArgumentException if the realm belongs to another edition
   */
  public Operations withRealm(Realm kept) {
    Edition owner = SpiInternals.ACCESS.claim(kept, this);
    if (!equals(owner)) {
      throw new IllegalArgumentException(
          "This realm belongs to " + owner + ", so it cannot be used under " + this);
    }
    SpiInternals.ACCESS.keep(kept);
    return new Operations(this, kept, /* running= */ false, null);
  }

  /** The plugin that implements this edition, for an evaluator or a test kit. */
  public EditionProvider provider() {
    return provider;
  }

  /** Whether the other edition has the same id, whatever its settings. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Edition edition && id().equals(edition.id());
  }

  @Override
  public int hashCode() {
    return id().hashCode();
  }

  /** The id. */
  @Override
  public String toString() {
    return id();
  }

  /** Whether this is its id or one of its aliases, in any case. */
  public boolean isNamed(String name) {
    for (String alias : aliases()) {
      if (alias.equalsIgnoreCase(name)) {
        return true;
      }
    }
    return id().equalsIgnoreCase(name);
  }
}
