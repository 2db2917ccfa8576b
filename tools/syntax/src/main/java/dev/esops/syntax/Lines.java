package dev.esops.syntax;

import dev.esops.internal.LineStarts;
import java.util.Objects;

/** The lines of a text. */
final class Lines {
  private final String source;
  private final LineStarts starts;

  Lines(String source) {
    this.source = source;
    this.starts = new LineStarts(source);
  }

  Position positionOf(int offset) {
    int line = starts.lineOf(Objects.checkIndex(offset, source.length() + 1));
    return new Position(line, offset - starts.startOf(line) + 1);
  }

  int offsetOf(Position position) {
    return position.line() > starts.count()
        ? source.length()
        : Math.min(source.length(), starts.startOf(position.line()) + position.column() - 1);
  }

  String text(int line) {
    int start = starts.startOf(line);
    if (line == starts.count()) {
      return source.substring(start);
    }
    int end = starts.startOf(line + 1) - 1;
    return source.substring(
        start, end > start && source.startsWith("\r\n", end - 1) ? end - 1 : end);
  }
}
