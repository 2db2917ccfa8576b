package dev.esops.cli.fuzz;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.LimitException;
import dev.esops.UnsupportedException;
import dev.esops.common.regexp.PatternException;
import dev.esops.common.regexp.Regex;
import dev.esops.spi.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Fuzzes patterns, given as {@code source~flags~subject}. Groups must lie within the subject, and a
 * search, with its shortcuts, must find what trying each position in turn finds.
 */
public final class PatternTarget {
  private PatternTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String[] parts = Fuzzing.text(input).split("~", 3);
    for (Edition edition : Fuzzing.EDITIONS) {
      try {
        Regex regex = Regex.compile(edition, parts[0], parts.length > 2 ? parts[1] : "");
        check(regex, parts[parts.length - 1]);
      } catch (PatternException | UnsupportedException | LimitException refused) {
        Fuzzing.require(refused.getMessage() != null, "a refusal without a cause");
      }
    }
  }

  private static void check(Regex regex, String subject) {
    int[] found = regex.match(new Budget(Fuzzing.SMALL), JsValue.of(subject), 0, false);
    Fuzzing.require(Arrays.equals(found, tryEachPosition(regex, subject)), "the search differs");
    for (int i = 0; found != null && i <= 2 * regex.groupCount(); i += 2) {
      int start = found[i];
      int end = found[i + 1];
      Fuzzing.require(
          start == -1 ? end == -1 : start >= 0 && start <= end && end <= subject.length(),
          "a group outside the subject");
    }
  }

  private static int @Nullable [] tryEachPosition(Regex regex, String subject) {
    Budget budget = new Budget(Fuzzing.SMALL);
    int[] found = null;
    for (int from = 0; found == null && from <= subject.length(); from++) {
      found = regex.match(budget, JsValue.of(subject), from, true);
    }
    return found;
  }
}
