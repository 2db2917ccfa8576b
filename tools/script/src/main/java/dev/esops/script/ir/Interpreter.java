package dev.esops.script.ir;

import dev.esops.EsopsException;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.Operations;
import dev.esops.common.library.promise.Coroutine;
import dev.esops.common.realm.Caught;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.limits.CallFailures;
import dev.esops.script.eval.ScriptFunction;
import dev.esops.script.ir.Action.Of1;
import dev.esops.script.ir.Action.Of2;
import dev.esops.script.ir.Action.Of3;
import dev.esops.script.ir.Action.Selector;
import dev.esops.script.ir.Action.Test1;
import dev.esops.script.ir.Action.Test2;
import dev.esops.script.ir.Instruction.Kind;
import dev.esops.script.runtime.Call;
import dev.esops.script.runtime.Operators;

/**
 * Runs routines, and gathers the feedback that compiling them needs. A call from one interpreted
 * function to another takes a frame on the heap, and none of the thread's stack.
 */
public final class Interpreter {
  private Interpreter() {}

  /** Runs a frame from its next instruction until it returns. */
  public static JsValue run(Operations ops, Frame first) {
    Frame frame = first;
    first.enter(ops);
    try {
      while (true) {
        Instruction instruction = frame.routine.code[frame.next++];
        if (instruction.seen == 0) {
          instruction.seen = Feedback.REACHED;
        }
        try {
          if (instruction.kind == Kind.CALL || instruction.kind == Kind.CALL_WITH_ARRAY) {
            frame = call(ops, frame, instruction);
          } else if (instruction.kind != Kind.RETURN && instruction.kind != Kind.SUSPEND) {
            step(ops, frame, instruction);
          } else if (frame == first) {
            return (JsValue) frame.operand(instruction, 0);
          } else {
            Object result = frame.operand(instruction, 0);
            frame = leave(ops, frame);
            frame.give(frame.current(), result);
          }
        } catch (EsopsException | StackOverflowError thrown) {
          Throwable failure = thrown;
          while (!catches(frame, failure)) {
            if (frame == first) {
              throw unchecked(failure);
            }
            failure =
                CallFailures.leaving(ops, (JsFunction) frame.registers[Routine.CONTEXT], failure);
            frame = leave(ops, frame);
          }
        }
      }
    } finally {
      // What Java code throws passes every handler.
      while (frame != first) {
        frame = leave(ops, frame);
      }
      first.leave(ops);
    }
  }

  /** Starts a frame that can pause, or has it go on, until it next pauses or returns. */
  public static JsValue resume(Operations ops, Frame frame, Coroutine.Resumption resumption) {
    frame.resumed = ops.isTracing() ? Caught.here(ops) : null;
    JsException thrown = resumption.thrown();
    if (thrown != null) {
      if (!catches(frame, thrown)) {
        throw thrown;
      }
    } else if (frame.next > 0) {
      Instruction paused = frame.current();
      frame.give(paused, resumption.value());
      frame.next = resumption.returns() ? paused.destination() : frame.next;
    }
    return run(ops, frame);
  }

  private static void step(Operations ops, Frame frame, Instruction at) {
    switch (at.kind) {
      case MOVE -> frame.give(at, frame.operand(at, 0));
      case APPLY1, APPLY2, APPLY3 -> frame.give(at, apply(ops, frame, at));
      case TEST1 ->
          frame.give(at, JsValue.of(at.<Test1<Object>>payload().holds(ops, frame.operand(at, 0))));
      case TEST2 -> {
        Object a = frame.operand(at, 0);
        Object b = frame.operand(at, 1);
        at.observe(a, b);
        frame.give(at, JsValue.of(at.<Test2<Object, Object>>payload().holds(ops, a, b)));
      }
      case GATHER -> frame.give(at, frame.gather(at, new JsValue[at.operands.length]));
      case GATHER_SLOTS -> frame.give(at, frame.gather(at, new Object[at.operands.length]));
      case CHARGE -> SpiInternals.ACCESS.owe(ops.budget(), at.work);
      case CHECK -> ops.budget().spend(0);
      case LOOP, RESUME -> at.<Tier>payload().enterLoop(ops, frame);
      case JUMP -> frame.next = at.destination();
      case JUMP_IF, JUMP_UNLESS -> {
        if (Operators.isTruthy(ops, (JsValue) frame.operand(at, 0)) == (at.kind == Kind.JUMP_IF)) {
          frame.next = at.destination();
        }
      }
      case SWITCH ->
          frame.next =
              at.labels.get(at.<Selector<Object>>payload().select(ops, frame.operand(at, 0)))
                  .position;
      case THROW -> throw (JsException) frame.operand(at, 0);
      case CALL, CALL_WITH_ARRAY, RETURN, SUSPEND ->
          throw new IllegalArgumentException(at.kind + " changes frames");
    }
  }

  private static Object apply(Operations ops, Frame frame, Instruction at) {
    if (at.learns()) {
      return at.cache().run(ops, frame.gather(at, new Object[at.operands.length]));
    }
    Object a = frame.operand(at, 0);
    if (at.kind == Kind.APPLY1) {
      return at.<Of1<Object>>payload().apply(ops, a);
    }
    Object b = frame.operand(at, 1);
    at.observe(a, b);
    return at.kind == Kind.APPLY2
        ? at.<Of2<Object, Object>>payload().apply(ops, a, b)
        : at.<Of3<Object, Object, Object>>payload().apply(ops, a, b, frame.operand(at, 2));
  }

  /** Makes a call or starts it, and gives the frame to go on with. */
  private static Frame call(Operations ops, Frame frame, Instruction at) {
    Call call = at.payload();
    JsValue callee = (JsValue) frame.operand(at, 0);
    JsValue self = (JsValue) frame.operand(at, 1);
    JsValue[] arguments =
        at.kind == Kind.CALL
            ? frame.gather(at, new JsValue[at.operands.length - 2])
            : (JsValue[]) frame.operand(at, 2);
    if (at.learns()) {
      at.cache().observe(ops, callee, self, arguments);
    }
    if (call.runsBodyOf(ops, callee, self)) {
      Routine routine = ((ScriptFunction) callee).code().routine();
      if (routine.compiledFor(ops) == null) {
        Frame inner = Frame.of(ops, routine, callee, self, arguments);
        if (SpiInternals.ACCESS.depth(ops.budget()) >= ops.settings().maximum(Limit.CALL_DEPTH)) {
          throw CallFailures.tooDeep(ops);
        }
        SpiInternals.ACCESS.enterLightly(ops.budget());
        inner.first = false;
        inner.enter(ops);
        return inner;
      }
    }
    frame.give(at, call.apply(ops, callee, self, arguments));
    return frame;
  }

  private static Frame leave(Operations ops, Frame frame) {
    SpiInternals.ACCESS.leaveLightly(ops.budget());
    Frame caller = frame.caller();
    frame.leave(ops);
    return caller;
  }

  /** Notes where the failure is, and goes to the frame's handler for it if there is one. */
  private static boolean catches(Frame frame, Throwable failure) {
    Instruction at = frame.current();
    if (failure instanceof EsopsException known) {
      at.failed(known);
    }
    if (at.handler == null || !(failure instanceof JsException thrown)) {
      return false;
    }
    if (frame.resumed != null) {
      frame.resumed.note(thrown);
    }
    frame.registers[at.handler.caught] = failure;
    frame.next = at.handler.position;
    return true;
  }

  private static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof StackOverflowError overflow) {
      throw overflow;
    }
    return (RuntimeException) failure;
  }
}
