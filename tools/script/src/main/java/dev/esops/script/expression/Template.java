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

  public final List<JsString> texts;
  public final List<Expr> substitutions;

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
      result = extend(ops, result, substitutions.get(i).value(ops, scope), texts.get(i + 1));
    }
    return result;
  }

  /** The text so far, with one more substitution and the piece that follows it. */
  public static JsString extend(Operations ops, JsString start, JsValue value, JsString piece) {
    return start.concat(ops, ops.toJsString(value)).concat(ops, piece);
  }
}
