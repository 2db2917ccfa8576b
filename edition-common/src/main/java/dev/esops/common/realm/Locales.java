package dev.esops.common.realm;

import dev.esops.Printing;
import dev.esops.UnsupportedException;
import dev.esops.trace.Reason;

/** There is no ECMA-402 here, so locale methods follow en-US and refuse to be told otherwise. */
public final class Locales {
  private Locales() {}

  /** The code, refusing a locale at position {@code first} and options at the next. */
  public static Builtin.Code refusedFrom(int first, Builtin.Code code) {
    return in -> {
      refuse(in, first);
      refuse(in, first + 1);
      if (Reason.isWanted(in.ops())) {
        Reason.give(
            in.ops(),
            in.name(),
            in.name()
                + " follows en-US here; a browser would follow its user's locale, by a separate"
                + " standard (ECMA-402).");
      }
      return code.run(in);
    };
  }

  private static void refuse(BuiltinCall in, int position) {
    if (!in.arg(position).isUndefined()) {
      throw UnsupportedException.outOfScope(
          "locales or their options (ECMA-402), so "
              + in.name()
              + " cannot follow "
              + Printing.brief(in.arg(position))
              + ". Leave them out for en-US, or give the script a Java function that does the work");
    }
  }
}
