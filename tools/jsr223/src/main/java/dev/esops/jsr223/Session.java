package dev.esops.jsr223;

import dev.esops.Edition;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.LimitException;
import dev.esops.Operations;
import dev.esops.common.realm.BoundGlobals;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.Internals;
import dev.esops.internal.jobs.Jobs;
import dev.esops.interop.Sharing;
import dev.esops.spi.Budget;
import dev.esops.spi.EditionProvider;
import java.lang.ref.WeakReference;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The realm behind one engine scope. Threads take turns in it. */
@SuppressWarnings("ReferenceEquality") // Providers and scopes are compared by identity.
final class Session implements Sharing {
  /** Past this, the two threads are more likely to be waiting for each other. */
  private static final int SECONDS_TO_WAIT = 10;

  private final ReentrantLock turn = new ReentrantLock();
  private final EditionProvider provider;
  private final BoundGlobals globals;

  /** Those of the call under way, or else of the last. */
  private Scopes scopes;

  private Operations ops;
  private int depth;
  private boolean hasRun;
  private boolean isKept;
  private boolean isWaiting;

  /** A mirror holds its object, so both are weak. */
  private @Nullable Map<JsObject, WeakReference<ScriptObject>> mirrors;

  /** The sessions whose objects the present evaluation has read. It has their turns too. */
  private @Nullable Set<Session> guests;

  Session(Scopes scopes, boolean kept) {
    this.scopes = scopes;
    this.isKept = kept;
    this.provider = scopes.edition().provider();
    this.ops = scopes.edition().begin();
    if (!(ops.realm() instanceof StandardRealm realm)) {
      throw new IllegalArgumentException(
          scopes.edition() + " has realms of its own kind, which cannot have bindings");
    }
    Internals.ACCESS.javaCalls(ops).shareWith(this);
    this.globals = realm.bind(new Variables(this));
  }

  boolean isFor(Edition edition) {
    return provider == edition.provider();
  }

  Scopes scopes() {
    return scopes;
  }

  Operations ops() {
    return ops;
  }

  /** Runs {@code work} as an evaluation, or as part of the one that has called Java. */
  <T extends @Nullable Object> T run(Scopes given, Function<Operations, T> work) {
    takeTurn();
    Scopes outer = scopes;
    try {
      start(given);
      try {
        return work.apply(ops);
      } catch (RuntimeException failure) {
        Jobs.finishAfter(ops, failure);
        throw failure;
      } finally {
        save();
      }
    } finally {
      end(outer);
    }
  }

  @Override
  public <T extends @Nullable Object> T enter(Function<Operations, T> work) {
    takeTurn(); // Until then, the scopes may be those of another thread's call.
    try {
      boolean isAlone = depth == 0;
      return run(
          scopes,
          running -> {
            running.budget().spend(1);
            T result = work.apply(running);
            if (isAlone) {
              Jobs.finish(running, JsValue.UNDEFINED);
            }
            return result;
          });
    } finally {
      turn.unlock();
    }
  }

  @Override
  public Mirror mirrorOf(JsObject object) {
    WeakReference<ScriptObject> known = mirrors().get(object);
    ScriptObject mirror = known == null ? null : known.get();
    if (mirror == null) {
      mirror = ScriptObject.of(this, object);
      ops.budget().allocate(2 * Budget.PROPERTY_BYTES, object);
      mirrors().put(object, new WeakReference<>(mirror));
    }
    return mirror;
  }

  @Override
  public JsObject adopt(Mirror given) {
    ScriptObject mirror = (ScriptObject) given;
    Session owner = mirror.session();
    if (owner != this) {
      if (!owner.turn.isHeldByCurrentThread()) {
        invite(owner);
      }
      mirrors().put(mirror.object(), new WeakReference<>(mirror));
    }
    return mirror.object();
  }

  @Override
  public void beforeJava() {
    save();
    if (!isKept && !isWaiting && depth > 0) {
      isWaiting = true;
      Sessions.startWaiting(this);
    }
  }

  private Map<JsObject, WeakReference<ScriptObject>> mirrors() {
    if (mirrors == null) {
      mirrors = new WeakHashMap<>();
    }
    return mirrors;
  }

  private void invite(Session owner) {
    owner.takeTurn();
    if (guests == null) {
      guests = new LinkedHashSet<>();
    }
    guests.add(owner);
    owner.start(owner.scopes);
  }

  private void start(Scopes given) {
    // The first evaluation has begun already, so that it pays for its copy of a prelude.
    if (depth++ == 0 && (hasRun || given != scopes)) {
      ops = Internals.ACCESS.restart(ops, given.edition());
    }
    hasRun = true;
    save();
    scopes = given;
  }

  private void save() {
    globals.save();
    if (guests != null) {
      List.copyOf(guests).forEach(Session::save);
    }
  }

  private void end(Scopes outer) {
    try {
      if (--depth > 0) {
        scopes = outer;
      } else {
        finish();
      }
    } finally {
      turn.unlock();
    }
  }

  private void finish() {
    Set<Session> leaving = guests;
    guests = null;
    if (leaving != null) {
      leaving.forEach(guest -> guest.end(guest.scopes));
    }
    if (isWaiting) {
      isWaiting = false;
      Sessions.stopWaiting(this);
    }
    // A rule that leaves nothing behind does not touch the host's bindings.
    if (!isKept && (mirrors != null || globals.hasOwnState())) {
      isKept = true;
      Sessions.keep(this, scopes.engineScope());
    }
  }

  private void takeTurn() {
    try {
      if (!turn.tryLock() && !turn.tryLock(SECONDS_TO_WAIT, TimeUnit.SECONDS)) {
        throw new IllegalStateException(
            "Another thread has been running a script in these bindings for "
                + SECONDS_TO_WAIT
                + " seconds, and only one can at a time. Give each thread bindings of its own");
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw LimitException.interrupted();
    }
  }
}
