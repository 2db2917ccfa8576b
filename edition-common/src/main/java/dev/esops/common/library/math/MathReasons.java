package dev.esops.common.library.math;

import dev.esops.common.LibraryRule;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.trace.Reason;

/** Why {@code Math} gives what it does. Each is called only if {@link Reason#isWanted}. */
final class MathReasons {
  private MathReasons() {}

  static void starts(BuiltinCall in, double start) {
    if (in.count() < 2 && in.has(LibraryRule.TWO_ARGUMENT_FORMS)) {
      give(
          in,
          " takes exactly two arguments in this edition, and a missing one is undefined, which becomes NaN.");
    } else if (in.count() > 2 && in.has(LibraryRule.TWO_ARGUMENT_FORMS)) {
      give(in, " takes exactly two arguments in this edition, and ignores the rest.");
    } else if (in.count() == 0) {
      give(in, " starts from {}, which any argument would replace, and here there is none.", start);
    }
  }

  static void rounded(BuiltinCall in, double x, double result) {
    if (x - Math.floor(x) == 0.5) {
      give(
          in,
          " breaks a tie towards +Infinity, so {}, which is exactly halfway, goes up to {}.",
          x,
          result);
    } else if (result == 0 && x < 0) {
      give(in, " keeps the sign of {}, so its zero is -0.", x);
    }
  }

  static void floored(BuiltinCall in, double x, double result) {
    if (x < 0 && x != result) {
      give(in, " goes down towards -Infinity, not towards zero, so {} becomes {}.", x, result);
    }
  }

  private static void give(BuiltinCall in, String rest, Object... values) {
    String name = "Math." + in.name();
    Reason.give(in.ops(), name, name + rest, values);
  }
}
