package dev.esops.common.regexp;

import dev.esops.Edition;
import dev.esops.spi.Feature;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Checks the flags of a pattern. */
final class Flags {
  private static final String IN_ORDER = "dgimsuvy";

  private Flags() {}

  /** The flags in the order of {@code RegExp.prototype.flags}. */
  static String canonical(Edition edition, String flags) {
    for (int i = 0; i < flags.length(); i++) {
      char flag = flags.charAt(i);
      if (IN_ORDER.indexOf(flag) < 0) {
        throw new PatternException("unknown flag " + Character.toString(flags.codePointAt(i)));
      }
      if (flags.indexOf(flag) < i) {
        throw new PatternException("repeated flag " + flag);
      }
      Feature needed = featureOf(flag);
      if (needed != null && !edition.supports(needed)) {
        throw new PatternException("unknown flag " + flag, edition, needed);
      }
    }
    if (flags.contains("u") && flags.contains("v")) {
      throw new PatternException("the flags u and v exclude each other");
    }
    char[] sorted = flags.toCharArray();
    Arrays.sort(sorted);
    return new String(sorted);
  }

  private static @Nullable Feature featureOf(char flag) {
    return switch (flag) {
      case 'd' -> Feature.INDICES_FLAG;
      case 's' -> Feature.DOT_ALL_FLAG;
      case 'u' -> Feature.UNICODE_FLAG;
      case 'v' -> Feature.UNICODE_SETS_FLAG;
      case 'y' -> Feature.STICKY_FLAG;
      default -> null;
    };
  }
}
