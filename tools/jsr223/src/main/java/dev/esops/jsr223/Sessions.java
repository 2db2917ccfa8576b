package dev.esops.jsr223;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link Session} of an engine scope. The bindings themselves hold it: a realm can refer
 * to its bindings by way of any value, so a weak map would never let go of either.
 */
@SuppressWarnings("ReferenceEquality") // Bindings are maps that change.
final class Sessions {
  static final String KEY = "esops.realm";

  /** Where bindings keep their session. */
  static final class Slot {
    /**
     * So that a copy of a host's bindings does not share their realm; null for the engine's own.
     */
    private final @Nullable Bindings owner;

    private volatile @Nullable Session session;

    Slot(@Nullable Bindings owner) {
      this.owner = owner;
    }

    private Session sessionFor(Scopes scopes) {
      Session known = session;
      return known != null && known.isFor(scopes.edition()) ? known : replace(scopes);
    }

    private synchronized Session replace(Scopes scopes) {
      Session known = session;
      if (known == null || !known.isFor(scopes.edition())) {
        known = new Session(scopes, /* kept= */ true);
        session = known;
      }
      return known;
    }

    @Override
    public String toString() {
      return "the realm of these bindings";
    }
  }

  /** The sessions that no bindings hold, and whose scripts have called Java on this thread. */
  private static final ThreadLocal<@Nullable List<Session>> WAITING = new ThreadLocal<>();

  private Sessions() {}

  static Session of(Scopes scopes) {
    Bindings bindings = scopes.engineScope();
    Object held = bindings instanceof EngineBindings own ? own.slot : bindings.get(KEY);
    if (held instanceof Slot slot && (slot.owner == null || slot.owner == bindings)) {
      return slot.sessionFor(scopes);
    }
    for (Session waiting : Objects.requireNonNullElse(WAITING.get(), List.<Session>of())) {
      if (waiting.scopes().engineScope() == bindings && waiting.isFor(scopes.edition())) {
        return waiting;
      }
    }
    return new Session(scopes, /* kept= */ false);
  }

  /** Leaves a session in a host's bindings, unless they are read-only. */
  static void keep(Session session, Bindings bindings) {
    Slot slot = new Slot(bindings);
    slot.session = session;
    Variables.change(() -> bindings.put(KEY, slot));
  }

  /** Lets the Java code that a script calls find its session, though nothing keeps that yet. */
  static void startWaiting(Session session) {
    List<Session> waiting = Objects.requireNonNullElseGet(WAITING.get(), ArrayList::new);
    waiting.add(session);
    WAITING.set(waiting);
  }

  static void stopWaiting(Session session) {
    Objects.requireNonNull(WAITING.get()).remove(session);
  }
}
