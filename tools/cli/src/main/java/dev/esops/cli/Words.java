package dev.esops.cli;

import dev.esops.Printing;
import dev.esops.cli.io.UsageException;
import java.io.File;

/** Checks on arguments that hold source text. */
final class Words {
  private Words() {}

  /** The JVM puts U+FFFD for bytes that it cannot decode, which would quietly change a string. */
  static String checked(String word) {
    int lost = word.indexOf('\uFFFD');
    if (lost >= 0) {
      throw new UsageException(
          "character "
              + (lost + 1)
              + " of an argument is not valid "
              + System.getProperty("native.encoding")
              + ". Write it as a \\u escape, or pass UTF-8 on standard input.");
    }
    return word;
  }

  /** Whether a word has a source file's extension, starts as a path does, or names what exists. */
  static boolean looksLikePath(String word) {
    return word.matches("(?i)([a-z]:)?[\\p{L}\\p{N}_@~*./\\\\-]*[^.]\\.([cm]?[jt]s|[jt]sx)")
        || word.matches("(\\.{1,2}|~)(/[^\\s]*)?|[\\w.@-]+(/[\\w.@-]+)*/")
        || (!word.equals("-") && !word.startsWith("//") && new File(word).exists());
  }

  /** Refuses a word that is far more likely a mistyped option than a decrement or a file. */
  static void refuseOption(String word) {
    if (word.matches("--[a-z][a-z-]+(=.*)?")) {
      throw new UsageException(
          "this command has no option "
              + Printing.visible(word)
              + ". --help lists those that it has.");
    }
  }
}
