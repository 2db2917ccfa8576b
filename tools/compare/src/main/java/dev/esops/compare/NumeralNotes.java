package dev.esops.compare;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Settings;
import dev.esops.compare.StepTable.Cell;
import dev.esops.compare.StepTable.Column;
import dev.esops.compare.StepTable.Mark;
import dev.esops.trace.DeclaredStep;
import dev.esops.trace.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Marks ToNumber's step for strings where the editions read different strings. The step's words
 * stay the same, since it is a grammar that changed.
 */
final class NumeralNotes {
  private NumeralNotes() {}

  /** Whether {@code next} needs a column of its own, though it has the steps of this one. */
  static boolean setApart(Column column, Edition next) {
    Edition last = last(column);
    return !Difference.inNumerals(last, next).isEmpty()
        && stepForStrings(last)
            .filter(step -> column.clauses().stream().anyMatch(each -> each.steps().contains(step)))
            .isPresent();
  }

  /** The rows, with a note on that step in each column where it reads other strings. */
  static List<List<Cell>> added(List<List<Cell>> rows, List<Column> columns) {
    List<List<Cell>> noted = rows.stream().<List<Cell>>map(ArrayList::new).toList();
    for (int i = 1; i < columns.size(); i++) {
      Edition edition = last(columns.get(i));
      String note = note(last(columns.get(i - 1)), edition);
      DeclaredStep step = note.isEmpty() ? null : stepForStrings(edition).orElse(null);
      for (List<Cell> row : noted) {
        Cell cell = row.get(i);
        if (step != null && step.equals(cell.step())) {
          Mark mark = cell.mark() == Mark.SAME ? Mark.CHANGED : cell.mark();
          row.set(i, new Cell(mark, cell.clause(), step, note));
        }
      }
    }
    return noted.stream().map(List::copyOf).toList();
  }

  private static String note(Edition before, Edition after) {
    return Difference.inNumerals(before, after).stream()
        .map(form -> (form.added() ? "now with " : "no longer with ") + form.subject())
        .collect(Collectors.joining("; "));
  }

  /** Editions label that step differently, so it is found by converting a string. */
  private static Optional<DeclaredStep> stepForStrings(Edition edition) {
    return edition
        .with(Settings.DEFAULT)
        .explain(ops -> ops.toNumber(JsValue.of("1")))
        .trace()
        .calls()
        .stream()
        .flatMap(call -> call.steps().stream())
        .reduce((first, second) -> second)
        .map(Step::declared);
  }

  private static Edition last(Column column) {
    return column.editions().get(column.editions().size() - 1);
  }
}
