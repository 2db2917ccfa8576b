package dev.esops.script.expression;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Placed;
import dev.esops.script.eval.Scope;
import dev.esops.script.fast.Constant;
import dev.esops.script.fast.Literals;
import dev.esops.spi.Form;
import dev.esops.trace.Span;
import java.util.ArrayList;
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
    return Literals.Text.join(ops, scope, texts, substitutions);
  }

  @Override
  public Node fast(Lowering lowering) {
    List<Node> fast = new ArrayList<>();
    for (Expr substitution : substitutions) {
      lowering.count(8);
      fast.add(lowering.value(substitution));
    }
    return fast.isEmpty()
        ? new Constant(texts.get(0))
        : new Placed.Value(span, new Literals.Text(texts, fast));
  }
}
