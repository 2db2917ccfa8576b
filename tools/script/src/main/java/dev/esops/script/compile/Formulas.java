package dev.esops.script.compile;

import dev.esops.JsValue;
import dev.esops.common.realm.Formula;
import dev.esops.common.realm.TextFormula;
import dev.esops.script.fast.BuiltinCache;
import dev.esops.script.fast.Calls;
import dev.esops.script.fast.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Generates one use of a {@link Formula} or a {@link TextFormula}, in place of a call. */
final class Formulas {
  final Value result;
  private final Unit unit;
  private final Assembler out;
  private final BuiltinCache.Target known;
  private final Values.Each arguments;

  private Formulas(Unit unit, BuiltinCache.Target known, Values.Each arguments) {
    this.unit = unit;
    this.out = unit.out;
    this.known = known;
    this.arguments = arguments;
    this.result =
        known.code() instanceof Formula
            ? Value.newResult(out)
            : Value.in(out.newLocal(JsValue.class));
  }

  /** Null unless the call has met a formula, and has as many arguments as that takes. */
  static @Nullable Formulas of(Unit unit, Calls.Call node) {
    BuiltinCache.Target known =
        Callees.knownFunction(node.methods() != null ? node.methods().ofString() : node.global());
    if (known == null || !(node.arguments() instanceof Values.Each each)) {
      return null;
    }
    int operands =
        known.code() instanceof Formula numbers
            ? numbers.operands()
            : known.code() instanceof TextFormula texts ? texts.operands() : -1;
    return operands == each.nodes().size() ? new Formulas(unit, known, each) : null;
  }

  /**
   * Evaluates the arguments, and jumps to {@code done} with the {@link #result} if the formula
   * serves. Else it gives them as an array.
   */
  Local apply(Local builtin, Local self, Runnable afterArguments, Label done) {
    List<Value> operands = unit.expressions.each(arguments);
    Label other = new Label();
    if (known.code() instanceof Formula formula) {
      afterArguments.run();
      out.set((Local) result.numberHalf(), 0.0);
      jumpUnlessKnown(builtin, other);
      onNumbers(formula, operands, other);
      out.jump(done);
    } else {
      operands = operands.stream().map(each -> Value.in(unit.expressions.boxed(each))).toList();
      afterArguments.run();
      jumpUnlessKnown(builtin, other);
      onTexts(self, operands.isEmpty() ? self : operands.get(0), done);
    }
    out.place(other);
    Local array = out.newLocal(JsValue[].class);
    out.set(array, out.array(JsValue.class, operands));
    return array;
  }

  private void jumpUnlessKnown(Local builtin, Label other) {
    Label same = new Label();
    out.jumpIfSame(builtin, known, same);
    out.jump(other);
    out.place(same);
  }

  private void onNumbers(Formula formula, List<Value> operands, Label other) {
    Object x = unit.arithmetic.checkedNumber(operands.get(0), other);
    Object y = operands.size() > 1 ? unit.arithmetic.checkedNumber(operands.get(1), other) : 0.0;
    out.set((Local) result.numberHalf(), out.inline(Formula.class, "apply", formula, x, y));
    out.set((Local) result.objectHalf(), Assembler.NULL);
  }

  private void onTexts(Local self, Object argument, Label done) {
    Local object = (Local) result.objectHalf();
    out.set(
        object,
        out.inline(TextFormula.class, "apply", known.code(), known.catalogue(), self, argument));
    out.jumpUnlessNull(object, done);
  }
}
