package dev.esops.common.realm;

import dev.esops.Printing;
import dev.esops.UnsupportedException;
import dev.esops.trace.Reason;

/** There is no ECMA-402 here, so locale methods ignore their locales and options. */
public final class Locales {
  private Locales() {}

  /** The code, but lossless settings refuse arguments from position {@code first} to the next. */
  public static Builtin.Code ignoredFrom(int first, Builtin.Code code) {
    return in -> {
      if (in.ops().settings().isLossless()) {
        refuse(in, first);
        refuse(in, first + 1);
      }
      if (!(in.arg(first).isUndefined() && in.arg(first + 1).isUndefined())
          && Reason.isWanted(in.ops())) {
        Reason.give(
            in.ops(),
            in.name(),
            "esops has no locales, so "
                + in.name()
                + " ignores {}; a browser would follow it, by a separate standard (ECMA-402).",
            in.arg(in.arg(first).isUndefined() ? first + 1 : first));
      }
      return code.run(in);
    };
  }

  private static void refuse(BuiltinCall in, int position) {
    if (!in.arg(position).isUndefined()) {
      throw UnsupportedException.outOfScope(
          "locales, so " + in.name() + " would ignore " + Printing.brief(in.arg(position)));
    }
  }
}
