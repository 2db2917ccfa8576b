package dev.esops.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/** Where each line of a text starts. */
public final class LineStarts {
  private final int[] starts;

  public LineStarts(String source) {
    this.starts =
        IntStream.rangeClosed(0, source.length())
            .filter(index -> index == 0 || Trail.endsLine(source, index - 1))
            .toArray();
  }

  public int count() {
    return starts.length;
  }

  /** The line of an offset, from 1. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int startOf(int line) {
    return starts[Objects.checkIndex(line - 1, starts.length)];
  }
}
