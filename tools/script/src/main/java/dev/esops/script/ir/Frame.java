package dev.esops.script.ir;

import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.Operations;
import dev.esops.common.library.promise.Coroutine;
import dev.esops.common.realm.Caught;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.limits.CallFailures;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.script.eval.Code;
import dev.esops.script.stack.Activation;
import dev.esops.spi.Budget;
import dev.esops.trace.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run of a routine in the interpreter. It is plain data, so it can be left and resumed. */
public final class Frame extends Activation implements Copyable {
  /** A reference, and the number that it may be the only one to keep. */
  private static final int REGISTER_BYTES = 28;

  private static final int REGISTERS_PER_WORK = 32;

  /** Even small frames could fill the heap, where the limit on depth has been raised. */
  private static final long FREE_DEPTH = Limit.CALL_DEPTH.defaultMaximum();

  public final Routine routine;
  public final Object[] registers;

  /** The index of the next instruction. */
  public int next;

  /** Whether the interpreter began with it, and it was not called by another of its frames. */
  boolean first = true;

  // Where the steps have got to, within the instruction before this index.
  private @Nullable Span inner;
  private int innerAt;

  /** Where a trace was when the frame was resumed; null if there is none. */
  @Nullable Caught resumed;

  public Frame(Routine routine, Object context) {
    this.routine = routine;
    this.registers = new Object[routine.registers];
    registers[Routine.CONTEXT] = context;
  }

  private Frame(Frame original, Copier copier) {
    this.routine = original.routine;
    this.registers = copier.ofAll(original.registers);
    this.next = original.next;
    this.first = original.first;
    this.inner = original.inner;
    this.innerAt = original.innerAt;
  }

  @Override
  public Frame copy(Copier copier) {
    return new Frame(this, copier);
  }

  static Frame of(
      Operations ops, Routine routine, Object context, JsValue self, JsValue[] arguments) {
    Frame frame = new Frame(routine, context);
    int depth = SpiInternals.ACCESS.depth(ops.budget());
    if (depth > FREE_DEPTH
        && depth * frame.bytes() > ops.settings().maximum(Limit.ALLOCATION) / 2) {
      throw CallFailures.tooDeep(ops);
    }
    if (routine.registers > Routine.FREE_REGISTERS || depth > FREE_DEPTH) {
      frame.payFor(ops);
    }
    frame.registers[Routine.SELF] = self;
    if (routine.parameters == Routine.ARRAY) {
      frame.registers[Routine.PARAMETERS] = arguments;
    }
    for (int i = 0; i < routine.parameters; i++) {
      frame.registers[Routine.PARAMETERS + i] = Routine.argument(arguments, i);
    }
    return frame;
  }

  /** One that may outlive its call, and so is always paid for. */
  public static Frame pausable(
      Operations ops, Routine routine, Object context, JsValue self, JsValue[] arguments) {
    Frame frame = of(ops, routine, context, self, arguments);
    frame.payFor(ops);
    return frame;
  }

  /** Why the interpreter has just left it with a value. */
  public Coroutine.Pause pause() {
    return current().kind == Instruction.Kind.SUSPEND ? current().payload() : Coroutine.Pause.END;
  }

  private void payFor(Operations ops) {
    ops.budget().spend(routine.registers / REGISTERS_PER_WORK);
    ops.budget().allocate(bytes(), this);
  }

  private long bytes() {
    return Budget.OBJECT_BYTES + (long) REGISTER_BYTES * routine.registers;
  }

  @Override
  public Code code() {
    return routine.source;
  }

  @Override
  public @Nullable Span place() {
    return innerAt == next ? inner : current().place;
  }

  @Override
  public boolean isFirst() {
    return first;
  }

  @Override
  protected void moveTo(Span place) {
    inner = place;
    innerAt = next;
  }

  /** The frame that waits for one that is not the first. */
  Frame caller() {
    return (Frame) Objects.requireNonNull(outer);
  }

  /** The instruction that is being carried out. */
  Instruction current() {
    return routine.code[next - 1];
  }

  Object operand(Instruction instruction, int position) {
    int operand = instruction.operands[position];
    return operand >= 0 ? registers[operand] : routine.constants[~operand];
  }

  /** Fills an array with the instruction's last operands. */
  <T> T[] gather(Instruction instruction, T[] values) {
    int first = instruction.operands.length - values.length;
    Object[] untyped = values;
    for (int i = 0; i < values.length; i++) {
      untyped[i] = operand(instruction, first + i);
    }
    return values;
  }

  void give(Instruction instruction, Object result) {
    registers[instruction.target] = result;
    instruction.observe(result);
  }
}
