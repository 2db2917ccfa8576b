package dev.esops.testkit;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.esops.Edition;
import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.script.Script;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A script and what one edition makes of it. The format is in docs/vectors.md.
 *
 * @param operations whether the script needs {@link OperationFunctions}
 * @param answer the name of an error, or a type and a value
 * @param exits the step at which each use of {@code clause} ends, outermost first
 */
record Vector(
    String id,
    String source,
    boolean browser,
    boolean operations,
    String answer,
    @Nullable String clause,
    List<String> exits) {
  private static final List<String> FILES =
      List.of(
          "equality",
          "equality-in-use",
          "steps",
          "editions",
          "pitfalls",
          "numbers",
          "operators",
          "yearly",
          "objects");

  /** The order that a range of editions follows, whichever of them are installed. */
  private static final List<String> EDITIONS =
      Stream.concat(
              Stream.of("es1", "es2", "es3", "es5"),
              IntStream.rangeClosed(2015, 2026).mapToObj(year -> "es" + year))
          .toList();

  private static final Map<String, JsFunction> FUNCTIONS = OperationFunctions.byName();

  static boolean existFor(String edition) {
    return EDITIONS.contains(edition);
  }

  static List<Vector> of(String edition) {
    return of(edition, FILES);
  }

  static List<Vector> of(String edition, List<String> files) {
    List<Vector> vectors = new ArrayList<>();
    for (String file : files) {
      try (JsonParser json =
          new JsonFactory()
              .createParser(Vector.class.getResourceAsStream("vectors/" + file + ".jsonl"))) {
        while (json.nextToken() != null) {
          Map<?, ?> line = (Map<?, ?>) read(json);
          expectedOf(line, edition).ifPresent(expected -> vectors.add(from(line, expected)));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return vectors;
  }

  /** Runs the script, which is compiled for {@code edition}. */
  JsValue run(Edition edition, Operations ops) {
    return Script.compile(edition, source).run(ops, operations ? FUNCTIONS : Map.of());
  }

  static String answer(String type, String value) {
    return type + " " + Printing.quote(value);
  }

  private static Optional<Map<?, ?>> expectedOf(Map<?, ?> line, String edition) {
    Map<?, ?> byEdition = (Map<?, ?>) Objects.requireNonNull(line.get("expect"), "expect");
    for (String alike : sameAs(line, edition)) {
      if (byEdition.get(alike) instanceof Map<?, ?> expected) {
        return Optional.of(expected);
      }
    }
    return Optional.empty();
  }

  /** The editions that share this one's answer, itself included. */
  private static List<String> sameAs(Map<?, ?> line, String edition) {
    if (line.get("same") instanceof List<?> ranges) {
      for (Object range : ranges) {
        String[] ends = ((String) range).split("\\.\\.", -1);
        List<String> alike =
            EDITIONS.subList(EDITIONS.indexOf(ends[0]), EDITIONS.indexOf(ends[1]) + 1);
        if (alike.contains(edition)) {
          return alike;
        }
      }
    }
    return List.of(edition);
  }

  private static Vector from(Map<?, ?> line, Map<?, ?> expected) {
    String answer =
        expected.get("error") instanceof String error
            ? error
            : answer(text(expected, "type"), text(expected, "value"));
    List<String> exits =
        expected.get("exits") instanceof List<?> labels
            ? labels.stream().map(String::valueOf).toList()
            : List.of();
    return new Vector(
        text(line, "id"),
        text(line, "source"),
        "true".equals(line.get("browser")),
        "true".equals(line.get("operations")),
        answer,
        exits.isEmpty() ? null : text(expected, "clause"),
        exits);
  }

  private static String text(Map<?, ?> object, String key) {
    return (String) Objects.requireNonNull(object.get(key), key);
  }

  private static Object read(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> members = new LinkedHashMap<>();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        json.nextToken();
        members.put(name, read(json));
      }
      return members;
    }
    if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> elements = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        elements.add(read(json));
      }
      return elements;
    }
    return json.getText();
  }
}
