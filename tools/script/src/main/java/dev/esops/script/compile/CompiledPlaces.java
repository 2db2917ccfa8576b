package dev.esops.script.compile;

import dev.esops.script.eval.Code;
import dev.esops.trace.Span;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Which instruction each part of a generated body carries out, for stack traces. */
public final class CompiledPlaces {
  private static final ClassValue<AtomicReference<CompiledPlaces>> BY_CLASS =
      new ClassValue<>() {
        @Override
        protected AtomicReference<CompiledPlaces> computeValue(Class<?> type) {
          return new AtomicReference<>();
        }
      };

  private final Unit unit;

  // In the order of the bytecode: where each instruction that can call starts, and its position.
  private final int[] offsets;
  private final int[] positions;

  CompiledPlaces(Unit unit, Map<Label, Integer> starts) {
    this.unit = unit;
    this.offsets = starts.keySet().stream().mapToInt(Label::getOffset).toArray();
    this.positions = starts.values().stream().mapToInt(Integer::intValue).toArray();
  }

  /** Null unless this frame of a generated class is that of its body. */
  public static @Nullable CompiledPlaces of(StackWalker.StackFrame frame) {
    return frame.getMethodName().equals(Compiler.BODY)
        ? BY_CLASS.get(frame.getDeclaringClass()).get()
        : null;
  }

  /** Whether a frame of this class goes on, in the interpreter, with compiled code's call. */
  public static boolean isExit(Class<?> type) {
    return type == Exit.class;
  }

  void describe(Class<?> generated) {
    BY_CLASS.get(generated).set(this);
  }

  public Code code() {
    return unit.routine.source;
  }

  public boolean isLoop() {
    return unit.isLoop();
  }

  public @Nullable Span at(int offset) {
    int found = Arrays.binarySearch(offsets, offset);
    int index = found >= 0 ? found : -found - 2;
    return index < 0 ? null : unit.routine.code[positions[index]].place;
  }
}
