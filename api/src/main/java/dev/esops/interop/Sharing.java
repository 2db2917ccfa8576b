package dev.esops.interop;

import dev.esops.JsObject;
import dev.esops.Operations;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A host that shares objects with its scripts, as those of {@code javax.script} do. A script's
 * writes reach its maps and lists, and it gets mirrors of a script's objects where others get
 * copies.
 */
public interface Sharing {
  /** A Java map or list that shows a script's object as it is now. */
  interface Mirror {
    JsObject object();
  }

  /** The same mirror each time. */
  Mirror mirrorOf(JsObject object);

  /** The object behind a mirror, which the script under way may then use. */
  JsObject adopt(Mirror mirror);

  /** Called before Java code runs that may look at what the script has done. */
  void beforeJava();

  /** Runs code of the realm: within the evaluation under way, or else as one of its own. */
  <T extends @Nullable Object> T enter(Function<Operations, T> work);
}
