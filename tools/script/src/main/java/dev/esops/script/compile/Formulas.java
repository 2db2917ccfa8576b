package dev.esops.script.compile;

import dev.esops.JsValue;
import dev.esops.common.realm.Formula;
import dev.esops.common.realm.PlainFormula;
import dev.esops.script.fast.BuiltinCache;
import dev.esops.script.fast.Calls;
import dev.esops.script.fast.Values;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Generates one use of a {@link Formula} or a {@link PlainFormula}, in place of a call. */
final class Formulas {
  final Value result;

  private final Unit unit;
  private final Assembler out;
  private final BuiltinCache.Target known;
  private final Values.Each arguments;
  private final boolean isMethod;

  private Formulas(Unit unit, BuiltinCache.Target known, Values.Each arguments, boolean isMethod) {
    this.unit = unit;
    this.out = unit.out;
    this.known = known;
    this.arguments = arguments;
    this.isMethod = isMethod;
    this.result =
        known.code() instanceof Formula
            ? Value.newPair(out)
            : Value.in(out.newLocal(JsValue.class));
  }

  /** Null unless the call has met a formula, and has as many arguments as that takes. */
  static @Nullable Formulas of(Unit unit, Calls.Call node) {
    boolean isMethod = node.methods() != null;
    for (BuiltinCache name : Callees.names(node)) {
      BuiltinCache.Target known = Callees.knownFunction(name);
      if (known != null
          && node.arguments() instanceof Values.Each each
          && each.nodes().size() <= Values.Each.FREE_VALUES) {
        int count = each.nodes().size();
        int following = isMethod ? count : count - 1;
        if (known.code() instanceof PlainFormula plain
            ? following >= 0 && plain.rest().takes(following)
            : known.code() instanceof Formula numbers && numbers.takes(known.catalogue(), count)) {
          return new Formulas(unit, known, each, isMethod);
        }
      }
    }
    return null;
  }

  /**
   * Evaluates the arguments, and jumps to {@code done} with the {@link #result} if the formula
   * serves. Else it gives them as an array.
   */
  Local apply(Local builtin, Local self, Runnable afterArguments, Label done) {
    List<Value> operands = unit.expressions.each(arguments);
    afterArguments.run();
    Label same = new Label();
    Label other = new Label();
    out.set((Local) result.objectHalf(), Assembler.NULL);
    if (result.number() instanceof Local number) {
      out.set(number, 0.0);
    }
    out.jumpIfSame(builtin, known, same);
    out.jump(other);
    out.place(same);
    if (known.code() instanceof PlainFormula formula) {
      Object subject = isMethod ? self : operands.get(0);
      onPlain(formula, subject, operands.subList(isMethod ? 0 : 1, operands.size()), other);
    } else {
      onNumbers(operands, other);
    }
    out.jump(done);
    out.place(other);
    Local array = out.newLocal(JsValue[].class);
    out.set(array, out.array(JsValue.class, operands));
    return array;
  }

  private void onNumbers(List<Value> operands, Label other) {
    Object x = unit.arithmetic.checkedNumeral(operands.get(0), other);
    for (int i = 1; i < Math.max(operands.size(), 2); i++) {
      Object y = i < operands.size() ? unit.arithmetic.checkedNumeral(operands.get(i), other) : 0.0;
      x = out.call(Formula.class, "apply", known.code(), x, y);
    }
    out.set((Local) result.numberHalf(), x);
  }

  private void onPlain(PlainFormula formula, Object subject, List<Value> rest, Label other) {
    PlainFormula.Subject kind = formula.subject();
    Object plain =
        kind == PlainFormula.Subject.ANY
            ? subject
            : taken(kind.name().toLowerCase(Locale.ROOT), subject, other);
    boolean takesText = formula.rest() == PlainFormula.Rest.TEXT;
    Object text = takesText ? taken("text", rest.get(0), other) : "";
    Object[] numbers = {Double.NaN, Double.NaN};
    for (int i = 0; !takesText && i < rest.size(); i++) {
      numbers[i] = unit.arithmetic.checkedNumber(rest.get(i), other);
    }
    Local made =
        out.call(
            PlainFormula.Step.class,
            "apply",
            formula.step(),
            known.catalogue(),
            plain,
            text,
            numbers[0],
            numbers[1]);
    out.jumpIfNull(made, other);
    out.set((Local) result.objectHalf(), out.inline(PlainValues.class, "result", made));
  }

  private Local taken(String kind, Object operand, Label other) {
    Local plain = out.call(PlainValues.class, kind, operand);
    out.jumpIfNull(plain, other);
    return plain;
  }
}
