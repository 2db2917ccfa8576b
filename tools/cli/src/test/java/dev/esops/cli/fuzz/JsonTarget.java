package dev.esops.cli.fuzz;

import dev.esops.script.Script;
import java.util.List;

/** Fuzzes {@code JSON.parse}: what it accepts must print as text that reads back the same. */
public final class JsonTarget {
  private static final List<Script> ROUND_TRIPS =
      Fuzzing.compileForEach(
          """
          function read(json) {
            try {
              return JSON.stringify(JSON.parse(json, function (key, value) { return value; }));
            } catch (refusal) {
              if (refusal instanceof SyntaxError) return null;
              throw refusal;
            }
          }
          var once = read(text), quoted = JSON.stringify(text);
          read(quoted) === quoted && (once === null || once === read(once))
          """,
          "JSON");

  private JsonTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Fuzzing.requireTrue(ROUND_TRIPS, input);
  }
}
