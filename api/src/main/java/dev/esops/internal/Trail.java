package dev.esops.internal;

import dev.esops.EsopsException;
import dev.esops.ScriptFrame;
import dev.esops.trace.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The places that an exception has passed as it unwinds. Nothing is recorded before it is thrown,
 * and lines are counted only when they are asked for.
 */
public final class Trail {
  /** The first line and column of any text. */
  public static final Span START = new Span("", 0, 0);

  /** What a frame calls a function that has no name. */
  public static final String ANONYMOUS = "<anonymous>";

  public static final int MOST_FRAMES = 32;

  /** Immutable, so that a rethrown error shares the frames of its first throw. */
  private record Entry(
      String function, String script, Span place, int count, @Nullable Entry inner) {}

  private @Nullable Entry outermost;

  /** The innermost place in the frame that is being left. */
  private @Nullable Span place;

  public static Trail of(EsopsException failure) {
    return Internals.ACCESS.trail(failure);
  }

  /** Notes a place, unless the present frame has one already, and gives what to throw. */
  public static EsopsException at(EsopsException failure, Span place) {
    Trail trail = of(failure);
    if (trail.place == null) {
      trail.place = place;
    }
    return failure;
  }

  /** Ends the present frame, which is at the start of {@code whole} if no place was noted. */
  public void endFrame(String function, String script, Span whole) {
    Span noted = place;
    int count = size();
    if (count < MOST_FRAMES) {
      outermost = new Entry(function, script, noted != null ? noted : whole, count + 1, outermost);
    }
    place = null;
  }

  /** Starts from the frames that another has ended. */
  public void resume(Trail earlier) {
    outermost = earlier.outermost;
  }

  /** A copy, to which the frames that have not been left can be added. */
  public Trail copy() {
    Trail copy = new Trail();
    copy.outermost = outermost;
    copy.place = place;
    return copy;
  }

  public int size() {
    Entry last = outermost;
    return last == null ? 0 : last.count;
  }

  /** Innermost first. */
  public List<ScriptFrame> frames() {
    IdentityHashMap<String, LineStarts> lines = new IdentityHashMap<>();
    return frames(source -> lines.computeIfAbsent(source, LineStarts::new));
  }

  /** The same, for a caller that keeps the lines of each text. */
  public List<ScriptFrame> frames(Function<String, LineStarts> linesOf) {
    Deque<ScriptFrame> frames = new ArrayDeque<>();
    for (Entry entry = outermost; entry != null; entry = entry.inner) {
      LineStarts lines = linesOf.apply(entry.place.source());
      int line = lines.lineOf(entry.place.start());
      frames.push(
          new ScriptFrame(
              entry.function, entry.script, line, entry.place.start() - lines.startOf(line) + 1));
    }
    return List.copyOf(frames);
  }

  public static int line(String source, int offset) {
    int line = 1;
    for (int i = 0; i < offset; i++) {
      if (endsLine(source, i)) {
        line++;
      }
    }
    return line;
  }

  public static int column(String source, int offset) {
    int start = offset;
    while (start > 0 && !endsLine(source, start - 1)) {
      start--;
    }
    return offset - start + 1;
  }

  public static boolean endsLine(String source, int index) {
    char c = source.charAt(index);
    return c == '\n'
        || c == 0x2028
        || c == 0x2029
        || (c == '\r' && !source.startsWith("\n", index + 1));
  }
}
