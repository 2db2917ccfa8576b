package dev.esops.common.realm;

import dev.esops.Printing;
import dev.esops.UnsupportedException;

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
