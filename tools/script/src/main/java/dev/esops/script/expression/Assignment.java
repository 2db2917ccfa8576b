package dev.esops.script.expression;

import dev.esops.BinaryOp;
import dev.esops.EsopsException;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Trail;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.fast.Access;
import dev.esops.script.fast.Choices;
import dev.esops.script.fast.Literals;
import dev.esops.script.fast.Operator;
import dev.esops.script.fast.PropertyAssignments;
import dev.esops.script.fast.Variable;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/** {@code target = value}, or with an operator {@code target op= value}. */
public final class Assignment extends Expr {
  private final @Nullable BinaryOp op;
  private final Expr target;
  private final Expr value;

  public Assignment(Span span, @Nullable BinaryOp op, Expr target, Expr value) {
    super(span);
    this.op = op;
    this.target = target;
    this.value = value;
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    try {
      return op == null
          ? begin(ops).assign(ops, target.in(scope), value.in(scope))
          : begin(ops).compoundAssign(ops, op, target.in(scope), value.in(scope));
    } catch (EsopsException failure) {
      throw Trail.at(failure, place());
    }
  }

  @Override
  public Span place() {
    return target.place();
  }

  @Override
  public Node fast(Lowering lowering) {
    if (op != null && Choices.isLogical(op)) {
      return new Assignment(span, op, lowering.operand(target), lowering.operand(value));
    }
    Node place = lowering.value(target);
    Node right = lowering.value(value);
    if (place instanceof Variable variable) {
      JsString name = target.identifier();
      return new Variable.Assign(
          variable,
          op != null
              ? new Operator(op, variable, right, place())
              : name != null ? Literals.named(right, name) : right);
    }
    if (place instanceof Access access) {
      return new PropertyAssignments.Assign(access.owner(), access.property(), op, right, place());
    }
    return new Assignment(
        span, op, lowering.operand(target, place), lowering.operand(value, right));
  }
}
