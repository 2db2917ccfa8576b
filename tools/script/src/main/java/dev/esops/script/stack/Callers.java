package dev.esops.script.stack;

import dev.esops.Operations;
import dev.esops.internal.SourceEvaluator;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.Trail;
import dev.esops.internal.jobs.Jobs;
import dev.esops.script.Script;
import dev.esops.script.compile.CompiledPlaces;
import dev.esops.script.eval.Code;
import dev.esops.script.ir.Compiled;
import dev.esops.script.ir.Interpreter;
import dev.esops.trace.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lists the calls in progress. Compiled calls keep no {@link Activation}, as that would slow every
 * one, so once any has run, the thread's stack says where they come among the others.
 */
public final class Callers {
  /** How far out the function to start from is looked for. */
  private static final int MOST_SKIPPED = 10;

  private record Caller(Code code, @Nullable Span place) {}

  private final List<Caller> found = new ArrayList<>();
  private final int most;
  private @Nullable Activation next;

  /** Where a compiled loop is, which has taken over the next record's frame. */
  private @Nullable Span inLoop;

  /** Whether the next compiled code has exited, so that the interpreter's frame stood for it. */
  private boolean exited;

  private Callers(Operations ops, int most) {
    this.most = most;
    this.next = Activation.innermost(ops);
  }

  /** See {@link SourceEvaluator#addCallers}. */
  public static void addTo(Operations ops, Trail trail, int most, @Nullable Code from) {
    Callers callers = new Callers(ops, from == null ? most - trail.size() : most + MOST_SKIPPED);
    if (SpiInternals.ACCESS.ranCompiled(ops.budget())) {
      callers.walkStack();
    } else {
      while (callers.next != null && !callers.isFull()) {
        callers.takeRecords();
      }
    }
    List<Caller> all = callers.found;
    int start = all.stream().map(Caller::code).toList().indexOf(from) + 1;
    for (Caller caller : all.subList(start, Math.min(all.size(), start + most - trail.size()))) {
      trail.endFrame(
          caller.code.title,
          caller.code.script,
          Objects.requireNonNullElse(caller.place, caller.code.whole));
    }
  }

  private boolean isFull() {
    return found.size() >= most;
  }

  private void walkStack() {
    StackWalker.getInstance(
            Set.of(
                StackWalker.Option.SHOW_HIDDEN_FRAMES, StackWalker.Option.RETAIN_CLASS_REFERENCE))
        .walk(frames -> frames.anyMatch(frame -> !take(frame) || isFull()));
  }

  /** False at the frame where Java began the evaluation. Any beyond that are another's. */
  private boolean take(StackWalker.StackFrame frame) {
    Class<?> type = frame.getDeclaringClass();
    if (type == Interpreter.class || type == SteppedCall.class) {
      if (frame.getMethodName().equals("run")) {
        takeRecords();
      }
    } else if (type.getSuperclass() == Compiled.class) {
      takeCompiled(CompiledPlaces.of(frame), frame.getByteCodeIndex());
    } else {
      exited |= CompiledPlaces.isExit(type);
    }
    return type != Script.class && type != Jobs.class;
  }

  private void takeCompiled(@Nullable CompiledPlaces places, int offset) {
    if (places == null) {
      return;
    }
    if (places.isLoop()) {
      inLoop = places.at(offset);
    } else if (!exited) {
      found.add(new Caller(places.code(), places.at(offset)));
    }
    exited = false;
  }

  /** Takes the records of one Java call. */
  private void takeRecords() {
    for (boolean more = true; more && next != null && !isFull(); next = next.outer) {
      found.add(new Caller(next.code(), inLoop != null ? inLoop : next.place()));
      inLoop = null;
      more = !next.isFirst();
    }
  }
}
