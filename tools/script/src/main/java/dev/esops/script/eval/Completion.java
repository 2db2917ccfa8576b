package dev.esops.script.eval;

import dev.esops.JsValue;
import org.jspecify.annotations.Nullable;

/** The value of the statements run so far, or the one being returned. */
public final class Completion {
  /** Null until a statement has produced a value. */
  public @Nullable JsValue value;

  /** Whether a compound statement that produces no value completes with undefined. */
  public final boolean defaultsToUndefined;

  Completion(boolean defaultsToUndefined) {
    this.defaultsToUndefined = defaultsToUndefined;
  }

  /** Starts a compound statement. */
  public void open() {
    if (defaultsToUndefined) {
      value = JsValue.UNDEFINED;
    }
  }

  JsValue result() {
    return value != null ? value : JsValue.UNDEFINED;
  }
}
