package dev.esops.script.expression;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.References;
import dev.esops.script.eval.Evaluated;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import java.util.List;

/** {@code base?.a.b()}: one {@code ?.} and the accesses and calls that it may skip. */
public final class OptionalAccess extends Link {
  public final List<Link> chain;

  public OptionalAccess(Span span, int place, Expr base, List<Link> chain) {
    super(span, place, base);
    this.chain = chain;
  }

  @Override
  Reference extend(Operations ops, Scope scope, Operand operand) {
    return begin(ops)
        .optional(
            ops, operand, (inner, value, reference) -> follow(inner, scope, value, reference));
  }

  private Reference follow(Operations ops, Scope scope, JsValue base, Reference baseReference) {
    Link first = chain.get(0);
    Operand operand =
        first instanceof Invocation ? Evaluated.read(baseReference, base) : Operand.of(base);
    Reference start = first.extendHere(ops, scope, operand);
    return extendAll(ops, scope, start, chain.subList(1, chain.size()));
  }

  /** What a function that came from this reference receives as {@code this}. */
  public static JsValue thisOf(Operations ops, Reference reference) {
    if (reference.isProperty()) {
      return reference.thisValue();
    }
    return reference.isVariable()
        ? References.implicitThis(ops, reference.environment())
        : JsValue.UNDEFINED;
  }
}
