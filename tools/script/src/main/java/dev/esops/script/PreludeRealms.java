package dev.esops.script;

import dev.esops.Edition;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.internal.Internals;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Influence;
import dev.esops.internal.prelude.RealmSource;
import dev.esops.internal.prelude.Survey;
import dev.esops.spi.Realm;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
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
  private static final int MOST_ZONES = 64;

  private static final long MILLIS_PER_MINUTE = 60_000;

  /**
   * What one loading left.
   *
   * @param realm which is only ever copied; null if there is a reason to rerun
   * @param minute the one that it is good for; null if it is good at any time
   */
  private record Snapshot(
      @Nullable Realm realm, @Nullable String reasonToRerun, @Nullable Long minute) {
    boolean isCurrent(Settings wanted) {
      return minute == null || minute == minuteOf(wanted);
    }
  }

  final List<Consumer<Operations>> steps;
  private final Edition edition;
  private final Set<Influence> ignored;
  private final PreludeBuiltIns builtIns;

  /** Null if the prelude uses the time zone as it loads. */
  private volatile @Nullable Snapshot forAnyZone;

  private final Map<ZoneId, Snapshot> byZone = new ConcurrentHashMap<>();

  PreludeRealms(Edition edition, List<Consumer<Operations>> steps, Set<Influence> ignored) {
    this.edition = edition;
    this.steps = steps;
    this.ignored = ignored;
    this.builtIns = new PreludeBuiltIns(edition);
    var unused = takeSnapshot(edition.settings());
  }

  @Nullable String reasonToRerun() {
    Snapshot known = forAnyZone;
    return known == null ? null : known.reasonToRerun;
  }

  @Override
  public Realm newRealm(Operations ops) {
    builtIns.requireIn(ops);
    Realm original = snapshotFor(ops.settings()).realm;
    if (original != null) {
      return Copier.copy(original, ops);
    }
    Realm realm = load(ops.settings(), any -> {}).realm();
    SpiInternals.ACCESS.release(realm);
    return realm;
  }

  /** Threads that race each load it, which takes no longer than waiting for one of them would. */
  private Snapshot snapshotFor(Settings wanted) {
    Snapshot known = forAnyZone;
    known = known != null ? known : byZone.get(wanted.zone());
    return known != null && known.isCurrent(wanted) ? known : takeSnapshot(wanted);
  }

  private Snapshot takeSnapshot(Settings wanted) {
    long minute = minuteOf(wanted);
    Set<Influence> influences = EnumSet.noneOf(Influence.class);
    Operations loaded = load(wanted, influences::add);
    influences.removeAll(ignored);
    String reason = reasonToRerun(loaded, influences);
    if (reason != null) {
      LoggerFactory.getLogger(Prelude.class)
          .warn(
              "A prelude will be run again for each evaluation. {}. Move that into a function that evaluations call.",
              reason);
    }
    Snapshot snapshot =
        reason != null
            ? new Snapshot(null, reason, null)
            : new Snapshot(
                loaded.realm(), null, influences.contains(Influence.CLOCK) ? minute : null);
    boolean local = reason == null && influences.contains(Influence.ZONE);
    if (local) {
      if (byZone.size() >= MOST_ZONES) {
        byZone.keySet().stream().findAny().ifPresent(byZone::remove);
      }
      byZone.put(wanted.zone(), snapshot);
    }
    forAnyZone = local ? null : snapshot;
    return snapshot;
  }

  private Operations load(Settings wanted, Consumer<Influence> influences) {
    Settings settings = edition.settings().withZone(wanted.zone()).withClock(wanted.clock());
    Operations ops = edition.with(Internals.ACCESS.forLoading(settings, influences)).withNewRealm();
    steps.forEach(step -> step.accept(ops));
    return ops;
  }

  private static @Nullable String reasonToRerun(Operations loaded, Set<Influence> influences) {
    if (influences.contains(Influence.JAVA_FUNCTION)) {
      return "It calls a Java function as it loads";
    }
    if (influences.contains(Influence.RANDOM_NUMBER)) {
      return "It calls Math.random as it loads";
    }
    String obstacle = Survey.obstacleIn(loaded);
    return obstacle == null ? null : "It leaves " + obstacle + ", which cannot be copied";
  }

  /**
   * Libraries such as lodash read the clock as they load, so that cannot mean running them for each
   * evaluation. Within one minute, the date and the time of day that they work out still hold.
   */
  private static long minuteOf(Settings settings) {
    return Math.floorDiv(settings.clock().millis(), MILLIS_PER_MINUTE);
  }
}
