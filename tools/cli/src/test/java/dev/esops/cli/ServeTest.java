package dev.esops.cli;

import static dev.esops.cli.Esops.assertContains;
import static dev.esops.cli.Esops.esops;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Limit;
import dev.esops.cli.serve.Playground;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the playground answers. */
class ServeTest {
  private static Served served;

  @BeforeAll
  static void start() throws IOException {
    served = new Served();
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  @Test
  void thePageAndAllThatItLoadsAreServed() {
    List<String> paths = new ArrayList<>(List.of(""));
    Pattern reference = Pattern.compile("(?:href=\"|src=\"|from '\\./)([^\"'#]+)");
    for (int i = 0; i < paths.size(); i++) {
      Served.Response file = served.get("/" + paths.get(i));
      assertEquals(200, file.status(), paths.get(i));
      assertContains(file.head(), "content-security-policy: default-src 'none'", "nosniff");
      reference
          .matcher(file.body())
          .results()
          .map(found -> found.group(1))
          .filter(path -> !paths.contains(path))
          .forEach(paths::add);
    }
    assertTrue(paths.containsAll(List.of("base.css", "main.js", "algorithm.js")), paths::toString);
    assertContains(served.get("/main.js").head(), "content-type: text/javascript");
    assertEquals("", served.send("HEAD /", new byte[0], served.host()).body());
  }

  @Test
  void anExplanationIsWhatCompareWrites() {
    JsonTree answer =
        served.post("/api/explain", "{'source':'[] == ![]','other':{'a':[1]}}").json();
    assertEquals(
        JsonTree.parse(esops("compare", "--format", "json", "[] == ![]").success()),
        answer.fields().get("comparison"));
    assertEquals("the editions differ", answer.text("verdict"));
    assertEquals(16, answer.items("walks").size());
  }

  @Test
  void aWalkPlacesEachStepInItsAlgorithmAndInTheSource() {
    String source = "1 + eval(String(2) + [-3]) == null";
    JsonTree answer =
        served.post("/api/explain", "{'editions':['es3'],'source':'" + source + "'}").json();
    List<JsonTree> calls =
        answer
            .fields()
            .get("comparison")
            .all()
            .filter(node -> node.text("operation") != null)
            .toList();
    JsonTree walk = answer.items("walks").get(0);
    assertEquals(calls.size(), walk.items("calls").size());

    List<JsonTree> stops =
        walk.fields().get("all").all().filter(node -> node.text("step") != null).toList();
    assertEquals(calls.stream().mapToInt(call -> call.items("steps").size()).sum(), stops.size());
    Set<String> places = new HashSet<>();
    for (JsonTree stop : stops) {
      JsonTree call = walk.items("calls").get(number(stop, "call"));
      String label =
          calls.get(number(stop, "call")).items("steps").get(number(stop, "step")).text("step");
      JsonTree algorithm = walk.items("algorithms").get(number(call, "algorithm"));
      assertTrue(column(algorithm, "rules", "step").contains(label), label);
      places.add(source.substring(number(call, "start"), number(call, "end")));
    }
    // The text given to eval has offsets of its own, which must not be read as the source's.
    assertEquals(
        Set.of(
            source,
            "1 + eval(String(2) + [-3])",
            "1",
            "eval(String(2) + [-3])",
            "eval",
            "String(2) + [-3]",
            "String(2)",
            "String",
            "2",
            "[-3]",
            "-3",
            "3",
            "null"),
        places);
  }

  @Test
  void aTimelineHasATraceForEachStretchAndSaysWhyTheyPart() {
    JsonTree answer = served.post("/api/timeline", "{'source':'\\'0b11\\' == 3'}").json();
    assertEquals(List.of("es1–es5", "es2015–es2026"), column(answer, "stretches", "label"));
    assertEquals(List.of("false", "true"), column(answer, "stretches", "brief"));
    assertEquals(
        List.of("es5", "es2026"),
        answer.items("stretches").stream()
            .map(each -> each.fields().get("report").text("edition"))
            .toList());
    assertEquals(List.of("es2015"), column(answer, "partings", "later"));
    assertEquals(
        List.of("9.3", "7.1.3"), column(answer.items("partings").get(0), "steps", "clause"));
  }

  @Test
  void aTimelineWithAFocusHasThatEditionsTraceAlone() {
    JsonTree answer = served.post("/api/timeline", "{'source':'null.x','focus':'es2017'}").json();
    assertEquals(
        List.of("es2017"),
        answer
            .all()
            .filter(node -> node.text("excerpt") != null)
            .map(node -> node.text("edition"))
            .toList());
    assertEquals(List.of("RuntimeError", "TypeError"), column(answer, "stretches", "brief"));
    assertEquals(List.of("false", "false"), column(answer, "stretches", "differs"));
    assertContains(
        served.post("/api/timeline", "{'source':'1','focus':'es4'}").refusal(400), "no edition");
  }

  @Test
  void aTableOfStepsIsWhatTheCommandWritesForTheChosenVersions() {
    JsonTree answer = served.post("/api/steps", "{'operation':'==','editions':['es5']}").json();
    assertEquals(
        JsonTree.parse(esops("steps", "--format", "json", "-e", "es5", "==").success()),
        answer.fields().get("table"));
    assertEquals(
        16,
        answer.items("versions").stream().mapToInt(each -> each.items("editions").size()).sum());

    JsonTree usual = served.post("/api/steps", "{'operation':'=='}").json().fields().get("table");
    List<String> labels = column(usual, "columns", "label");
    assertEquals(4, labels.size());
    assertTrue(
        labels.get(0).startsWith("es1") && labels.get(3).endsWith("es2026"), labels::toString);
    assertEquals(
        "es1–es2019", served.post("/api/steps", "{'operation':'??'}").json().text("lacking"));
    assertContains(served.post("/api/steps", "{'operation':'Nope'}").refusal(400), "Nope");
  }

  @Test
  void aValueThatCannotBeEvaluatedCostsTheGridOnlyItself() {
    JsonTree grid =
        served
            .post("/api/grid", "{'operator':'==','editions':['ES5.1'],'values':['1','1n','2','[']}")
            .json();
    assertEquals(2, grid.items("rows").size());
    assertEquals(List.of("1n", "["), column(grid, "refused", "value"));
    assertContains(column(grid, "refused", "message").get(0), "not in es5");
  }

  @Test
  void aWalkHasEachStateOfTheQueuesOnce() {
    JsonTree walk =
        served
            .post(
                "/api/explain", "{'editions':['es2020'],'source':'setTimeout(() => 1 + 1); 2 + 2'}")
            .json()
            .items("walks")
            .get(0);
    assertEquals(
        List.of(0, 1, 0),
        walk.items("queues").stream().map(each -> each.items("timers").size()).toList());
    assertEquals(
        List.of("0", "1", "2"), column(walk, "calls", "queues").stream().distinct().toList());
  }

  @Test
  void syntaxHasTheTreeAndWhatCheckFinds() {
    JsonTree answer = served.post("/api/syntax", "{'source':'a?.b','edition':'es6'}").json();
    assertEquals(
        List.of("es2015", "es2020"), List.of(answer.text("edition"), answer.text("needs")));
    assertEquals(List.of("optional-chaining"), column(answer, "findings", "name"));
    assertEquals(
        List.of("ExpressionStatement"), column(answer.fields().get("tree"), "body", "type"));
    assertContains(
        served.post("/api/syntax", "{'source':'1 +'}").body(), "invalid-syntax", "\"tree\":null");
  }

  @Test
  void aGridHasCellsThatCanBeExplained() {
    JsonTree grid =
        served
            .post(
                "/api/grid",
                "{'operator':'==','editions':['es5','es2019'],'values':['\\'0b1\\'','1']}")
            .json();
    List<JsonTree> row = grid.items("rows").get(0).items();
    assertEquals(List.of("✓", "·→✓"), row.stream().map(cell -> cell.text("symbol")).toList());
    assertEquals(
        List.of("false", "true"),
        row.get(1).items("answers").stream().map(JsonTree::text).toList());
    assertEquals(
        "row < column in es2026",
        served.post("/api/grid", "{'operator':'<'}").json().text("caption"));

    JsonTree cell =
        served
            .post(
                "/api/explain",
                "{'operator':'SameValue','left':'0','right':'-0','editions':['es3','es5']}")
            .json();
    List<JsonTree> editions = cell.fields().get("comparison").items("editions");
    assertEquals("Unsupported", editions.get(0).text("error"));
    assertEquals("false", editions.get(1).text("value"));
  }

  @Test
  void scriptsRunUnderTighterLimitsWithStackEnough() {
    String loop = "for (var i = 0; i < 500000; i++); i";
    assertEquals("500000\n", esops("eval", loop).success());
    assertEquals("Limit", served.explain("es5", loop).text("error"));
    assertEquals(
        "RangeError", served.explain("es5", "function f() { return f() + 1 } f()").text("error"));
    assertEquals("true", served.explain("es5", "for (var i = 0; i < 999; i++); i").text("cut"));
  }

  @Test
  void theDocumentedLimitsAreTheOnesInForce() throws IOException {
    String page = Files.readString(Path.of("../../docs/playground.md"));
    for (Limit limit : Limit.values()) {
      assertContains(
          page,
          String.format(Locale.ROOT, "| `%s` | %,d |", limit, Playground.SETTINGS.maximum(limit)));
    }
  }

  @Test
  void optionsChangeTheEditionsAndTheLimits(@TempDir Path folder) throws IOException {
    String jar = TestPlugins.jar(folder, TestPlugins.Falsy.class);
    try (Served own =
        new Served(
            "--plugin",
            jar,
            "-e",
            "es3,es5,falsy",
            "--limit",
            "work=30000000",
            "--limit",
            "string-length=30")) {
      JsonTree setup = own.get("/api/setup").json();
      assertEquals(List.of("es3", "es5", "falsy"), column(setup, "editions", "id"));
      assertEquals("es5", setup.text("default"));
      assertEquals("true", own.explain("falsy", "![]").text("value"));
      assertEquals(
          "500000", own.explain("es5", "for (var i = 0; i < 500000; i++); i").text("value"));
      assertContains(own.explain("es5", "Array(99).join()").text("message"), "string-length");
    }
  }

  @Test
  void aPluginsBugIsReportedAndTheServerGoesOn(@TempDir Path folder) throws IOException {
    try (Served own = new Served("--plugin", TestPlugins.jar(folder, TestPlugins.Buggy.class))) {
      assertContains(
          own.post("/api/explain", "{'source':'!1'}").refusal(500), "a bug", "--verbose");
      assertContains(own.post("/api/explain", "{'source':'!\\'heap\\''}").refusal(422), "memory");
      assertEquals("false", own.explain("es5", "!1").text("value"));
    }
  }

  @Test
  void aPortThatCannotBeUsedGetsAdvice() {
    String taken = String.valueOf(served.address.getPort());
    assertContains(esops("serve", "--port", taken).failure(2), "port " + taken, "--port 0");
    assertContains(esops("serve", "--port", "65536").failure(2), "from 0 to 65535");
  }

  private static int number(JsonTree object, String field) {
    return Integer.parseInt(object.text(field));
  }

  private static List<String> column(JsonTree object, String list, String field) {
    return object.items(list).stream().map(item -> item.text(field)).toList();
  }
}
