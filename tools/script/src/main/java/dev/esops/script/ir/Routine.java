package dev.esops.script.ir;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.SpiInternals;
import dev.esops.script.eval.Code;
import org.jspecify.annotations.Nullable;

/** The intermediate form of one script or function: instructions on numbered registers. */
public final class Routine {
  public static final JsValue[] NO_ARGUMENTS = {};

  /** Holds the function that was called; or the scope to run in, if that has been made. */
  public static final int CONTEXT = 0;

  public static final int SELF = 1;

  /** The first of those that hold the arguments. */
  public static final int PARAMETERS = 2;

  /** As a number of parameters: the routine takes all its arguments as one array. */
  public static final int ARRAY = -1;

  /** Beyond this, the frames of the calls in progress could fill the heap, and are charged. */
  public static final int FREE_REGISTERS = 128;

  /** The most arguments that are passed one by one. */
  public static final int MOST_PASSED = 32;

  public final Instruction[] code;
  public final Object[] constants;
  public final int registers;
  public final int parameters;

  /** Whether it is a function's, and so may be called from compiled code. */
  public final boolean isFunction;

  public final Code source;
  public final Allowance allowance;
  public final Tier tier;

  Routine(
      Instruction[] code,
      Object[] constants,
      int registers,
      int parameters,
      boolean isFunction,
      Code source,
      Allowance allowance) {
    this.source = source;
    this.code = code;
    this.constants = constants;
    this.registers = registers;
    this.parameters = parameters;
    this.isFunction = isFunction;
    this.allowance = allowance;
    this.tier = new Tier(Tier.WHOLE, allowance.runs);
  }

  /** Runs it in the highest tier that it has reached. The caller keeps the limit on depth. */
  public JsValue run(Operations ops, Object context, JsValue self, JsValue[] arguments) {
    Compiled compiled = compiledFor(ops);
    if (compiled == null) {
      return interpret(ops, context, self, arguments);
    }
    SpiInternals.ACCESS.noteCompiled(ops.budget());
    return (JsValue) compiled.run(ops, context, self, arguments);
  }

  public JsValue interpret(Operations ops, Object context, JsValue self, JsValue[] arguments) {
    return Interpreter.run(ops, Frame.of(ops, this, context, self, arguments));
  }

  /** The position of the move that gathers feedback on a parameter; -1 if it has none. */
  public int parameterMove(int parameter) {
    for (int position = 0; position < code.length && code[position].labels.isEmpty(); position++) {
      Instruction move = code[position];
      if (move.target == PARAMETERS + parameter) {
        return move.kind == Instruction.Kind.MOVE && move.operands[0] == move.target
            ? position
            : -1;
      }
    }
    return -1;
  }

  /** How many registers a call fills, from {@link #PARAMETERS} on. */
  public int argumentRegisters() {
    return parameters == ARRAY ? 1 : parameters;
  }

  /** Counts a run. Compiled calls use the stack, so there are none once that is nearly full. */
  @Nullable Compiled compiledFor(Operations ops) {
    return SpiInternals.ACCESS.hasRoomyStack(ops.budget()) ? tier.warmUp(this) : null;
  }

  /** The argument at this position, or undefined. */
  public static JsValue argument(JsValue[] arguments, int position) {
    return position < arguments.length ? arguments[position] : JsValue.UNDEFINED;
  }
}
