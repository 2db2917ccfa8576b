package dev.esops.script.expression;

import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Surroundings;
import dev.esops.script.fast.Access;
import dev.esops.script.fast.Calls;
import dev.esops.script.fast.Chains;
import dev.esops.script.fast.LateCall;
import dev.esops.spi.CallSite;
import dev.esops.spi.Feature;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code callee(arguments)}. */
public final class Invocation extends Link {
  /** A built-in that is called directly pays nothing for the call itself. */
  private static final int NODES_OF_CALLING = 6;

  private final List<Element> arguments;
  private final @Nullable Surroundings evalSurroundings;

  /** {@code evalSurroundings} is null unless this call might be a direct {@code eval}. */
  public Invocation(
      Span span, Expr callee, List<Element> arguments, @Nullable Surroundings evalSurroundings) {
    super(span, callee.place(), callee);
    this.arguments = arguments;
    this.evalSurroundings = evalSurroundings;
  }

  public Expr callee() {
    return left;
  }

  @Override
  public boolean isCall() {
    return true;
  }

  @Override
  Reference extend(Operations ops, Scope scope, Operand operand) {
    return Reference.value(begin(ops).call(ops, operand, site(scope)));
  }

  /**
   * Whether a fast node may give a reference with a {@code this} in it, though it is no {@link
   * Access}.
   */
  static boolean mayBeReference(Node node) {
    return node instanceof Expr
        || node instanceof Chains.Pieces
        || node instanceof Chains.Skippable;
  }

  CallSite site(Scope scope) {
    return new Site(left, arguments, scope, evalSurroundings);
  }

  @Override
  Node fastAfter(Lowering lowering, Node start) {
    lowering.count(NODES_OF_CALLING);
    if (evalSurroundings != null || mayBeReference(start)) {
      return new Invocation(
          span,
          lowering.operand(left, start),
          Element.operands(lowering, arguments),
          evalSurroundings);
    }
    Calls.Call call =
        Calls.of(start, Element.values(lowering, arguments), Site.naming(left), place());
    return lowering.has(Feature.ENVIRONMENT_RECORDS) ? call : new LateCall(call);
  }

  @Override
  boolean callsItsLeft() {
    return true;
  }
}
