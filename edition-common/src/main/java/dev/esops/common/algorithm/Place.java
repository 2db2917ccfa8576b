package dev.esops.common.algorithm;

import dev.esops.BinaryOp;
import dev.esops.Operation;
import dev.esops.UnaryOp;
import dev.esops.spi.Form;
import dev.esops.spi.UpdateOp;
import dev.esops.trace.Clause;
import org.jspecify.annotations.Nullable;

/**
 * A numbered clause of an edition's text, at which algorithms are declared. In an operator's steps,
 * {@code @} stands for its symbol and {@code $} for what it does, in words.
 */
public final class Place {
  final Topic topic;
  private final String number;
  private final @Nullable String link;

  Place(Topic topic, String number, @Nullable String link) {
    this.topic = topic;
    this.number = number;
    this.link = link;
  }

  /** Declares an algorithm, as {@link Clause#of} does. */
  public Clause declare(String operation, String parameters, String steps) {
    Clause unlinked = Clause.of(number, operation, parameters, steps);
    Clause clause = link == null ? unlinked : unlinked.linkedTo(link);
    topic.clauses.add(clause);
    return clause;
  }

  /** Declares an operator, whose operand is {@code val}. */
  public void declare(UnaryOp op, String steps) {
    topic.unary.put(
        op, declare("unary ".concat(op.symbol()), "val", steps.replace("@", op.symbol())));
  }

  /** Declares an operator, whose operands are {@code lval} and {@code rval}. */
  public void declare(BinaryOp op, String steps) {
    topic.binary.put(
        op, declare("operator ".concat(op.symbol()), "lval, rval", Wording.forOperator(op, steps)));
  }

  /** Declares a use of {@code ++} or {@code --}. Its words need {@code oldValue} to be set. */
  public void declare(UpdateOp update, String steps) {
    String name =
        (update.isPrefix() ? "prefix " : "postfix ").concat(update.isIncrement() ? "++" : "--");
    String action = update.isIncrement() ? "add one to {oldValue}" : "take one from {oldValue}";
    topic.updates.put(update, declare(name, "val", steps.replace("$", action)));
  }

  /** Declares a form that the evaluator works out. */
  public void declare(Form form, String steps) {
    topic.forms.put(form, declare(Wording.nameOf(form), "", steps));
  }

  void declare(Operation operation, String parameters, String steps) {
    declare(operation, operation.description(), parameters, steps);
  }

  void declare(Operation operation, String name, String parameters, String steps) {
    topic.operations.put(operation, declare(name, parameters, steps));
  }
}
