package dev.esops.cli.grid;

import dev.esops.Edition;
import dev.esops.JsException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The values that a grid has unless told otherwise, spelled so that all its editions accept them.
 */
public final class UsualValues {
  private static final List<String> VALUES =
      List.of(
          "true",
          "false",
          "1",
          "0",
          "-0",
          "NaN",
          "\"1\"",
          "\"0\"",
          "\"\"",
          "\"a\"",
          "\"0b1\"",
          "null",
          "undefined",
          "[]",
          "[0]",
          "[1]",
          "{}");

  private static final String[][] PAIRS = {
    {"undefined", "undefined"},
    {"null", "null"},
    {"null", "undefined"},
    {"null", "false"},
    {"null", "0"},
    {"0", "0"},
    {"0", "-0"},
    {"NaN", "NaN"},
    {"0", "false"},
    {"\"\"", "false"},
    {"\"\"", "0"},
    {"\"0\"", "0"},
    {"\"0b1\"", "1"},
    {"1n", "1"},
    {"\"a\"", "\"a\""},
    {"new String(\"a\")", "\"a\""},
    {"[1, 2]", "\"1,2\""},
    {"[]", "false"},
    {"{}", "{}"}
  };

  private static final Map<String, String> OLDER_SPELLINGS =
      Map.of(
          "undefined",
          "void 0",
          "[]",
          "new Array()",
          "{}",
          "new Object()",
          "[1, 2]",
          "new Array(1, 2)");

  private UsualValues() {}

  /** The values for {@link Grid#of}. */
  public static List<String> values(List<Edition> editions) {
    return VALUES.stream().flatMap(value -> spelling(editions, value)).toList();
  }

  /** The values for {@link Grid#ofPairs}. */
  public static List<String> pairs(List<Edition> editions) {
    return Arrays.stream(PAIRS)
        .map(pair -> Arrays.stream(pair).flatMap(value -> spelling(editions, value)).toList())
        .filter(pair -> pair.size() == 2)
        .flatMap(List::stream)
        .toList();
  }

  /** A limit that is passed says nothing against a spelling, and is reported later. */
  private static Stream<String> spelling(List<Edition> editions, String value) {
    return Stream.concat(Stream.of(value), Stream.ofNullable(OLDER_SPELLINGS.get(value)))
        .filter(
            source ->
                editions.stream()
                    .noneMatch(
                        edition ->
                            Values.trial(edition, source).failure().orElse(null)
                                instanceof JsException))
        .limit(1);
  }
}
