package dev.esops.script.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.Settings;
import dev.esops.script.Script;
import dev.esops.script.ways.Way;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Scripts with V8's answers, which the fast way must give under the default limits. */
class CasesTest {
  private static final String EDITION = "es2025";

  /** Of kinds that users have reported against other tools. */
  @TestFactory
  Stream<DynamicTest> inTheWild() throws IOException {
    return read("in-the-wild").stream()
        .flatMap(fields -> Stream.of(Way.values()).map(way -> test(fields, way)));
  }

  /** Async functions, generators, proxies, stack traces and patterns, likewise. */
  @TestFactory
  Stream<DynamicTest> wholeLanguage() throws IOException {
    return read("whole-language").stream()
        .flatMap(fields -> Stream.of(Way.values()).map(way -> test(fields, way)));
  }

  /** Everyday work, in amounts that take node a fraction of a second. */
  @TestFactory
  Stream<DynamicTest> honestScriptsMeetNoLimit() throws IOException {
    return read("honest").stream().map(fields -> test(fields, Way.FAST));
  }

  private static DynamicTest test(Map<String, String> fields, Way way) {
    Settings settings = Settings.DEFAULT.withZone(ZoneOffset.UTC);
    // The steps search an array one paid comparison at a time, and one case makes 50 million.
    Edition edition =
        way.of(EDITION)
            .with(way == Way.FAST ? settings : settings.withLimit(Limit.WORK, 200_000_000));
    String title = fields.get("/id") + ", " + way;
    String expected = "/expect/" + EDITION;
    return DynamicTest.dynamicTest(
        title,
        () -> {
          JsValue result =
              edition.settle(Script.compile(edition, fields.get("/source")).run(edition));
          assertEquals(
              fields.get(expected + "/type") + " " + fields.get(expected + "/value"),
              result.type().name().toLowerCase(Locale.ROOT) + " " + edition.toString(result),
              title);
        });
  }

  /** Each line's strings, by their JSON pointers. */
  private static List<Map<String, String>> read(String name) throws IOException {
    List<Map<String, String>> cases = new ArrayList<>();
    try (JsonParser json =
        new JsonFactory()
            .createParser(CasesTest.class.getResourceAsStream("/cases/" + name + ".jsonl"))) {
      Map<String, String> fields = new HashMap<>();
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token == JsonToken.VALUE_STRING) {
          fields.put(json.getParsingContext().pathAsPointer().toString(), json.getText());
        } else if (json.getParsingContext().inRoot()) {
          cases.add(Map.copyOf(fields));
          fields.clear();
        }
      }
    }
    return cases;
  }
}
