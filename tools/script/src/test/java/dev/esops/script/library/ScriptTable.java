package dev.esops.script.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.script.Script;
import dev.esops.script.ways.Way;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * Tests written as lines of {@code editions | script | result}. The editions are ids, or {@code
 * id+} for that one and all later. The result is the value as a string, or the name of the error.
 */
final class ScriptTable {
  private ScriptTable() {}

  static List<DynamicTest> of(String table) {
    return of(Settings.DEFAULT, table);
  }

  static List<DynamicTest> of(Settings settings, String table) {
    return of(table, (edition, source) -> outcome(edition.with(settings), source));
  }

  /** Runs each script both ways, after a prelude, in a realm that has these globals. */
  static List<DynamicTest> bothWays(String prelude, Map<String, JsValue> globals, String table) {
    return of(
        table,
        (edition, source) -> {
          String fast = outcome(edition, globals, prelude + source);
          assertEquals(
              fast, outcome(Way.STEPWISE.of(edition.id()), globals, prelude + source), source);
          return fast;
        });
  }

  private static List<DynamicTest> of(String table, BiFunction<Edition, String, String> outcome) {
    List<DynamicTest> tests = new ArrayList<>();
    for (String line : table.lines().toList()) {
      String[] cells = line.split(" \\| ", -1);
      assertEquals(3, cells.length, line);
      for (Edition edition : editions(cells[0])) {
        String title = edition.id() + ": " + cells[1];
        tests.add(
            DynamicTest.dynamicTest(
                title, () -> assertEquals(cells[2], outcome.apply(edition, cells[1]), title)));
      }
    }
    return tests;
  }

  private static List<Edition> editions(String ids) {
    if (ids.endsWith("+")) {
      int year = Edition.of(ids.substring(0, ids.length() - 1)).year();
      return Edition.all().stream()
          .filter(edition -> edition.base().isEmpty() && edition.year() >= year)
          .toList();
    }
    return Stream.of(ids.split(" ", -1)).map(Edition::of).toList();
  }

  static String outcome(Edition edition, String source) {
    return outcome(edition, Map.of(), source);
  }

  private static String outcome(Edition edition, Map<String, JsValue> globals, String source) {
    Operations ops = edition.withNewRealm();
    globals.forEach((name, value) -> ops.realm().globalObject().set(ops, JsValue.of(name), value));
    try {
      JsValue result = ops.settle(Script.compile(edition, source).run(ops));
      return result.equals(JsValue.of(-0.0)) ? "-0" : edition.toString(result);
    } catch (EsopsException e) {
      return e.name();
    }
  }
}
