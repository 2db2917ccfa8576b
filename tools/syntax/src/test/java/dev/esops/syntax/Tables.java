package dev.esops.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.esops.Edition;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the tables among the resources, and the texts in them. */
final class Tables {
  static final Edition NEWEST = Edition.of("es2026");
  private static final String MODULE = "module:";

  private Tables() {}

  static Stream<String[]> rows(String name) throws IOException {
    try (InputStream in = Tables.class.getResourceAsStream("/" + name)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("# "))
          .map(line -> line.replace('↵', '\n').split(" ¦ ", -1));
    }
  }

  static String source(String text) {
    return text.startsWith(MODULE) ? text.substring(MODULE.length()) : text;
  }

  static ParseOptions options(String text) {
    return text.startsWith(MODULE) ? ParseOptions.MODULE : ParseOptions.SCRIPT;
  }

  static SyntaxTree parse(String text) {
    return SyntaxTree.parse(NEWEST, source(text), options(text));
  }

  /** The first thing that is refused. ES3 notes a bad pattern, and throws only as it runs. */
  static Optional<String> refusal(Edition edition, String source, ParseOptions options) {
    try {
      return SyntaxTree.parse(edition, source, options).refusals().stream()
          .map(Refusal::message)
          .findFirst();
    } catch (ParseException refused) {
      return Optional.of(refused.getMessage());
    }
  }
}
