package dev.esops.script.eval;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.spi.Budget;
import java.util.List;

/** Lists an object's keys within the budget. */
public final class OwnKeys {
  /** The keys are sorted each time they are listed. */
  private static final long WORK_PER_KEY = 20;

  private OwnKeys() {}

  public static List<PropertyKey> of(Operations ops, JsObject object) {
    // Only a string's keys can be far more than a script has already paid for.
    if (object.internalValue() instanceof JsString text) {
      ops.budget().allocate((long) Budget.PROPERTY_BYTES * text.length());
    }
    List<PropertyKey> keys = object.ownKeys();
    ops.budget().spend(WORK_PER_KEY * keys.size());
    ops.budget().allocate((long) Long.BYTES * keys.size());
    return keys;
  }
}
