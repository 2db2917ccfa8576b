package dev.esops.cli;

import static org.junit.jupiter.api.Assertions.assertNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Parsed JSON, with scalars as their text. */
record JsonTree(String text, Map<String, JsonTree> fields, List<JsonTree> items) {
  static JsonTree parse(String json) {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      parser.nextToken();
      JsonTree tree = read(parser);
      assertNull(parser.nextToken());
      return tree;
    } catch (IOException malformed) {
      throw new UncheckedIOException(json, malformed);
    }
  }

  static List<JsonTree> parseLines(String lines) {
    return lines.lines().map(JsonTree::parse).toList();
  }

  /** The text of a field, or null. */
  String text(String field) {
    return fields.containsKey(field) ? fields.get(field).text : null;
  }

  List<JsonTree> items(String field) {
    return fields.get(field).items;
  }

  /** This and everything inside it. */
  Stream<JsonTree> all() {
    return Stream.concat(
        Stream.of(this),
        Stream.concat(fields.values().stream(), items.stream()).flatMap(JsonTree::all));
  }

  private static JsonTree read(JsonParser parser) throws IOException {
    JsonTree tree = new JsonTree(parser.getText(), new LinkedHashMap<>(), new ArrayList<>());
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        tree.fields.put(name, read(parser));
      }
    } else if (parser.hasToken(JsonToken.START_ARRAY)) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        tree.items.add(read(parser));
      }
    }
    return tree;
  }
}
