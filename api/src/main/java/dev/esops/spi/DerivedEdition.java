package dev.esops.spi;

import dev.esops.Capability;
import dev.esops.Editions;
import dev.esops.Settings;
import dev.esops.trace.Clause;
import dev.esops.trace.Renumbering;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An edition with a text of its own, written as its differences from another. It runs its base's
 * algorithms, but its traces show its own numbers, links and steps, which it gives as {@linkplain
 * #textChanges data}. It overrides an algorithm only where the logic or the shape differs, and
 * {@code super} is then the base's version.
 *
 * <p>Unlike a {@link Dialect}, it stands beside the published editions: it may be the newest, and
 * it keeps its base's shortcuts and fast evaluation. If a method of its own changes what those
 * give, it must override {@link #allowsShortcuts} and {@link #allowsFastEvaluation}.
 */
public abstract class DerivedEdition implements EditionProvider {
  private final String id;
  private final String baseId;
  private volatile @Nullable EditionProvider base;
  private volatile Set<Capability> capabilities = Set.of();
  private volatile boolean shortcuts;
  private volatile @Nullable Renumbering renumbering;

  /** Immutable, so a thread that does not see it yet may work it out again. */
  private @Nullable Ancestors ancestors;

  /**
   * An edition named {@code id}.
   *
   * @param baseId the id of the edition that it differs from, older or newer, which must be present
   */
  protected DerivedEdition(String id, String baseId) {
    this.id = id;
    this.baseId = baseId;
  }

  /** The types, operations, operators and features that it has and its base lacks. */
  protected Set<Capability> added() {
    return Set.of();
  }

  /** Those that its base has and it lacks. */
  protected Set<Capability> removed() {
    return Set.of();
  }

  /**
   * How its text differs from its base's, in the notation of {@link Renumbering}. This is first
   * asked for when something is traced.
   */
  protected String textChanges() {
    return "";
  }

  /**
   * The clauses that its own methods trace. Each takes the place of its base's clause of the same
   * name, if there is just one.
   */
  protected List<Clause> ownClauses() {
    return List.of();
  }

  /** The id of the edition that this one differs from. */
  public final String baseId() {
    return baseId;
  }

  /**
   * Called by discovery with the provider that {@link #baseId} names. Only the first call counts.
   *
   * @throws IllegalStateException if it adds what the base has, or removes what the base lacks
   */
  public final synchronized void linkTo(EditionProvider provider) {
    if (base != null) {
      return;
    }
    Set<Capability> all = new HashSet<>(provider.capabilities());
    for (Capability capability : removed()) {
      if (!all.remove(capability)) {
        throw new IllegalStateException(
            id + " removes " + capability.description() + ", which " + baseId + " lacks");
      }
    }
    for (Capability capability : added()) {
      if (!all.add(capability)) {
        throw new IllegalStateException(
            id + " adds " + capability.description() + ", which " + baseId + " has");
      }
    }
    capabilities = Collections.unmodifiableSet(all);
    shortcuts = provider.allowsShortcuts();
    base = provider;
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final Set<Capability> capabilities() {
    base();
    return capabilities;
  }

  @Override
  public final List<Clause> clauses() {
    return renumbering().clauses();
  }

  @Override
  public final Renumbering renumbering() {
    Renumbering known = renumbering;
    return known != null ? known : readTextChanges();
  }

  @Override
  public @Nullable Clause clauseOf(Form form) {
    Clause inherited = base().clauseOf(form);
    return inherited == null ? null : renumbering().shownAs(inherited).orElse(null);
  }

  @Override
  public Realm newRealm(Settings settings) {
    return base().newRealm(settings);
  }

  @Override
  public boolean allowsShortcuts() {
    base();
    return shortcuts;
  }

  @Override
  public boolean allowsFastEvaluation() {
    return allowsShortcuts() && base().allowsFastEvaluation();
  }

  @Override
  public final EditionProvider inherited(Capability capability) {
    Ancestors known = ancestors;
    if (known == null) {
      known = new Ancestors(base());
      ancestors = known;
    }
    return known.answering(capability);
  }

  /** Once only, since clauses are known by their identity. */
  private synchronized Renumbering readTextChanges() {
    Renumbering known = renumbering;
    if (known == null) {
      try {
        known = base().renumbering().then(base().clauses(), textChanges(), ownClauses());
      } catch (IllegalArgumentException mistake) {
        throw new IllegalStateException(
            "The changes from " + baseId + " to " + id + " are wrong. " + mistake.getMessage(),
            mistake);
      }
      renumbering = known;
    }
    return known;
  }

  /**
   * The provider that {@link #baseId} names. One that came straight from a {@link
   * java.util.ServiceLoader} finds it among the {@linkplain Editions#installed installed} editions.
   */
  public final EditionProvider base() {
    EditionProvider linked = base;
    if (linked != null) {
      return linked;
    }
    linkTo(Editions.installed().get(baseId).provider());
    return Objects.requireNonNull(base);
  }
}
