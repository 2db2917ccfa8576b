package dev.esops.cli.fuzz;

import dev.esops.script.Script;
import java.util.List;

/** Fuzzes {@code JSON.parse}: what it accepts must print as text that reads back the same. */
public final class JsonTarget {
  private static final List<Script> ROUND_TRIPS =
      Fuzzing.compileForEach(
          """
          var once = JSON.stringify(JSON.parse(text, function (key, value) { return value; }));
          try { once == JSON.stringify(JSON.parse(once)); } catch (unreadable) { false; }
          """,
          "JSON");

  private JsonTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Fuzzing.requireTrueOrRefused(ROUND_TRIPS, input);
  }
}
