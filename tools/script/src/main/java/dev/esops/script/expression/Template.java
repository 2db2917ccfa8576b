package dev.esops.script.expression;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Form;
import dev.esops.trace.Span;
import java.util.List;

/** Text in backticks, with one more piece of text than it has substitutions. */
public final class Template extends Primary {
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
}
