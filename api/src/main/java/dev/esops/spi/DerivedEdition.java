package dev.esops.spi;

import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.Editions;
import dev.esops.Settings;
import dev.esops.trace.Clause;
import dev.esops.trace.ClauseKind;
import dev.esops.trace.Renumbering;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An edition with a text of its own, written as its differences from another. It runs its base's
 * algorithms, but its traces show its own numbers, links and steps, which it gives as {@linkplain
 * #textChanges data}. It overrides an algorithm only where the logic or the shape differs, and
 * {@code super} is then the base's version.
 *
 * <p>Installing one changes no default and no range: it is used only where it is named. Unlike a
 * {@link Dialect}, it keeps its base's shortcuts and fast evaluation. If a method of its own
 * changes what those give, it must override {@link #allowsShortcuts} and {@link
 * #allowsFastEvaluation}.
 */
public abstract class DerivedEdition implements EditionProvider {
  private final String id;
  private final String baseId;
  private volatile @Nullable EditionProvider base;
  private volatile Set<Capability> capabilities = Set.of();
  private volatile Map<Capability, EditionProvider> lenders = Map.of();
  private volatile @Nullable Boolean shortcuts;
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

  /** The types, operations, operators and features that its base has and it lacks. */
  protected Set<Capability> removed() {
    return Set.of();
  }

  /**
   * The operators and operations that it takes from other editions, each with the id of that
   * edition. They need not be in {@link #added} too. Each comes with its clause, to which {@link
   * #textChanges} applies. A borrowed algorithm calls this edition's operations, so it must need
   * none that this edition lacks. The first edition that had the operator is usually the right one.
   */
  protected Map<Capability, String> borrowed() {
    return Map.of();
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

  /**
   * How its text shows the {@linkplain Clause#shared shared} clauses, if that is known outright.
   * Otherwise they are its base's, changed by {@link #textChanges} like any other.
   */
  protected Renumbering sharedClauses() {
    return Renumbering.NONE;
  }

  /** The id of the edition that this one differs from. */
  public final String baseId() {
    return baseId;
  }

  /** The id of its base, and then those of the editions that it borrows from. */
  public final List<String> neededIds() {
    List<String> ids = new ArrayList<>(borrowed().values());
    ids.add(0, baseId);
    return ids;
  }

  /**
   * Called by discovery with an edition for each of {@link #neededIds}. Only the first call counts.
   *
   * @throws IllegalStateException if it adds what the base has, removes what the base lacks, or
   *     borrows what cannot be lent
   */
  public final synchronized void linkTo(Map<String, Edition> needed) {
    if (base != null) {
      return;
    }
    EditionProvider provider = Objects.requireNonNull(needed.get(baseId)).provider();
    Map<Capability, EditionProvider> found = lendersAmong(needed);
    Set<Capability> gained = new HashSet<>(added());
    gained.addAll(found.keySet());
    Set<Capability> all = new HashSet<>(provider.capabilities());
    for (Capability capability : removed()) {
      if (!all.remove(capability)) {
        throw new IllegalStateException(
            id + " removes " + capability.description() + ", which " + baseId + " lacks");
      }
    }
    for (Capability capability : gained) {
      if (!all.add(capability)) {
        throw new IllegalStateException(
            id + " adds " + capability.description() + ", which " + baseId + " has");
      }
    }
    capabilities = Collections.unmodifiableSet(all);
    lenders = found;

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

  /** Whether its base allows shortcuts, and it replaces none of the {@link OperationsOnObjects}. */
  @Override
  public boolean allowsShortcuts() {
    Boolean known = shortcuts;
    if (known == null) {
      known = base().allowsShortcuts() && !Overrides.anyOnObjects(getClass());
      shortcuts = known;
    }
    return known;
  }

  @Override
  public boolean allowsFastEvaluation() {
    return allowsShortcuts() && base().allowsFastEvaluation();
  }

  @Override
  public final EditionProvider inherited(Capability capability) {
    Ancestors known = ancestors;
    if (known == null) {
      known = new Ancestors(base(), lenders);
      ancestors = known;
    }
    return known.answering(capability);
  }

  private Map<Capability, EditionProvider> lendersAmong(Map<String, Edition> needed) {
    Map<Capability, EditionProvider> found = new LinkedHashMap<>();
    for (Map.Entry<Capability, String> loan : borrowed().entrySet()) {
      Capability capability = loan.getKey();
      Edition lender = Objects.requireNonNull(needed.get(loan.getValue()));
      String borrows = id + " borrows " + capability.description();
      if (!(capability instanceof ClauseKind)) {
        throw new IllegalStateException(borrows + ", which has no algorithm; list it in added()");
      }
      if (!lender.supports(capability)) {
        throw new IllegalStateException(borrows + ", which " + lender + " lacks");
      }
      found.put(capability, lender.provider());
    }
    return found;
  }

  /** Once only, since clauses are known by their identity. */
  private synchronized Renumbering readTextChanges() {
    Renumbering known = renumbering;
    if (known == null) {
      try {
        Renumbering inherited = base().renumbering();
        List<Clause> clauses = base().clauses();
        for (Map.Entry<Capability, EditionProvider> loan : lenders.entrySet()) {
          inherited = inherited.borrowing(clauses, (ClauseKind) loan.getKey(), loan.getValue());
          clauses = inherited.clauses();
        }
        known = inherited.then(clauses, textChanges(), ownClauses()).overriddenBy(sharedClauses());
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
    Map<String, Edition> needed = new HashMap<>();
    for (String name : neededIds()) {
      needed.put(name, Editions.installed().get(name));
    }
    linkTo(needed);
    return Objects.requireNonNull(base);
  }
}
