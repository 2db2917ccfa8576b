package dev.esops.common;

import java.util.List;
import java.util.Optional;

/**
 * The numbers of the clauses that reasons cite, for {@link
 * dev.esops.spi.EditionProvider#clauseNumber}. Immutable.
 *
 * <p>The first line has the ids of editions. Each further line has a number for each of them, or
 * {@code -} for none, and then, after two spaces or more, the subject.
 *
 * <pre>{@code
 * es1       es3
 * 15.1.2.2  15.1.2.2  parseInt
 * -         15.7.4.5  Number.prototype.toFixed
 * }</pre>
 */
public final class ClauseTable {
  private final String table;

  /** A table in the form above. */
  public ClauseTable(String table) {
    this.table = table.endsWith("\n") ? table : table.concat("\n");
  }

  /** The number that this edition has for this subject; empty if the table has none. */
  public Optional<String> number(String editionId, String subject) {
    int column = cells(0, table.indexOf('\n')).indexOf(editionId);
    int end = table.indexOf("  " + subject + "\n");
    if (column < 0 || end < 0) {
      return Optional.empty();
    }
    String number = cells(table.lastIndexOf('\n', end) + 1, end).get(column);
    return number.equals("-") ? Optional.empty() : Optional.of(number);
  }

  private List<String> cells(int start, int end) {
    return List.of(table.substring(start, end).strip().split(" +", -1));
  }
}
