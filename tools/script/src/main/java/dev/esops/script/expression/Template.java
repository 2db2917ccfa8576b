package dev.esops.script.expression;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.fast.Constant;
import dev.esops.script.fast.Literals;
import dev.esops.spi.Form;
import dev.esops.trace.Span;
import java.util.ArrayList;
import java.util.List;

/** Text in backticks, with one more piece of text than it has substitutions. */
public final class Template extends Primary {
  private static final int LONGEST_NESTED = 16;

  private final List<JsString> texts;
  private final List<Expr> substitutions;

  public Template(Span span, List<JsString> texts, List<Expr> substitutions) {
    super(span);
    this.texts = texts;
    this.substitutions = substitutions;
  }

  @Override
  Form form() {
    return substitutions.isEmpty() ? Form.PLAIN_TEMPLATE : Form.TEMPLATE;
  }

  @Override
  JsValue produce(Operations ops, Scope scope) {
    JsString result = texts.get(0);
    for (int i = 0; i < substitutions.size(); i++) {
      JsString middle = ops.toJsString(substitutions.get(i).value(ops, scope));
      result = result.concat(ops, middle).concat(ops, texts.get(i + 1));
    }
    return result;
  }

  @Override
  public Node fast(Lowering lowering) {
    if (substitutions.size() > LONGEST_NESTED) {
      List<Expr> operands = new ArrayList<>();
      for (Expr substitution : substitutions) {
        operands.add(lowering.operand(substitution));
      }
      lowering.count(4 * operands.size());
      return new Template(span, texts, operands);
    }
    Node result = new Constant(texts.get(0));
    for (int i = 0; i < substitutions.size(); i++) {
      lowering.count(4);
      result =
          new Literals.Substitution(result, lowering.value(substitutions.get(i)), texts.get(i + 1));
    }
    return result;
  }
}
