package dev.esops.cli.grid;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.cli.format.Plain;
import dev.esops.cli.report.Report;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a grid applies to two values: a binary operator, or one of the equalities that has none. */
public final class Relation {
  static final Relation SAME_VALUE = new Relation("SameValue", Operation.SAME_VALUE);
  static final Relation SAME_VALUE_ZERO = new Relation("SameValueZero", Operation.SAME_VALUE_ZERO);

  private final String name;
  private final Capability capability;

  private Relation(String name, Capability capability) {
    this.name = name;
    this.capability = capability;
  }

  /** The relation of an operator. */
  public static Relation of(BinaryOp op) {
    return new Relation(op.symbol(), op);
  }

  /** Every relation. {@code Object.is} is another name for SameValue. */
  public static List<Relation> all() {
    return Stream.concat(
            Arrays.stream(BinaryOp.values()).map(Relation::of),
            Stream.of(new Relation("Object.is", Operation.SAME_VALUE), SAME_VALUE, SAME_VALUE_ZERO))
        .toList();
  }

  /** The relation with this name, in any case. */
  public static Optional<Relation> named(String name) {
    return all().stream().filter(relation -> relation.name.equalsIgnoreCase(name)).findFirst();
  }

  /** The operator's symbol or the operation's name. */
  public String name() {
    return name;
  }

  /** What an edition needs in order to have it. */
  public Capability capability() {
    return capability;
  }

  /** The relation between two expressions, as text. For an operator, it is source text. */
  public String between(String left, String right) {
    return capability instanceof BinaryOp
        ? (left.startsWith("{") ? inParentheses(left) : operand(left))
            + " "
            + name
            + " "
            + operand(right)
        : name + "(" + left + ", " + right + ")";
  }

  /** Applies the relation. */
  public JsValue apply(Operations ops, JsValue left, JsValue right) {
    if (capability instanceof BinaryOp op) {
      return ops.apply(op, left, right);
    }
    return JsValue.of(
        capability == Operation.SAME_VALUE
            ? ops.sameValue(left, right)
            : ops.sameValueZero(left, right));
  }

  /** Explains one cell, whose values are {@code left} and {@code right}. */
  public Report explain(Edition edition, String left, String right) {
    if (capability instanceof BinaryOp) {
      return Report.of(edition, between(left, right));
    }
    return Report.of(
        between(left, right),
        Report.traced(
            edition,
            ops ->
                apply(
                    ops,
                    Values.compile(edition, left).run(ops),
                    Values.compile(edition, right).run(ops))));
  }

  /** In parentheses, unless it is plainly a single name, number, string or bracketed literal. */
  private String operand(String expression) {
    String sign = capability == BinaryOp.EXPONENTIATE ? "" : "-?";
    boolean single =
        expression.length() < Plain.WIDTH
            && expression.matches(sign + "[\\w.]+|\"[^\"]*\"|'[^']*'|\\[+[^\\[\\]]*]+|\\{[^{}]*}");
    return single ? expression : inParentheses(expression);
  }

  /** A comment at the end must not swallow the parenthesis. */
  static String inParentheses(String expression) {
    return "(" + expression + (expression.contains("//") ? "\n)" : ")");
  }
}
