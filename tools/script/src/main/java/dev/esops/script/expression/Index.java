package dev.esops.script.expression;

import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;

/** {@code base[key]}. */
public final class Index extends Link {
  public final Expr key;
  public final boolean strict;

  public Index(Span span, int bracket, Expr base, Expr key, boolean strict) {
    super(span, bracket, base);
    this.key = key;
    this.strict = strict;
  }

  @Override
  Reference extend(Operations ops, Scope scope, Operand operand) {
    return begin(ops).computedMember(ops, operand, key.in(scope), strict);
  }
}
