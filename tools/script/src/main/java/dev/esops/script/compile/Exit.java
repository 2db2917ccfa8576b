package dev.esops.script.compile;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.ir.Frame;
import dev.esops.script.ir.Instruction;
import dev.esops.script.ir.Interpreter;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * A way from compiled code back to the interpreter, which is given the live registers.
 *
 * @param position the instruction that the interpreter goes on with
 * @param unexpected whether the code should have been able to go on
 * @param surprised the instruction whose result was not of the kind assumed, or null
 */
@SuppressWarnings("ArrayRecordComponent") // Exits are never compared.
record Exit(
    Unit unit, int position, int[] registers, boolean unexpected, @Nullable Instruction surprised) {
  private static final MethodHandle TAKE;

  static {
    try {
      TAKE =
          MethodHandles.lookup()
              .findVirtual(
                  Exit.class,
                  "take",
                  MethodType.methodType(
                      Object.class, Operations.class, Object.class, Object[].class));
    } catch (ReflectiveOperationException missing) {
      throw new LinkageError("Exit has this method", missing);
    }
  }

  CallSite link(MethodType type) {
    return new ConstantCallSite(
        TAKE.bindTo(this).asCollector(Object[].class, registers.length).asType(type));
  }

  /** A loop's frame is left for its interpreter. A whole routine's is run to its end. */
  Object take(Operations ops, Object context, Object[] values) {
    Frame frame = unit.isLoop() ? (Frame) context : new Frame(unit.routine, context);
    for (int i = 0; i < registers.length; i++) {
      frame.registers[registers[i]] = Support.box(values[i]);
    }
    frame.next = position;
    if (surprised != null) {
      surprised.observe(frame.registers[surprised.target()]);
    }
    if (unexpected) {
      unit.noteExit(1);
    }
    return unit.isLoop() ? JsValue.UNDEFINED : Interpreter.run(ops, frame);
  }
}
