package dev.esops.common.library.regexp;

import dev.esops.Printing;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.trace.Reason;

/** Why a pattern matches where it does. Called only if {@link Reason#isWanted}. */
final class RegExpReasons {
  private RegExpReasons() {}

  /** The methods that find every match also resume, but that surprises nobody. */
  static void resumes(BuiltinCall in, double from) {
    if (in.name().equals("test") || in.name().equals("exec")) {
      Reason.give(
          in.ops(),
          "RegExp.prototype.exec",
          "A pattern with the g or y flag remembers in lastIndex where its last match ended, so this search starts at position {}, not at 0.",
          from);
    }
  }

  /** Of the codes in a replacement, {@code $1} and its kin are written on purpose. */
  static void replacesWith(BuiltinCall in, String template) {
    String start = Printing.shorten(template);
    if (start.contains("$$")) {
      Reason.give(
          in.ops(),
          "String.prototype.replace",
          "In the replacement {}, $$ stands for one $.",
          template);
    }
    if (start.replace("$$", "").contains("$&")) {
      Reason.give(
          in.ops(),
          "String.prototype.replace",
          "In the replacement {}, $& stands for the text that matched.",
          template);
    }
  }
}
