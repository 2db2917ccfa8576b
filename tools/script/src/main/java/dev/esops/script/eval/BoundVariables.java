package dev.esops.script.eval;

import dev.esops.JsString;
import dev.esops.common.realm.BoundGlobals;
import org.jspecify.annotations.Nullable;

/**
 * One script's reads of a host's variables. It remembers which names the host lacks until Java next
 * runs, or a loop would ask about {@code Math} at every turn.
 */
final class BoundVariables {
  private final BoundGlobals host;
  private long period;

  /** A bit for each of the script's first globals, by its number. */
  private long lacking;

  BoundVariables(BoundGlobals host) {
    this.host = host;
  }

  /** What the host has under the name, unconverted; null if the realm is to answer. */
  @Nullable Object find(Globals globals, int number, JsString name) {
    if (period != host.period()) {
      period = host.period();
      lacking = 0;
    }
    long bit = number >= 0 && number < Long.SIZE ? 1L << number : 0;
    if ((lacking & bit) != 0) {
      return null;
    }
    Object found = globals.lexicalScopeOf(name) == null ? host.unlinked(name.value()) : null;
    lacking |= found == null ? bit : 0;
    return found;
  }
}
