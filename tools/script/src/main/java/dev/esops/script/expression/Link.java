package dev.esops.script.expression;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import java.util.Arrays;
import java.util.List;

/**
 * An expression that starts by evaluating another to its left: an operator, an access or a call. A
 * long chain of them is evaluated in a loop, and shows in a trace as one link after another.
 */
public abstract class Link extends Expr {
  private static final int LONGEST_NESTED = 24;

  /** Beyond this, the chains of the calls in progress could fill the heap. */
  private static final int FREE_LINKS = 1024;

  final Expr left;
  private final int length;
  private final boolean callExpression;

  Link(Span span, Expr left) {
    super(span);
    this.left = left;
    this.length = left instanceof Link link ? link.length + 1 : 1;
    boolean access = this instanceof Member || this instanceof Index;
    this.callExpression = this instanceof Invocation || (access && isCallExpression(left));
  }

  /** Whether the grammar reads it as a CallExpression: a call, perhaps with accesses after it. */
  static boolean isCallExpression(Expr expression) {
    return expression instanceof Link link && link.callExpression;
  }

  /** Evaluates this link, with {@code operand} in place of what is to its left. */
  abstract Reference extend(Operations ops, Scope scope, Operand operand);

  @Override
  public JsValue value(Operations ops, Scope scope) {
    return valueOf(ops, reference(ops, scope));
  }

  @Override
  public final Reference reference(Operations ops, Scope scope) {
    if (!isLong()) {
      return extend(ops, scope, left.in(scope));
    }
    if (length > FREE_LINKS) {
      ops.budget().allocate((long) Long.BYTES * length);
    }
    Link[] links = new Link[length];
    Expr first = this;
    for (int i = length - 1; i >= 0; i--) {
      links[i] = (Link) first;
      first = links[i].left;
    }
    return extendAll(
        ops,
        scope,
        links[0].extend(ops, scope, first.in(scope)),
        Arrays.asList(links).subList(1, length));
  }

  final boolean isLong() {
    return length > LONGEST_NESTED;
  }

  static Reference extendAll(Operations ops, Scope scope, Reference start, List<Link> links) {
    Reference result = start;
    for (Link link : links) {
      result = link.extend(ops, scope, new Evaluated(result));
    }
    return result;
  }

  private record Evaluated(Reference result) implements Operand {
    @Override
    public Reference reference(Operations ops) {
      return result;
    }

    @Override
    public JsValue value(Operations ops) {
      return valueOf(ops, result);
    }
  }
}
