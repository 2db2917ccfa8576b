package dev.esops.cli.changes;

import dev.esops.cli.format.Json;
import dev.esops.compare.StepTable;
import dev.esops.compare.StepTable.Column;
import dev.esops.compare.StepTable.Mark;
import dev.esops.compare.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The marks in a table of steps, and the notes beneath it. */
public final class StepsNotes {
  private StepsNotes() {}

  /** One character for a mark, or none. */
  public static String sign(Mark mark) {
    return switch (mark) {
      case SAME -> "";
      case CHANGED -> "~";
      case ADDED -> "+";
      case DROPPED -> "-";
      case MOVED -> "↕";
    };
  }

  /** The key to the marks that it has, and what it leaves out. */
  public static List<String> on(StepTable table) {
    List<String> notes = new ArrayList<>();
    String key =
        table.rows().stream()
            .flatMap(List::stream)
            .map(StepTable.Cell::mark)
            .filter(mark -> mark != Mark.SAME)
            .distinct()
            .sorted()
            .map(mark -> sign(mark) + " " + Json.name(mark))
            .collect(Collectors.joining(", "));
    if (!key.isEmpty()) {
      notes.add("Against the column to the left: " + key + ".");
    }
    if (table.columns().stream().map(Column::editions).anyMatch(editions -> editions.size() > 1)) {
      notes.add(
          "Editions with the same steps share a column, with the clause numbers of the last.");
    }
    if (!table.lacking().isEmpty()) {
      notes.add("There is no such algorithm in " + Timeline.label(table.lacking()) + ".");
    }
    return notes;
  }
}
