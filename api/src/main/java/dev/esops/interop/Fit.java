package dev.esops.interop;

import org.jspecify.annotations.Nullable;

/**
 * An argument as a parameter's type. The overload whose costs add up to least is called.
 *
 * @param afterCall what shows the script the changes that Java made to the argument; usually null
 */
record Fit(@Nullable Object value, int cost, @Nullable Runnable afterCall) {
  static final int CONVERTED = 5;
  static final int AS_SUPERTYPE = 10;

  /** Makes an overload that takes the arguments as they are come before a variable-arity one. */
  static final int GATHERED = 12;

  static final int COERCED = 100;

  Fit(@Nullable Object value, int cost) {
    this(value, cost, null);
  }

  void callEnded() {
    if (afterCall != null) {
      afterCall.run();
    }
  }
}
