package dev.esops.compare;

import dev.esops.Edition;
import dev.esops.Printing;
import dev.esops.trace.Clause;
import dev.esops.trace.DeclaredStep;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm in one edition or several, with matching steps on one row. Immutable.
 *
 * <pre>{@code
 * StepTable table = StepTable.of("==", Edition.select("es3", "es5", "es2025"));
 * }</pre>
 *
 * <p>An operator comes with the algorithms to which it leaves its work, each under a heading. Steps
 * are matched by their words, which are this library's and not the standard's.
 */
public final class StepTable {
  /** How a cell differs from the one to its left. */
  public enum Mark {
    /** Not at all, or only in its number. */
    SAME,
    /** It matches, but says something else. */
    CHANGED,
    /** It matches none. */
    ADDED,
    /** It is empty, since nothing matches the step to its left. */
    DROPPED,
    /** It matches, but comes at another point, which its number shows. */
    MOVED
  }

  /**
   * Neighbours whose steps are the same, with the same labels.
   *
   * @param editions the editions, in order
   * @param clauses the last edition's clauses; the others may give them other numbers
   */
  public record Column(List<Edition> editions, List<Clause> clauses) {
    /** The editions in a few characters, as {@link Timeline#label} writes them. */
    public String label() {
      return Timeline.label(editions);
    }
  }

  /**
   * A step, the heading of a clause, or nothing.
   *
   * @param mark how it differs from the cell to its left
   * @param clause its clause; null if the cell is empty
   * @param step its step; null for a heading too
   * @param note what has changed that the step's own words do not show; else empty
   */
  public record Cell(Mark mark, @Nullable Clause clause, @Nullable DeclaredStep step, String note) {
    /** A cell with no note. */
    public Cell(Mark mark, @Nullable Clause clause, @Nullable DeclaredStep step) {
      this(mark, clause, step, "");
    }

    /** Whether the column has nothing on this row. */
    public boolean isEmpty() {
      return clause == null;
    }

    /** Whether it starts a clause. */
    public boolean isHeading() {
      return clause != null && step == null;
    }

    /** The step's label, or the clause's number after a {@code §}. */
    public String label() {
      return step != null ? step.label() : clause != null ? Algorithms.citation(clause) : "";
    }

    /** The step in words with any note, or the name of the clause's operation. */
    public String text() {
      String words = step != null ? step.text() : clause != null ? clause.operation() : "";
      return note.isEmpty() ? words : words + " (" + note + ")";
    }
  }

  private static final Cell EMPTY = new Cell(Mark.SAME, null, null);

  private final String operation;
  private final List<Column> columns;
  private final List<Edition> lacking;
  private final List<List<Cell>> rows;

  private StepTable(String operation, List<Column> columns, List<Edition> lacking) {
    this.operation = operation;
    this.columns = List.copyOf(columns);
    this.lacking = List.copyOf(lacking);
    this.rows = NumeralNotes.added(align(columns), columns);
  }

  /**
   * The table for an operator such as {@code ==}, {@code -x} or {@code typeof}, or for an operation
   * by any name that it has had, in any case. The editions keep their order.
   *
   * @throws IllegalArgumentException if none of the editions has it
   */
  public static StepTable of(String name, Collection<Edition> editions) {
    if (editions.isEmpty()) {
      throw new IllegalArgumentException("A table of steps needs at least one edition");
    }
    String family =
        Algorithms.meant(name, operations(editions))
            .orElseThrow(() -> unknown(name, List.copyOf(editions)));
    List<Column> columns = new ArrayList<>();
    List<Edition> lacking = new ArrayList<>();
    for (Edition edition : editions) {
      List<Clause> clauses = List.copyOf(Algorithms.withHelpers(edition, family));
      if (clauses.isEmpty()) {
        lacking.add(edition);
        continue;
      }
      List<Edition> alike = new ArrayList<>();
      if (!columns.isEmpty() && belongsIn(columns.get(columns.size() - 1), edition, clauses)) {
        alike.addAll(columns.remove(columns.size() - 1).editions);
      }
      alike.add(edition);
      columns.add(new Column(List.copyOf(alike), clauses));
    }
    return new StepTable(family, columns, lacking);
  }

  /** Today's name for each algorithm that any of the editions declares, in alphabetical order. */
  public static List<String> operations(Collection<Edition> editions) {
    return editions.stream()
        .flatMap(edition -> Algorithms.of(edition).keySet().stream())
        .distinct()
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .toList();
  }

  /** The algorithm, as {@link #operations} names it. */
  public String operation() {
    return operation;
  }

  /** The columns, of which there is at least one. */
  public List<Column> columns() {
    return columns;
  }

  /** The editions that have no such algorithm, and so no column. */
  public List<Edition> lacking() {
    return lacking;
  }

  /** The rows, each with a cell for every column. */
  public List<List<Cell>> rows() {
    return rows;
  }

  /** Each clause's heading and then its steps. */
  static List<Cell> cells(List<Clause> clauses) {
    List<Cell> cells = new ArrayList<>();
    for (Clause clause : clauses) {
      cells.add(new Cell(Mark.SAME, clause, null));
      clause.steps().forEach(step -> cells.add(new Cell(Mark.SAME, clause, step)));
    }
    return cells;
  }

  static List<List<Cell>> align(List<Column> columns) {
    List<List<Cell>> rows = new ArrayList<>();
    List<Cell> before = List.of();
    List<List<Cell>> rowsBefore = List.of();
    for (int column = 0; column < columns.size(); column++) {
      List<Cell> cells = cells(columns.get(column).clauses);
      Matching matching = new Matching(before, cells);
      rows.forEach(
          row ->
              row.add(
                  row.get(row.size() - 1).isEmpty() ? EMPTY : new Cell(Mark.DROPPED, null, null)));
      List<List<Cell>> rowsNow = new ArrayList<>();
      int next = 0;
      for (int i = 0; i < cells.size(); i++) {
        Mark mark = column == 0 ? Mark.SAME : matching.mark(i);
        List<Cell> row;
        if (matching.partner(i) >= 0) {
          row = rowsBefore.get(matching.partner(i));
          next = mark == Mark.MOVED ? next : indexOf(rows, row) + 1;
        } else {
          row = new ArrayList<>(Collections.nCopies(column + 1, EMPTY));
          rows.add(next++, row);
        }
        row.set(column, new Cell(mark, cells.get(i).clause, cells.get(i).step));
        rowsNow.add(row);
      }
      before = cells;
      rowsBefore = rowsNow;
    }
    return rows.stream().map(List::copyOf).toList();
  }

  @SuppressWarnings("ReferenceEquality") // Two rows may have equal cells.
  private static int indexOf(List<List<Cell>> rows, List<Cell> row) {
    return IntStream.range(0, rows.size())
        .filter(i -> rows.get(i) == row)
        .findFirst()
        .orElseThrow();
  }

  private static boolean belongsIn(Column column, Edition edition, List<Clause> clauses) {
    return lines(column.clauses).equals(lines(clauses)) && !NumeralNotes.setApart(column, edition);
  }

  private static List<String> lines(List<Clause> clauses) {
    return cells(clauses).stream()
        .map(cell -> cell.isHeading() ? cell.text() : cell.label() + " " + cell.text())
        .toList();
  }

  private static IllegalArgumentException unknown(String name, List<Edition> editions) {
    String quoted = Printing.quote(Printing.shorten(name));
    List<Edition> having =
        Timeline.published(editions).stream()
            .filter(edition -> Algorithms.meant(name, Algorithms.of(edition).keySet()).isPresent())
            .toList();
    if (!having.isEmpty()) {
      return new IllegalArgumentException(
          quoted
              + " has no steps in "
              + Timeline.label(editions)
              + ", only in "
              + Timeline.label(having));
    }
    String part = name.toLowerCase(Locale.ROOT);
    List<String> near =
        operations(editions).stream()
            .filter(known -> part.length() > 2 && known.toLowerCase(Locale.ROOT).contains(part))
            .toList();
    return new IllegalArgumentException(
        "There is no operator or operation "
            + quoted
            + (near.isEmpty()
                ? ""
                : ". Those with that in their name: " + String.join(", ", near)));
  }
}
