package dev.esops.cli.grid;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.Printing;
import dev.esops.UnsupportedException;
import dev.esops.cli.format.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table of answers. Each side of each cell is evaluated afresh in the cell's own realm, so {@code
 * []} is not equal to {@code []} on the diagonal.
 *
 * @param title what the cells hold
 * @param editions the edition, or the several that are compared
 * @param keys the headings over the rows' labels
 * @param columns the headings over the cells
 * @param rows the rows
 */
public record Grid(
    String title, List<Edition> editions, List<String> keys, List<String> columns, List<Row> rows) {
  /** A row: a label under each of the grid's keys, and a cell under each of its columns. */
  public record Row(List<String> labels, List<Cell> cells) {}

  /**
   * {@code relation} between every two of {@code values}, which are source text.
   *
   * @throws dev.esops.EsopsException if no edition has the relation, or none can evaluate one of
   *     the values
   */
  public static Grid of(List<Edition> editions, Relation relation, List<String> values) {
    if (editions.stream().noneMatch(edition -> edition.supports(relation.capability()))) {
      throw UnsupportedException.lacking(editions.get(0).id(), relation.capability());
    }
    Values compiled = new Values(editions, values);
    List<Row> rows =
        values.stream()
            .map(
                left ->
                    new Row(
                        List.of(Plain.excerpt(left)),
                        values.stream()
                            .map(right -> compiled.cell(relation, left, right))
                            .toList()))
            .toList();
    return new Grid(
        relation.between("row", "column"),
        editions,
        List.of(relation.name()),
        values.stream().map(Plain::excerpt).toList(),
        rows);
  }

  /**
   * The four equalities, for {@code values} taken two at a time.
   *
   * @throws dev.esops.EsopsException if no edition can evaluate one of the values
   */
  public static Grid ofPairs(List<Edition> editions, List<String> values) {
    List<Relation> equalities =
        List.of(
            Relation.of(BinaryOp.EQUAL),
            Relation.of(BinaryOp.STRICT_EQUAL),
            Relation.SAME_VALUE,
            Relation.SAME_VALUE_ZERO);
    Values compiled = new Values(editions, values);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i + 1 < values.size(); i += 2) {
      String left = values.get(i);
      String right = values.get(i + 1);
      rows.add(
          new Row(
              List.of(Plain.excerpt(left), Plain.excerpt(right)),
              equalities.stream().map(equality -> compiled.cell(equality, left, right)).toList()));
    }
    return new Grid(
        "The four equalities",
        editions,
        List.of("x", "y"),
        equalities.stream().map(Relation::name).toList(),
        rows);
  }

  /** The title with the editions. */
  public String caption() {
    return title + " in " + editionIds();
  }

  /** Whether some cell ended as {@code Unsupported} or {@code Limit}. */
  public boolean hasRefusals() {
    return cells()
        .flatMap(cell -> cell.outcomes().stream())
        .flatMap(Optional::stream)
        .flatMap(outcome -> outcome.failure().stream())
        .anyMatch(failure -> !(failure instanceof JsException));
  }

  /** How many cells differ, and how they are shown; empty for a single edition. */
  public Optional<String> differences() {
    long count = cells().filter(Cell::differs).count();
    if (count == 0) {
      return editions.size() == 1 ? Optional.empty() : Optional.of("No cell differs.");
    }
    return Optional.of(
        (count == 1 ? "1 cell differs" : count + " cells differ")
            + ", shown as "
            + editionIds()
            + ".");
  }

  /** What the marks in the cells mean, a line each. */
  public List<String> legend() {
    Set<String> answers =
        cells().flatMap(cell -> cell.answers().stream()).collect(Collectors.toSet());
    List<String> lines = new ArrayList<>();
    if (answers.contains("true") || answers.contains("false")) {
      lines.add("✓ is true and · is false.");
    }
    if (answers.contains(Cell.ABSENT)) {
      lines.add(Cell.ABSENT + ": the edition does not have it.");
    }
    differences().ifPresent(lines::add);
    return lines;
  }

  /** The head and then the rows, with {@code text} for each cell. */
  List<List<String>> table(UnaryOperator<String> label, Function<Cell, String> text) {
    List<List<String>> table = new ArrayList<>();
    table.add(Stream.concat(keys.stream(), columns.stream()).map(label).toList());
    for (Row row : rows) {
      table.add(
          Stream.concat(row.labels().stream().map(label), row.cells().stream().map(text)).toList());
    }
    return table;
  }

  private String editionIds() {
    return Printing.visible(editions.stream().map(Edition::id).collect(Collectors.joining(" → ")));
  }

  private Stream<Cell> cells() {
    return rows.stream().flatMap(row -> row.cells().stream());
  }
}
