package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.IF_ACMPNE;

import dev.esops.common.realm.Iteration;
import dev.esops.script.eval.Jump;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Generates {@code break}, {@code continue} and {@code return}, with the iterators that they close.
 */
final class Jumps {
  /** A statement around the present one: where its jump leads, or the iteration that it holds. */
  private record Enclosing(@Nullable Jump jump, @Nullable Label label, @Nullable Local iteration) {}

  private final Unit unit;
  private final Deque<Enclosing> enclosing = new ArrayDeque<>();

  /** Where a function that is generated inside other code goes on, and leaves its result. */
  private @Nullable Label returned;

  private @Nullable Local result;

  Jumps(Unit unit) {
    this.unit = unit;
  }

  /** Generates code in which {@code jump} leads to {@code label}. */
  void leading(Jump jump, Label label, Runnable inside) {
    within(new Enclosing(jump, label, null), inside);
  }

  /** Generates code that closes an iteration if it is left by a jump. */
  void closing(Local iteration, Runnable inside) {
    within(new Enclosing(null, null, iteration), inside);
  }

  /** A jump to a statement outside the generated method is returned, as a node returns it. */
  void take(Jump jump) {
    for (Enclosing each : enclosing) {
      if (each.jump == jump) {
        unit.out.jump(Objects.requireNonNull(each.label));
        return;
      }
      close(each);
    }
    unit.out.give(jump);
  }

  /** From now on, a {@code return} sets {@code local} and jumps to {@code label}. */
  void returnTo(Label label, Local local) {
    returned = label;
    result = local;
  }

  /** Returns this operand. */
  void leave(Object operand) {
    enclosing.forEach(this::close);
    if (returned == null || result == null) {
      unit.out.give(operand);
    } else {
      unit.out.set(result, operand);
      unit.out.jump(returned);
    }
  }

  /** Follows whatever a statement that was run as a node has given. */
  void follow(Local outcome) {
    Assembler out = unit.out;
    Label goesOn = new Label();
    out.jumpIfNull(outcome, goesOn);
    for (Enclosing each : enclosing) {
      if (each.jump != null) {
        Label other = new Label();
        out.push(outcome, Object.class);
        out.push(each.jump, Jump.class);
        out.code.visitJumpInsn(IF_ACMPNE, other);
        take(each.jump);
        out.place(other);
      }
    }
    leave(outcome);
    out.place(goesOn);
  }

  private void within(Enclosing statement, Runnable inside) {
    enclosing.push(statement);
    inside.run();
    enclosing.pop();
  }

  /** The local is cleared first, so that if closing throws, the loop does not close it again. */
  private void close(Enclosing statement) {
    Local iteration = statement.iteration;
    if (iteration != null) {
      Assembler out = unit.out;
      Local closing = out.newLocal(Iteration.class);
      out.set(closing, iteration);
      out.set(iteration, Assembler.NULL);
      out.invoke(Iteration.class, "close", closing);
    }
  }
}
