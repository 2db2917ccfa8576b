package dev.esops.script.expression;

import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.fast.Access;
import dev.esops.script.fast.Property;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;

/** {@code base[key]}. */
public final class Index extends Link {
  private final Expr key;
  private final boolean strict;

  public Index(Span span, int bracket, Expr base, Expr key, boolean strict) {
    super(span, bracket, base);
    this.key = key;
    this.strict = strict;
  }

  @Override
  Reference extend(Operations ops, Scope scope, Operand operand) {
    return begin(ops).computedMember(ops, operand, key.in(scope), strict);
  }

  @Override
  Node fastAfter(Lowering lowering, Node start) {
    boolean keepsPrimitives = lowering.has(Operation.REQUIRE_OBJECT_COERCIBLE);
    return new Access(
        start, new Property.Computed(lowering.value(key), keepsPrimitives, strict), null, place());
  }
}
