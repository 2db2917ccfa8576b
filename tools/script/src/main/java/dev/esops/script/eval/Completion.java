package dev.esops.script.eval;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.spi.Feature;
import org.jspecify.annotations.Nullable;

/** The value of the statements run so far, which is the result of a script or of {@code eval}. */
public final class Completion {
  /** For where nothing can see the value, as in a function. It keeps nothing, so it is shared. */
  public static final Completion IGNORED = new Completion(false, false);

  /** Whether a compound statement that produces no value completes with undefined. */
  public final boolean defaultsToUndefined;

  private final boolean keeps;
  private @Nullable JsValue value;

  private Completion(boolean keeps, boolean defaultsToUndefined) {
    this.keeps = keeps;
    this.defaultsToUndefined = defaultsToUndefined;
  }

  public static Completion start(Operations ops) {
    return new Completion(true, ops.edition().supports(Feature.UNDEFINED_COMPLETIONS));
  }

  /** Null until a statement has produced a value. */
  public @Nullable JsValue get() {
    return value;
  }

  public void set(@Nullable JsValue produced) {
    if (keeps) {
      value = produced;
    }
  }

  /** Starts a compound statement. */
  public void open() {
    if (defaultsToUndefined) {
      value = JsValue.UNDEFINED;
    }
  }

  public JsValue result() {
    return value != null ? value : JsValue.UNDEFINED;
  }
}
