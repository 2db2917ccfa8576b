package dev.esops.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.compare.StepTable.Cell;
import dev.esops.compare.StepTable.Mark;
import dev.esops.trace.DeclaredStep;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepTableTest {
  @Test
  void everyStepAppearsOnceAndInOrderUnlessItMoved() {
    for (String name : StepTable.operations(Edition.all())) {
      StepTable table = StepTable.of(name, Edition.all());
      for (int i = 0; i < table.columns().size(); i++) {
        int column = i;
        List<DeclaredStep> declared =
            table.columns().get(i).clauses().stream()
                .flatMap(clause -> clause.steps().stream())
                .toList();
        List<Cell> shown =
            table.rows().stream()
                .map(row -> row.get(column))
                .filter(cell -> cell.step() != null)
                .toList();
        assertEquals(declared.size(), shown.size(), name);
        assertTrue(shown.stream().map(Cell::step).toList().containsAll(declared), name);
        if (table.rows().stream()
            .flatMap(List::stream)
            .noneMatch(cell -> cell.mark() == Mark.MOVED)) {
          assertEquals(declared, shown.stream().map(Cell::step).toList(), name);
        }
      }
    }
  }

  @Test
  void matchingStepsShareARow() {
    List<String> rows =
        labels(StepTable.of("IsLooselyEqual", Edition.select("es3,es5,es2019,es2025")));
    assertTrue(rows.contains("16 4 4 5") && rows.contains("17 5 5 6"), rows.toString());
    assertTrue(rows.contains("5 1.c.i DROPPED "), rows.toString());
    assertTrue(rows.contains("   ADDED7"), rows.toString());
  }

  @Test
  void aRowOfATableBecomesTheTestOfItsType() {
    List<String> rows = labels(StepTable.of("tonumber", Edition.select("es2019,es2025")));
    assertTrue(
        rows.containsAll(List.of("Number MOVED1", "Symbol MOVED2", "String CHANGED6")),
        rows.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "-, operator -",
    "-x, unary -",
    "TYPEOF, unary typeof",
    "++, postfix ++",
    "++x, prefix ++",
    ">>>=, compound assignment",
    ">=, operator >=",
    "??=, operator ??=",
    "Object.is, SameValue",
    "[[DefaultValue]], OrdinaryToPrimitive",
    "abstract equality comparison, IsLooselyEqual"
  })
  void anAlgorithmIsFoundByWhatUsersCallIt(String name, String operation) {
    assertEquals(operation, StepTable.of(name, List.of(Edition.newest())).operation());
  }

  @Test
  void editionsWithTheSameStepsShareAColumnAndThoseWithNoneHaveNone() {
    assertEquals("es1, es2", StepTable.of("==", Edition.all()).columns().get(0).label());
    assertEquals(Edition.select("es1,es2"), StepTable.of("===", Edition.all()).lacking());
    assertThrows(IllegalArgumentException.class, () -> StepTable.of("===", Edition.select("es1")));
  }

  @Test
  void aTableOrTimelineOfNoEditionsIsRefused() {
    assertEquals(
        "A table of steps needs at least one edition",
        assertThrows(IllegalArgumentException.class, () -> StepTable.of("==", Set.of()))
            .getMessage());
    assertThrows(
        IllegalArgumentException.class,
        () -> Timeline.from(List.of(), edition -> edition.explain(ops -> 1)));
  }

  private static List<String> labels(StepTable table) {
    return table.rows().stream()
        .map(
            row ->
                row.stream()
                    .map(
                        cell -> (cell.mark() == Mark.SAME ? "" : cell.mark().name()) + cell.label())
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  @Test
  void theStepForStringsIsMarkedWhereOnlyItsGrammarChanged() {
    for (String editions : List.of("es5,es2015", "es5,es2025")) {
      List<Cell> noted =
          StepTable.of("ToNumber", Edition.select(editions)).rows().stream()
              .flatMap(List::stream)
              .filter(cell -> cell.text().contains("now with the prefixes 0b and 0o"))
              .toList();
      assertEquals(1, noted.size(), editions);
      assertTrue(noted.get(0).mark() != StepTable.Mark.SAME, editions);
    }
    assertEquals(2, StepTable.of("ToNumber", Edition.select("es2,es3")).columns().size());
    assertEquals(1, StepTable.of("ToBoolean", Edition.select("es2,es3")).columns().size());
  }
}
