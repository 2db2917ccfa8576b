package dev.esops.spi;

import dev.esops.Capability;
import dev.esops.Settings;
import dev.esops.trace.Clause;
import dev.esops.trace.Renumbering;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An edition that is another one but for the methods it overrides. A replaced operation takes
 * effect wherever it is used, and {@code super} is the base edition's version. A dialect is found
 * like any {@link EditionProvider}, and is never the default edition.
 */
public abstract class Dialect implements EditionProvider {
  private final String id;
  private final String baseId;
  private final List<Clause> ownClauses;
  private final boolean ownElementAccess;
  private volatile @Nullable EditionProvider base;

  /**
   * A dialect named {@code id}.
   *
   * @param baseId the id of the edition or dialect that it changes, which must be present
   * @param ownClauses the clauses that its own methods trace
   */
  protected Dialect(String id, String baseId, Clause... ownClauses) {
    this.id = id;
    this.baseId = baseId;
    this.ownClauses = List.of(ownClauses);
    this.ownElementAccess = Overrides.anyOnObjects(getClass()) || Overrides.toStringOf(getClass());
  }

  /** The id of the edition that this one changes. */
  public final String baseId() {
    return baseId;
  }

  /**
   * Called by discovery with the provider that {@link #baseId} names. Only the first call counts.
   */
  public final synchronized void linkTo(EditionProvider provider) {
    if (base == null) {
      base = provider;
    }
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public String title() {
    return "A dialect of " + baseId;
  }

  @Override
  public int year() {
    return base().year();
  }

  @Override
  public Set<Capability> capabilities() {
    return base().capabilities();
  }

  @Override
  public List<Clause> clauses() {
    List<Clause> all = new ArrayList<>(ownClauses);
    all.addAll(base().clauses());
    return all;
  }

  @Override
  public Renumbering renumbering() {
    return base().renumbering();
  }

  @Override
  public Optional<String> clauseNumber(String subject) {
    return base().clauseNumber(subject);
  }

  @Override
  public Realm newRealm(Settings settings) {
    return base().newRealm(settings);
  }

  @Override
  public @Nullable Clause clauseOf(Form form) {
    return base().clauseOf(form);
  }

  /** False, because a shortcut would pass over the replaced operation. */
  @Override
  public final boolean allowsShortcuts() {
    return false;
  }

  /** False, because the fast way would pass over the replaced operation. */
  @Override
  public final boolean allowsFastEvaluation() {
    return false;
  }

  /**
   * Whether it or its base replaces ToString or an operation on objects. Other dialects are spared
   * the cost of making keys.
   */
  @Override
  public final boolean replacesElementAccess() {
    return ownElementAccess || base().replacesElementAccess();
  }

  @Override
  public final EditionProvider inherited(Capability capability) {
    return base();
  }

  private EditionProvider base() {
    EditionProvider linked = base;
    if (linked == null) {
      throw new IllegalStateException(
          "The dialect " + id + " has no base yet; load it with Edition.of");
    }
    return linked;
  }
}
