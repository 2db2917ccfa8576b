package dev.esops.common.algorithm;

import dev.esops.BinaryOp;
import dev.esops.Operation;
import dev.esops.UnaryOp;
import dev.esops.spi.Form;
import dev.esops.spi.UpdateOp;
import dev.esops.trace.Clause;
import dev.esops.trace.ClauseKind;
import dev.esops.trace.ExpressionKind;
import org.jspecify.annotations.Nullable;

/**
 * A numbered clause of an edition's text, at which algorithms are declared. In an operator's steps,
 * {@code @} stands for its symbol and {@code $} for what it does, in words.
 */
public final class Place {
  final Topic topic;
  private final String number;
  private final @Nullable String link;
  private final String stepChanges;
  private final boolean quiet;

  Place(Topic topic, String number, @Nullable String link, String stepChanges) {
    this(topic, number, link, stepChanges, false);
  }

  private Place(
      Topic topic, String number, @Nullable String link, String stepChanges, boolean quiet) {
    this.quiet = quiet;
    this.topic = topic;
    this.number = number;
    this.link = link;
    this.stepChanges = stepChanges;
  }

  /**
   * This place, for a shared algorithm whose steps this text numbers or words in its own way, as
   * for {@link Clause#withStepChanges}.
   */
  public Place with(String changes) {
    return new Place(topic, number, link, changes, quiet);
  }

  /** This place, for an algorithm that is {@linkplain Clause#quiet traced only when it matters}. */
  public Place quietly() {
    return new Place(topic, number, link, stepChanges, true);
  }

  /** Declares an algorithm that only other algorithms know of, as {@link Clause#of} does. */
  public Clause declare(String operation, String parameters, String steps) {
    return add(Clause.of(number, operation, parameters, steps));
  }

  /** Declares an algorithm of some kind, under the name that this text has for it. */
  public Clause declare(ClauseKind kind, String name, String parameters, String steps) {
    Clause clause = add(Clause.of(number, name, parameters, steps).defining(kind));
    topic.index(kind, clause);
    return clause;
  }

  /** Declares an operation under its usual name. */
  public Clause declare(Operation operation, String parameters, String steps) {
    return declare(operation, operation.description(), parameters, steps);
  }

  /** Declares a kind of expression under its usual name. */
  public Clause declare(ExpressionKind kind, String parameters, String steps) {
    return declare(kind, kind.description(), parameters, steps);
  }

  /** Declares an operator, whose operand is {@code val}. */
  public Clause declare(UnaryOp op, String steps) {
    return declare(op, "unary ".concat(op.symbol()), "val", steps.replace("@", op.symbol()));
  }

  /** Declares an operator, whose operands are {@code lval} and {@code rval}. */
  public Clause declare(BinaryOp op, String steps) {
    return declare(
        op, "operator ".concat(op.symbol()), "lval, rval", Wording.forOperator(op, steps));
  }

  /** Declares a use of {@code ++} or {@code --}. Its words need {@code oldValue} to be set. */
  public void declare(UpdateOp update, String steps) {
    String name =
        (update.isPrefix() ? "prefix " : "postfix ").concat(update.isIncrement() ? "++" : "--");
    String action = update.isIncrement() ? "add one to {oldValue}" : "take one from {oldValue}";
    declare(update, name, "val", steps.replace("$", action));
  }

  /** Declares a form that the evaluator works out. */
  public void declare(Form form, String steps) {
    declare(form, Wording.nameOf(form), "", steps);
  }

  /** Declares a form whose steps the texts since ES2019 agree on. */
  public void declare(Form form) {
    declare(form, FormSteps.of(form));
  }

  private Clause add(Clause plain) {
    Clause declared = quiet ? plain.quiet() : plain;
    Clause changed = stepChanges.isEmpty() ? declared : declared.withStepChanges(stepChanges);
    Clause clause = link == null ? changed : changed.linkedTo(link);
    topic.clauses.add(clause);
    return clause;
  }
}
