package dev.esops.trace;

/**
 * The part of a source text that an expression was read from.
 *
 * @param source the whole text: the script, or the argument of an {@code eval}
 * @param start the offset of the first character
 * @param end the offset after the last character
 */
public record Span(String source, int start, int end) {
  /** The expression's own text. */
  public String text() {
    return source.substring(start, end);
  }
}
