package dev.esops.all;

import dev.esops.Capability;
import dev.esops.Settings;
import dev.esops.common.Library;
import dev.esops.common.algorithm.SharedOperations;
import dev.esops.common.years.Changes;
import dev.esops.spi.DerivedEdition;
import dev.esops.spi.Realm;
import dev.esops.trace.Renumbering;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An edition that is its neighbour, with one year's {@link Changes} made or undone. */
public abstract class PublishedEdition extends DerivedEdition {
  /** From this year on, an edition is named for its year. It was the sixth. */
  private static final int FIRST_YEARLY = 2015;

  private final int year;
  private final Changes changes;
  private volatile @Nullable Library library;

  protected PublishedEdition(String id, int year, String baseId, Changes changes) {
    super(id, baseId);
    this.year = year;
    this.changes = changes;
  }

  @Override
  public final String title() {
    return "ECMAScript ".concat(id().substring(2));
  }

  @Override
  public final int year() {
    return year;
  }

  @Override
  public final boolean isStandard() {
    return true;
  }

  @Override
  public final List<String> aliases() {
    if (year < FIRST_YEARLY) {
      return List.of(id().substring(2), String.valueOf(year));
    }
    String number = String.valueOf(year - FIRST_YEARLY + 6);
    return List.of("es".concat(number), number, String.valueOf(year));
  }

  @Override
  protected final Set<Capability> added() {
    return changes.language().added();
  }

  @Override
  protected final Set<Capability> removed() {
    return changes.language().removed();
  }

  @Override
  protected final Renumbering sharedClauses() {
    return SharedOperations.textOf(year);
  }

  /** None replaces an operation on objects, so there is no need to look. */
  @Override
  public final boolean allowsShortcuts() {
    return base().allowsShortcuts();
  }

  @Override
  public final Optional<String> clauseNumber(String subject) {
    return CitedClauses.number(id(), subject);
  }

  @Override
  public final Realm newRealm(Settings settings) {
    Library known = library;
    return (known != null ? known : deriveLibrary()).newRealm(settings);
  }

  /** The library with any difference that is neither a rule nor a member. */
  protected Library adjust(Library library) {
    return library;
  }

  /** Once only, since a realm knows its functions by their identity. */
  private synchronized Library deriveLibrary() {
    Library known = library;
    if (known == null) {
      Library base = Library.of(super.newRealm(Settings.DEFAULT)).withYear(year);
      known = adjust(base.withRules(changes.library().added(), changes.library().removed()));
      library = known;
    }
    return known;
  }
}
