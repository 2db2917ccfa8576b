package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.ATHROW;

import dev.esops.EsopsException;
import dev.esops.internal.Trail;
import dev.esops.trace.Span;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/**
 * Gives failures in generated code their places, through the method's exception table. The code
 * that runs when nothing is thrown gains no instruction; each place adds six bytes after it.
 */
final class Places {
  private final Assembler out;
  private Map<Span, Label> handlers = new LinkedHashMap<>();
  private @Nullable Span present;

  Places(Assembler out) {
    this.out = out;
  }

  /** Generates code that fails at {@code place}, or if that is null, where its surroundings do. */
  <T> T value(@Nullable Span place, Supplier<T> code) {
    Span outer = present;
    present = place != null ? place : outer;
    T result = code.get();
    present = outer;
    return result;
  }

  /** The same, for code with no result. */
  void run(@Nullable Span place, Runnable code) {
    at(place != null ? place : present, code);
  }

  /** Generates code whose failures have no place. */
  void nowhere(Runnable code) {
    at(null, code);
  }

  private void at(@Nullable Span place, Runnable code) {
    Span outer = present;
    present = place;
    code.run();
    present = outer;
  }

  /** Generates one instruction that may throw. */
  void guard(Runnable instruction) {
    if (present == null) {
      instruction.run();
      return;
    }
    Label start = new Label();
    Label end = new Label();
    out.code.visitTryCatchBlock(
        start,
        end,
        handlers.computeIfAbsent(present, unused -> new Label()),
        Type.getInternalName(EsopsException.class));
    out.code.visitLabel(start);
    instruction.run();
    out.code.visitLabel(end);
  }

  /**
   * Generates code that ends in a jump, and its handlers straight after it, so that a handler
   * around both sees what they throw again.
   */
  void withOwnHandlers(Runnable code) {
    Map<Span, Label> outer = handlers;
    handlers = new LinkedHashMap<>();
    code.run();
    writeHandlers();
    handlers = outer;
  }

  /** Must follow an instruction that does not go on to the next. */
  void writeHandlers() {
    if (handlers.isEmpty()) {
      return;
    }
    Label note = new Label();
    handlers.forEach(
        (place, handler) -> {
          out.place(handler);
          out.push(place, Span.class);
          out.jump(note);
        });
    out.place(note);
    out.invokeOnStack(Trail.class, "at");
    out.code.visitInsn(ATHROW);
  }
}
