package dev.esops.script.ir;

import dev.esops.JsValue;
import dev.esops.common.library.promise.Coroutine;
import dev.esops.script.eval.Code;
import dev.esops.script.ir.Instruction.Kind;
import dev.esops.script.runtime.Call;
import dev.esops.trace.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds one {@link Routine}. Registers are taken and released as on a stack, and each method that
 * computes something gives the new register that holds it.
 */
public final class Builder {
  private static final int[] NO_OPERANDS = {};

  /** Where the instructions that are added next are said to be, if they fail. */
  public @Nullable Span place;

  /** Where their exceptions go. */
  public @Nullable Label handler;

  private final List<Instruction> code = new ArrayList<>();
  private final List<Object> constants = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();
  private final List<Instruction> optional = new ArrayList<>(3);
  private final BitSet read = new BitSet();
  private final int parameters;
  private final Allowance allowance;
  private int used;
  private int mostUsed;
  private @Nullable Instruction firstCheck;
  private boolean calls;

  /** For a routine with this many parameters, or {@link Routine#ARRAY}. */
  public Builder(int parameters, Allowance allowance) {
    this.allowance = allowance;
    this.parameters = parameters;
    this.used = Routine.PARAMETERS + (parameters == Routine.ARRAY ? 1 : parameters);
    this.mostUsed = used;
  }

  public int constant(Object value) {
    constants.add(value);
    return ~(constants.size() - 1);
  }

  public int register() {
    mostUsed = Math.max(mostUsed, used + 1);
    return used++;
  }

  /** The first register that is free, for {@link #release}. */
  public int mark() {
    return used;
  }

  public void release(int mark) {
    used = mark;
  }

  /** Releases the registers from {@code mark} on, but for one that is to hold this operand. */
  public int keep(int mark, int operand) {
    if (operand > mark) {
      assign(mark, operand, mark);
    }
    used = operand >= mark ? mark + 1 : mark;
    return Math.min(operand, mark);
  }

  /** As {@link #move}, where the operand is not needed again if it is at or above {@code mark}. */
  public void assign(int target, int operand, int mark) {
    Instruction last = code.isEmpty() ? null : code.get(code.size() - 1);
    boolean joins = !labels.isEmpty() && labels.get(labels.size() - 1).position == code.size();
    if (operand >= mark && last != null && last.target == operand && !joins) {
      last.target = target;
    } else if (operand != target) {
      move(target, operand);
    }
  }

  public void move(int target, int operand) {
    add(Kind.MOVE, null, List.of(), operand).target = target;
  }

  /** A new register with the operand's present value. */
  public int copy(int operand) {
    return compute(Kind.MOVE, null, operand);
  }

  public <A> int apply(Action.Of1<A> action, int a) {
    return compute(Kind.APPLY1, action, a);
  }

  public <A, B> int apply(Action.Of2<A, B> action, int a, int b) {
    return compute(Kind.APPLY2, action, a, b);
  }

  public <A, B, C> int apply(Action.Of3<A, B, C> action, int a, int b, int c) {
    return compute(Kind.APPLY3, action, a, b, c);
  }

  /** As {@link #apply}, but left out if nothing reads its result. */
  public <A> int applyIfNeeded(Action.Of1<A> action, int a) {
    return optional(Kind.APPLY1, action, a);
  }

  public <A, B> int applyIfNeeded(Action.Of2<A, B> action, int a, int b) {
    return optional(Kind.APPLY2, action, a, b);
  }

  public <A> int test(Action.Test1<A> test, int a) {
    return compute(Kind.TEST1, test, a);
  }

  public <A, B> int test(Action.Test2<A, B> test, int a, int b) {
    return compute(Kind.TEST2, test, a, b);
  }

  public int gather(int[] operands) {
    return compute(Kind.GATHER, null, operands);
  }

  public int gatherSlots(int[] operands) {
    return compute(Kind.GATHER_SLOTS, null, operands);
  }

  public int call(Call call, int callee, int self, int[] arguments) {
    int[] operands = new int[2 + arguments.length];
    operands[0] = callee;
    operands[1] = self;
    System.arraycopy(arguments, 0, operands, 2, arguments.length);
    return compute(Kind.CALL, call, operands);
  }

  public int callWithArray(Call call, int callee, int self, int arguments) {
    return compute(Kind.CALL_WITH_ARRAY, call, callee, self, arguments);
  }

  /** Adds a charge, whose work is given later. One that gets none is left out. */
  public Instruction charge() {
    return add(Kind.CHARGE, null, List.of(), NO_OPERANDS);
  }

  /** Adds the check with which a routine starts. A function that calls nothing goes without. */
  public void checkAtStart() {
    firstCheck = add(Kind.CHECK, null, List.of(), NO_OPERANDS);
  }

  public void setWork(Instruction charge, int work) {
    charge.work = work;
  }

  /** Starts a loop, and gives the label to jump back to. */
  public Label loop(Label end) {
    Label start = new Label();
    bind(start);
    add(Kind.LOOP, new Tier(0, allowance.runs), List.of(end), NO_OPERANDS);
    add(Kind.CHECK, null, List.of(), NO_OPERANDS);
    return start;
  }

  /** Pauses, and gives the register of what it is sent. A return goes on at any label given. */
  public int suspend(Coroutine.Pause pause, int value, List<Label> onReturn) {
    Instruction instruction = add(Kind.SUSPEND, pause, onReturn, value);
    instruction.target = register();
    resume();
    return instruction.target;
  }

  public void resume() {
    add(Kind.RESUME, new Tier(0, allowance.runs), List.of(), NO_OPERANDS);
  }

  public void jump(Label destination) {
    add(Kind.JUMP, null, List.of(destination), NO_OPERANDS);
  }

  /** Jumps if the operand's truth is {@code when}. */
  public void jumpIf(int operand, boolean when, Label destination) {
    add(when ? Kind.JUMP_IF : Kind.JUMP_UNLESS, null, List.of(destination), operand);
  }

  public void select(Action.Selector<JsValue> selector, int operand, List<Label> destinations) {
    add(Kind.SWITCH, selector, destinations, operand);
  }

  public void give(int result) {
    add(Kind.RETURN, null, List.of(), result);
  }

  public void raise(int exception) {
    add(Kind.THROW, null, List.of(), exception);
  }

  public void bind(Label label) {
    label.position = code.size();
    labels.add(label);
  }

  public Routine finish(Code source, boolean isFunction) {
    for (int i = optional.size() - 1; i >= 0; i--) {
      Instruction instruction = optional.get(i);
      if (read.get(instruction.target)) {
        read.set(instruction.operands[0]);
      } else {
        instruction.target = Instruction.NO_TARGET;
      }
    }
    int kept = 0;
    int label = 0;
    for (int position = 0; position < code.size(); position++) {
      while (label < labels.size() && labels.get(label).position == position) {
        labels.get(label++).position = kept;
      }
      Instruction instruction = code.get(position);
      if (instruction.payload instanceof Tier tier) {
        tier.loop = kept;
      }
      if (!isIdle(instruction) && (calls || !isFunction || !instruction.equals(firstCheck))) {
        code.set(kept++, instruction);
      }
    }
    return new Routine(
        code.subList(0, kept).toArray(new Instruction[0]),
        constants.toArray(),
        mostUsed,
        parameters,
        isFunction,
        source,
        allowance);
  }

  private int optional(Kind kind, Action action, int... operands) {
    Instruction instruction = new Instruction(kind, action, operands, List.of(), place, handler);
    instruction.target = register();
    code.add(instruction);
    optional.add(instruction);
    return instruction.target;
  }

  private static boolean isIdle(Instruction instruction) {
    return instruction.kind == Kind.CHARGE
        ? instruction.work == 0
        : (instruction.kind == Kind.APPLY1 || instruction.kind == Kind.APPLY2)
            && instruction.target == Instruction.NO_TARGET;
  }

  private int compute(Kind kind, @Nullable Action action, int... operands) {
    Instruction instruction = add(kind, action, List.of(), operands);
    instruction.target = register();
    return instruction.target;
  }

  private Instruction add(Kind kind, @Nullable Object payload, List<Label> to, int... operands) {
    for (int operand : operands) {
      if (operand >= 0) {
        read.set(operand);
      }
    }
    calls |= kind == Kind.CALL || kind == Kind.CALL_WITH_ARRAY;
    Instruction instruction = new Instruction(kind, payload, operands, to, place, handler);
    code.add(instruction);
    return instruction;
  }
}
