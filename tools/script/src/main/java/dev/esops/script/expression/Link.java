package dev.esops.script.expression;

import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.Trail;
import dev.esops.script.eval.Evaluated;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.GrammarReasons;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Reason;
import dev.esops.trace.Span;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression that starts by evaluating another to its left: an operator, an access or a call. A
 * long chain of them is evaluated in a loop, and shows in a trace as one link after another.
 */
public abstract class Link extends Expr {
  private static final int LONGEST_NESTED = 24;

  /** Beyond this, the chains of the calls in progress could fill the heap. */
  private static final int FREE_LINKS = 1024;

  public final Expr left;
  private final Span place;
  private final int length;
  private final boolean callExpression;

  /** This link from its bracket on, if that starts a line. It is set only while compiling. */
  private @Nullable Span continuation;

  /** For a link whose sign, name or bracket is at this offset. */
  Link(Span span, int place, Expr left) {
    this(span, new Span(span.source(), place, span.end()), left);
  }

  Link(Span span, Span place, Expr left) {
    super(span);
    this.left = left;
    this.place = place;
    this.length = left instanceof Link link ? link.length + 1 : 1;
    boolean access =
        this instanceof Member
            || this instanceof Index
            || this instanceof PrivateMember
            || this instanceof TaggedTemplate;
    this.callExpression = this instanceof Invocation || (access && isCallExpression(left));
  }

  /** Notes, unless {@code line} is null, that its bracket starts a line. */
  public final Link continuing(@Nullable Span line) {
    continuation = line;
    return this;
  }

  /** Whether the grammar reads it as a CallExpression: a call, perhaps with accesses after it. */
  static boolean isCallExpression(Expr expression) {
    return expression instanceof SuperCall
        || (expression instanceof Link link && link.callExpression);
  }

  /** Evaluates this link, with {@code operand} in place of what is to its left. */
  abstract Reference extend(Operations ops, Scope scope, Operand operand);

  /**
   * As {@link #extend}, with this link as the place of a failure, now or when the result is read.
   */
  public final Reference extendHere(Operations ops, Scope scope, Operand operand) {
    if (continuation != null && Reason.isWanted(ops)) {
      GrammarReasons.continuesLine(ops, left.span, continuation, this instanceof Invocation);
    }
    try {
      return SpiInternals.ACCESS.writtenAt(extend(ops, scope, operand), place);
    } catch (EsopsException failure) {
      throw Trail.at(failure, place);
    }
  }

  /**
   * A call is where its callee is, an access at its name or bracket, and an operator at its sign.
   */
  @Override
  public final Span place() {
    return place;
  }

  @Override
  public final JsValue value(Operations ops, Scope scope) {
    return valueOf(ops, reference(ops, scope));
  }

  @Override
  public final Reference reference(Operations ops, Scope scope) {
    if (length <= LONGEST_NESTED) {
      return extendHere(ops, scope, left.in(scope));
    }
    List<Link> links = links();
    if (length > FREE_LINKS) {
      ops.budget().allocate((long) Long.BYTES * length, links);
    }
    Link first = links.get(0);
    return extendAll(
        ops, scope, first.extendHere(ops, scope, first.left.in(scope)), links.subList(1, length));
  }

  static Reference extendAll(Operations ops, Scope scope, Reference start, List<Link> links) {
    Reference result = start;
    for (Link link : links) {
      result = link.extendHere(ops, scope, new Evaluated(result));
    }
    return result;
  }

  /** The chain that ends in this link, from its start. */
  public final List<Link> links() {
    Link[] links = new Link[length];
    Expr link = this;
    for (int i = length - 1; i >= 0; i--) {
      links[i] = (Link) link;
      link = links[i].left;
    }
    return Arrays.asList(links);
  }
}
