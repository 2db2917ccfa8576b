package dev.esops.syntax.tree;

import java.util.function.Consumer;

/**
 * A property in an object literal or pattern.
 *
 * @param value an expression, or in a pattern a pattern
 */
public record Property(
    int start,
    int end,
    Expression key,
    Node value,
    Kind kind,
    boolean method,
    boolean shorthand,
    boolean computed)
    implements ObjectMember {
  /** How the property is defined. */
  public enum Kind {
    /** By a value or a method. */
    INIT,
    /** By a getter. */
    GET,
    /** By a setter. */
    SET
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    if (!shorthand) {
      action.accept(key);
    }
    action.accept(value);
  }
}
