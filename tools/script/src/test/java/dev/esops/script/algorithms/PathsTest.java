package dev.esops.script.algorithms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.esops.Explanation;
import dev.esops.script.Script;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every row of the tables. A test is a whole table, which keeps mutation testing quick. */
class PathsTest {
  @ParameterizedTest
  @MethodSource("dev.esops.script.algorithms.Table#all")
  void eachRowTakesItsPathAndEndsAlikeUntraced(Table table) {
    Script prelude = table.prelude();
    assertFalse(table.rows().isEmpty());
    for (Row row : table.rows()) {
      Explanation<Object> traced = row.traced(prelude);
      String path = Row.pathOf(row.callsIn(traced.trace()));
      assertEquals(row, new Row(row.source(), traced.outcome().toString(), path));
      assertEquals(row.outcome(), row.untraced(prelude).toString(), "untraced: " + row.source());
    }
  }
}
