package dev.esops.common.realm;

import dev.esops.JsException;
import dev.esops.Operations;
import org.jspecify.annotations.Nullable;

/** Runs steps whose exception an algorithm holds on to, as a promise does. */
public final class Attempt {
  /** Making and throwing an exception takes about as long as this many units. */
  public static final int WORK_OF_CATCHING = 150;

  private Attempt() {}

  /** What the steps threw, or null. */
  public static @Nullable JsException of(Operations ops, Runnable steps) {
    Caught caught = Caught.here(ops);
    try {
      steps.run();
      return null;
    } catch (JsException thrown) {
      ops.budget().spend(WORK_OF_CATCHING);
      return caught.note(thrown);
    }
  }
}
