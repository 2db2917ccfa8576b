package dev.esops.syntax.tree;

import java.util.function.Consumer;

/** A class's constructor, method, getter or setter. */
public record MethodDefinition(
    int start,
    int end,
    Expression key,
    FunctionExpression value,
    Kind kind,
    boolean computed,
    boolean isStatic)
    implements ClassElement {
  /** What the method is for. */
  public enum Kind {
    /** The constructor. */
    CONSTRUCTOR,
    /** A plain method. */
    METHOD,
    /** A getter. */
    GET,
    /** A setter. */
    SET
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(key);
    action.accept(value);
  }
}
