package dev.esops.script.fast;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Reference;
import java.util.List;

/**
 * Evaluates a chain of accesses, calls or operators in pieces, each of which starts from the last.
 */
public final class Chains {
  /** The leftmost node of a piece. It is evaluated first, so nothing can replace what it reads. */
  public static final Node SO_FAR = new SoFar();

  private Chains() {}

  /** What {@link #SO_FAR} is. */
  public record SoFar() implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return Internals.ACCESS.held(ops);
    }
  }

  /** A chain so long that evaluating it whole would need too much stack. */
  public record Pieces(List<Node> pieces, Node last) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      start(ops, scope);
      return last.value(ops, scope);
    }

    @Override
    public Reference reference(Operations ops, Scope scope) {
      start(ops, scope);
      return last.reference(ops, scope);
    }

    private void start(Operations ops, Scope scope) {
      for (Node piece : pieces) {
        Internals.ACCESS.hold(ops, piece.value(ops, scope));
      }
    }
  }

  /** {@code base?.rest}. */
  public record Skippable(Node base, Node rest) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return goesOn(ops, scope) ? rest.value(ops, scope) : JsValue.UNDEFINED;
    }

    @Override
    public Reference reference(Operations ops, Scope scope) {
      return goesOn(ops, scope) ? rest.reference(ops, scope) : Reference.value(JsValue.UNDEFINED);
    }

    private boolean goesOn(Operations ops, Scope scope) {
      JsValue value = base.value(ops, scope);
      Internals.ACCESS.hold(ops, value);
      return !value.isNullish();
    }
  }
}
