package dev.esops.cli.fuzz;

import dev.esops.script.Script;
import java.util.List;

/**
 * Fuzzes {@code Date.parse}: a time that it gives must be in range, and agree with the constructor.
 */
public final class DateTarget {
  private static final List<Script> CHECKS =
      Fuzzing.compileForEach(
          """
          var time = Date.parse(text), date = new Date(text);
          date.toString() + date.toUTCString() && isNaN(time)
              ? isNaN(date.getTime())
              : time == date.getTime() && time % 1 == 0 && Math.abs(time) <= 8.64e15
          """,
          "Date");

  private DateTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Fuzzing.requireTrue(CHECKS, input);
  }
}
