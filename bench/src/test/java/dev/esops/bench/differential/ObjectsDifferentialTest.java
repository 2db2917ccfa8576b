package dev.esops.bench.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.JsObject;
import dev.esops.KeyedGroup;
import dev.esops.ObjectBuilder;
import dev.esops.script.Script;
import dev.esops.spi.Dialect;
import dev.esops.testkit.OperationFunctions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The operations on objects against es-abstract's, on the cases of {@code operations.txt}. */
@EnabledIfSystemProperty(named = "differential", matches = "\\d+")
class ObjectsDifferentialTest {
  private static final Pattern CHOICE = Pattern.compile("\\$\\w+");
  private static final Pattern CALL =
      Pattern.compile("(?<![\\w.])(?!Object|RangeError)[A-Z]\\w+(?=\\()");

  /** What a case ends with, the state of {@code o}, and what getters and methods have logged. */
  private static final String REPORT =
      """
      (function (ES) { var log = '', o, r;
        function iterator(it) { it[Symbol.iterator] = function () { return it; }; return it; }
        function show(x) {
          if (Object(x) !== x || typeof x === 'function') {
            return typeof x === 'function' ? 'function' : typeof x + ' ' + (x === 0 ? 1 / x : escape(String(x))); }
          return Object.isExtensible(x) + '{' + Object.getOwnPropertyNames(x).map(function (key) {
            var d = Object.getOwnPropertyDescriptor(x, key);
            return [key, show(d.value), typeof d.get, d.writable, d.enumerable, d.configurable]; }).join('; ') + '}'; }
        try { r = show(%s); } catch (e) { r = e.name; }
        return r + ' leaving ' + show(o) + ' after ' + log; })(%s)"""
          .replace("\n", "");

  @TempDir Path scratch;

  @ParameterizedTest
  @MethodSource("dev.esops.bench.differential.DifferentialTest#editionsOfEsAbstract")
  void operationsAgreeWithEsAbstract(Edition edition) throws Exception {
    String namespace = "OBJECTS_" + edition.id().toUpperCase(Locale.ROOT);
    Set<String> shared = new TreeSet<>();
    DifferentialTest.inBoth(edition, scratch)
        .forEach(operation -> shared.add(operation.description()));
    List<String> cases = new ArrayList<>();
    Set<String> uncovered = new TreeSet<>(shared);
    DifferentialTest.twinned().forEach(operation -> uncovered.remove(operation.description()));
    for (String each : cases()) {
      List<String> names =
          CALL.matcher(each.replace("new Set(", "")).results().map(MatchResult::group).toList();
      if (shared.containsAll(names)) {
        names.forEach(uncovered::remove);
        cases.add(
            REPORT.formatted(
                CALL.matcher(each).replaceAll("ES.$0").replace("new ES.", "new "), namespace));
      }
    }
    assertEquals(Set.of(), uncovered, "operations that both have, and no case compares");

    List<String> theirs = Node.answers(cases, scratch);
    Edition stepwise = Edition.of(new Dialect(edition.id() + "-stepwise", edition.id()) {});
    Map<String, Object> variables = Map.of(namespace, ours());
    List<String> disagreements = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      for (Edition way : List.of(edition, stepwise)) {
        Object answer = Script.compile(way, cases.get(i)).evaluate(variables);
        if (!theirs.get(i).equals(answer)) {
          String asked =
              cases.get(i).replaceFirst(".*try \\{ r = show\\((.*)\\); \\} catch.*", "$1");
          disagreements.add(asked + "\n  " + way + ": " + answer + "\n  theirs: " + theirs.get(i));
        }
      }
    }
    System.out.println(
        edition + ": " + cases.size() + " cases of " + shared.size() + " operations");
    assertEquals("", String.join("\n", disagreements));
  }

  private static JsObject ours() {
    ObjectBuilder ours = JsObject.builder();
    OperationFunctions.byName().forEach(ours::property);
    return ours.method(
            "AddValueToKeyedGroup",
            (ops, self, keys) -> {
              List<KeyedGroup> groups = new ArrayList<>();
              keys.forEach(
                  key -> ops.edition().provider().addValueToKeyedGroup(ops, groups, key, key));
              return groups.size();
            })
        .build();
  }

  private static List<String> cases() throws IOException {
    Map<String, List<String>> choices = new HashMap<>();
    List<String> cases = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of("src/test/resources/operations.txt"))) {
      if (line.startsWith("$")) {
        String[] sides = line.split(" = ", 2);
        choices.put(sides[0], List.of(sides[1].split(" \\| ")));
      } else if (!line.isBlank() && !line.startsWith("#")) {
        expand(line, choices, cases);
      }
    }
    return cases;
  }

  private static void expand(String line, Map<String, List<String>> choices, List<String> cases) {
    MatchResult first = CHOICE.matcher(line).results().findFirst().orElse(null);
    if (first == null) {
      cases.add(line);
      return;
    }
    for (String value : Objects.requireNonNull(choices.get(first.group()))) {
      expand(
          line.substring(0, first.start()) + "(" + value + ")" + line.substring(first.end()),
          choices,
          cases);
    }
  }
}
