package dev.esops.script;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.internal.Internals;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Influence;
import dev.esops.internal.prelude.RealmSource;
import dev.esops.internal.prelude.Survey;
import dev.esops.spi.HostGlobals;
import dev.esops.spi.Realm;
import java.time.Clock;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Makes the realms of one {@link Prelude}: by copying where that is the same as running it again.
 */
final class PreludeRealms implements RealmSource {
  /** Each takes as much memory as the prelude does. */
  private static final int MOST_SNAPSHOTS = 64;

  private static final long MILLIS_PER_SECOND = 1000;

  /** What evaluations must agree on to share a snapshot. A part is null if it does not matter. */
  private record Surroundings(
      boolean browser,
      @Nullable HostGlobals globals,
      @Nullable ZoneId zone,
      @Nullable Locale locale) {}

  /**
   * What one loading left.
   *
   * @param realm which is only ever copied; null if there is a reason to rerun
   * @param time the {@link #timeOf} that it is good for; null if it is good at any time
   */
  private record Snapshot(@Nullable Realm realm, Set<JsValue> shared, @Nullable Long time) {
    boolean isCurrent(Settings wanted) {
      return time == null || time == timeOf(wanted);
    }
  }

  final List<Consumer<Operations>> steps;
  private final Edition edition;
  private final Set<Influence> ignored;
  private final boolean hasBuiltInGlobals;
  private final Map<Surroundings, Snapshot> snapshots = new ConcurrentHashMap<>();

  /** Those of any loading so far. */
  private final Set<Influence> heeded = ConcurrentHashMap.newKeySet();

  private volatile @Nullable String reasonToRerun;

  PreludeRealms(Edition edition, List<Consumer<Operations>> steps, Set<Influence> ignored) {
    this.edition = edition;
    this.steps = steps;
    this.ignored = ignored;
    this.hasBuiltInGlobals = HostValues.areBuiltIns(edition);
    var unused = takeSnapshot(edition.settings());
  }

  @Nullable String reasonToRerun() {
    return reasonToRerun;
  }

  @Override
  public Realm newRealm(Operations ops) {
    if (!ops.edition().equals(edition)) {
      throw new IllegalArgumentException(
          "This prelude was loaded for "
              + edition
              + ", so it cannot be used under "
              + ops.edition());
    }
    Snapshot snapshot = snapshotFor(ops.settings());
    if (snapshot.realm != null) {
      return Copier.copy(snapshot.realm, snapshot.shared, ops);
    }
    Realm realm = load(ops.settings(), any -> {}).realm();
    SpiInternals.ACCESS.release(realm);
    return realm;
  }

  /** Threads that race each load it, which takes no longer than waiting for one of them would. */
  private Snapshot snapshotFor(Settings wanted) {
    Snapshot known = snapshots.get(surroundings(wanted));
    return known != null && known.isCurrent(wanted) ? known : takeSnapshot(wanted);
  }

  private Snapshot takeSnapshot(Settings wanted) {
    long time = timeOf(wanted);
    Set<Influence> influences = EnumSet.noneOf(Influence.class);
    Operations loaded = load(wanted, influences::add);
    influences.removeAll(ignored);
    Set<JsValue> shared = HostValues.of(loaded.edition());
    String reason = reasonToRerun(loaded, shared, influences);
    if (reason != null && reasonToRerun == null) {
      reasonToRerun = reason;
      LoggerFactory.getLogger(Prelude.class)
          .warn(
              "A prelude will be run again for each evaluation. {}. Move that into a function that evaluations call.",
              reason);
    }
    Snapshot snapshot =
        reason != null
            ? new Snapshot(null, Set.of(), null)
            : new Snapshot(
                loaded.realm(), shared, influences.contains(Influence.CLOCK) ? time : null);
    if (snapshots.size() >= MOST_SNAPSHOTS) {
      snapshots.keySet().stream().findAny().ifPresent(snapshots::remove);
    }
    heeded.addAll(influences);
    snapshots.put(surroundings(wanted), snapshot);
    return snapshot;
  }

  private Surroundings surroundings(Settings wanted) {
    return new Surroundings(
        wanted.isBrowser(),
        wanted.globals().map(this::ownIfAlike).orElse(null),
        heeded.contains(Influence.ZONE) ? wanted.zone() : null,
        heeded.contains(Influence.LOCALE) ? wanted.locale() : null);
  }

  /** So that a browser's globals can have another console in each evaluation. */
  private HostGlobals ownIfAlike(HostGlobals given) {
    return edition
        .settings()
        .globals()
        .filter(
            own ->
                hasBuiltInGlobals
                    && own.getClass() == given.getClass()
                    && own.names().equals(given.names()))
        .orElse(given);
  }

  private Operations load(Settings wanted, Consumer<Influence> influences) {
    Settings settings = Internals.ACCESS.forLoading(edition.settings(), wanted, influences);
    Operations ops = edition.with(settings).withNewRealm();
    steps.forEach(step -> step.accept(ops));
    return ops;
  }

  private static @Nullable String reasonToRerun(
      Operations loaded, Set<JsValue> shared, Set<Influence> influences) {
    if (influences.contains(Influence.JAVA_FUNCTION)) {
      return "It calls a Java function as it loads";
    }
    if (influences.contains(Influence.RANDOM_NUMBER)) {
      return "It calls Math.random as it loads";
    }
    String obstacle = Survey.obstacleIn(loaded, shared);
    return obstacle == null ? null : "It leaves " + obstacle + ", which cannot be copied";
  }

  /**
   * Libraries such as lodash read the clock as they load, so that cannot mean running them for each
   * evaluation. A reading from this second of the real clock is one that a slow load could have
   * made.
   */
  private static long timeOf(Settings settings) {
    Clock clock = settings.clock();
    long now = clock.millis();
    return clock.equals(Clock.system(clock.getZone())) ? now - now % MILLIS_PER_SECOND : now;
  }
}
