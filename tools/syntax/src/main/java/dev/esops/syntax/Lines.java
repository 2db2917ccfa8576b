package dev.esops.syntax;

import dev.esops.internal.Trail;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/** Where each line of a text starts. */
final class Lines {
  private final String source;
  private final int[] starts;

  Lines(String source) {
    this.source = source;
    this.starts =
        IntStream.rangeClosed(0, source.length())
            .filter(index -> index == 0 || Trail.endsLine(source, index - 1))
            .toArray();
  }

  Position positionOf(int offset) {
    int found = Arrays.binarySearch(starts, Objects.checkIndex(offset, source.length() + 1));
    int line = found >= 0 ? found : -found - 2;
    return new Position(line + 1, offset - starts[line] + 1);
  }

  String text(int line) {
    int start = starts[Objects.checkIndex(line - 1, starts.length)];
    if (line == starts.length) {
      return source.substring(start);
    }
    int end = starts[line] - 1;
    return source.substring(
        start, end > start && source.startsWith("\r\n", end - 1) ? end - 1 : end);
  }
}
