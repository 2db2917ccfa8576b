package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.RETURN;

import dev.esops.JsValue;
import dev.esops.common.realm.Traversal;
import dev.esops.internal.limits.CallFailures;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.ScriptFunction;
import dev.esops.script.eval.Traverser;
import org.objectweb.asm.Label;

/** Generates a {@link Traverser}: a loop around the body of a function. */
final class Callbacks {
  private Callbacks() {}

  /** {@code hasTotal} is what {@link Traversal#hasTotal} gives. */
  static void loop(Unit unit, FunctionCode code, Node body, boolean hasTotal) {
    Assembler out = unit.out;
    Local traversal = out.parameter(2);
    Local element = out.parameter(3);
    Local result = out.newLocal(JsValue.class);
    Label turn = new Label();
    Label returned = new Label();
    Label end = new Label();
    unit.variables.startIn(out.inline(ScriptFunction.class, "scope", out.parameter(1)));
    out.place(turn);
    Value read = Value.in(element);
    unit.variables.startCall(
        code,
        out.parameter(1),
        out.call(Traversal.class, "receiver", traversal),
        out.inline(Traversal.class, "arguments", traversal, read),
        position -> argument(out, traversal, read, hasTotal ? position - 1 : position));
    unit.jumps.returnTo(returned, result);
    unit.jumps.leave(unit.expressions.value(body));
    out.place(returned);
    out.invoke(Traversal.class, "accept", traversal, element, result);
    out.set(element, out.inline(Traversal.class, "next", traversal));
    out.jumpIfNull(element, end);
    out.spend(CallFailures.WORK_OF_CALLING);
    out.jump(turn);
    out.place(end);
    out.code.visitInsn(RETURN);
  }

  /** The argument at this distance from the element. */
  private static Value argument(Assembler out, Local traversal, Value element, int distance) {
    return switch (distance) {
      case -1 -> Value.in(out.call(Traversal.class, "total", traversal));
      case 0 -> element;
      case 1 -> Value.in(out.call(Traversal.class, "index", traversal));
      case 2 -> Value.in(out.call(Traversal.class, "subject", traversal));
      default -> Value.UNDEFINED;
    };
  }
}
