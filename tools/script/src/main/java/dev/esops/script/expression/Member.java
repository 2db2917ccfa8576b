package dev.esops.script.expression;

import dev.esops.JsString;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Budget;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;

/** {@code base.name}. */
public final class Member extends Link {
  public final JsString name;
  public final boolean strict;

  public Member(Span span, int nameStart, Expr base, JsString name, boolean strict) {
    super(span, nameStart, base);
    this.name = name;
    this.strict = strict;
  }

  @Override
  public JsString memberName() {
    return name;
  }

  @Override
  Reference extend(Operations ops, Scope scope, Operand operand) {
    ops.budget().spend(name.length() / Budget.CHARACTERS_PER_WORK);
    return begin(ops).namedMember(ops, operand, name, strict);
  }
}
