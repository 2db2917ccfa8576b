package dev.esops.script.eval;

import dev.esops.common.library.generator.FunctionKind;
import java.util.Collections;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Whether and where the code of one function or module can pause.
 *
 * @param offsets one in each {@code await}, {@code yield} and {@code for await} of its own
 */
public record Pauses(FunctionKind kind, NavigableSet<Integer> offsets) {
  public static final Pauses NONE = new Pauses(FunctionKind.PLAIN, Collections.emptyNavigableSet());

  public static Pauses of(FunctionKind kind) {
    return kind == FunctionKind.PLAIN ? NONE : new Pauses(kind, new TreeSet<>());
  }

  public boolean areBetween(int start, int end) {
    Integer next = offsets.isEmpty() ? null : offsets.ceiling(start);
    return next != null && next < end;
  }
}
