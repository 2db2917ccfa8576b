package dev.esops.script.expression;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnsupportedException;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.trace.Span;

/** A regular expression, which may be written but not evaluated. */
public final class RegExpLiteral extends Expr {
  public RegExpLiteral(Span span) {
    super(span);
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    throw UnsupportedException.outOfScope("regular expressions (RegExp)");
  }

  @Override
  public Node fast(Lowering lowering) {
    return this;
  }
}
