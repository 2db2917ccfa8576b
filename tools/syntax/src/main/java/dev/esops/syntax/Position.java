package dev.esops.syntax;

/** A place in a text. Both numbers count from 1, and columns are in UTF-16 code units. */
public record Position(int line, int column) {
  /** {@code line:column}. */
  @Override
  public String toString() {
    return line + ":" + column;
  }
}
