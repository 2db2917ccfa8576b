package dev.esops.cli;

import static dev.esops.cli.Esops.assertContains;
import static dev.esops.cli.Esops.assertLacks;
import static dev.esops.cli.Esops.esops;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.cli.grid.Cell;
import dev.esops.cli.grid.Grid;
import dev.esops.cli.grid.Relation;
import dev.esops.cli.grid.UsualValues;
import dev.esops.cli.report.Report;
import dev.esops.script.Script;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  @Test
  void theRowIsTheLeftOperand() {
    assertEquals(
        "'-,1,\"\"\"3\"\"\",-0\r\n1,0,-2,1\r\n\"\"\"3\"\"\",2,0,3\r\n-0,-1,-3,0\r\n",
        esops("table", "--format", "csv", "-", "1", "\"3\"", "-0").success());
  }

  @Test
  void everyCellIsWhatItsExplanationSays() {
    List<Edition> editions = List.of(Edition.newest());
    for (Relation relation : Relation.all()) {
      Grid grid =
          Grid.of(editions, relation, List.of("-1", "1 + 1", "'2'", "{}", "[0]", "null", "NaN"));
      for (Cell cell : grid.rows().stream().flatMap(row -> row.cells().stream()).toList()) {
        Report report = relation.explain(editions.get(0), cell.left(), cell.right());
        assertTrue(
            report.outcome().agreesWith(cell.outcomes().get(0).orElseThrow()), report.source());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"es1", "es2", "es3", "es5", "es2015", "es2019", "es2020", "es2026"})
  void theUsualValuesSuitEveryEditionAndFitTheScreen(String edition) {
    for (String operator : List.of("==", "+", "pairs")) {
      String table = esops("table", "-e", edition, operator).success();
      assertLacks(table, "Error");
      assertTrue(table.lines().allMatch(line -> line.length() <= 100), table);
    }
  }

  @Test
  void noGridHoldsAValueThatItsEditionCannotWrite() {
    for (Edition edition : Edition.all()) {
      List<Edition> one = List.of(edition);
      for (List<String> values : List.of(UsualValues.values(one), UsualValues.pairs(one))) {
        values.forEach(value -> Script.compile(edition, "(" + value + ")").run(edition));
      }
    }
    assertContains(
        esops("table", "pairs", "-e", "es1", "--format", "csv").success(),
        "new Object(),new Object(),false");
    for (String object : List.of("{}", "{a: 1};", "/* empty */ {}")) {
      assertContains(esops("table", "==", "-e", "es1", object, "null").failure(1), "not in es1");
    }
    assertContains(esops("table", "==", "-e", "es5", "{NaN}").failure(1), "not in es5");
    assertContains(
        esops("table", "==", "--diff", "es1,es3", "--format", "csv", "{}", "null").success(),
        "{},SyntaxError → false,SyntaxError → false");
    Relation plus = Relation.named("+").orElseThrow();
    assertTrue(plus.explain(Edition.of("es1"), "{}", "1").neverRan());
  }

  @Test
  void aFunctionOrClassIsAValueAndNotADeclaration() {
    assertContains(
        esops("table", "pairs", "--format", "csv", "function f() {}", "null", "class A {}", "null")
            .success(),
        "function f() {},null,false",
        "class A {},null,false");
  }

  @Test
  void diffMarksOnlyTheCellsThatDiffer() {
    assertContains(
        esops("table", "==", "--diff", "es3,es2019", "1", "'0b1'").success(),
        "·→✓",
        "2 cells differ, shown as es3 → es2019.");
    assertContains(esops("table", "==", "--diff", "es3,es5").success(), "No cell differs.");
    assertContains(
        esops("table", "==", "--diff", "es3,es2019", "--format", "markdown", "1", "'0b1'")
            .success(),
        "| `1` | `true` | **`false` → `true`** |");
  }

  @Test
  void pairsListsTheFourEqualities() {
    assertEquals(
        "x,y,'==,'===,SameValue,SameValueZero\r\n0,-0,true,true,false,true\r\nNaN,NaN,false,false,true,true\r\n[],[],false,false,false,false\r\n",
        esops("table", "pairs", "--format", "csv", "0", "-0", "NaN", "NaN", "[]", "[]").success());
    assertContains(
        esops("table", "pairs", "-e", "es3", "--format", "csv", "0", "-0").success(),
        "0,-0,true,true,n/a,n/a");
  }

  @Test
  void mistakesAreNamed() {
    assertContains(esops("table", "=").failure(2), "not an operator", "Object.is");
    assertContains(esops("table", "pairs", "1").failure(2), "two values");
    assertContains(esops("table", "==", "--diff", "es5").failure(2), "two different editions");
    assertContains(esops("table", "==", "1", "abc").failure(1), "ReferenceError", "abc");
    assertContains(
        esops("table", "===", "-e", "es1").failure(3), "es1 does not have the === operator");
  }
}
