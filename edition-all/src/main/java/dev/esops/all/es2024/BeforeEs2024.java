package dev.esops.all.es2024;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.all.PublishedEdition;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.older.OlderConversions;
import dev.esops.common.years.Es2024;
import dev.esops.trace.Clause;
import java.util.List;

/**
 * Undoes ES2024, which leaves ECMAScript 2023. That year changed the shape of some steps, and no
 * result.
 */
public final class BeforeEs2024 extends PublishedEdition {
  /** For {@link java.util.ServiceLoader}. */
  public BeforeEs2024() {
    super("es2023", 2023, "es2024", Es2024.CHANGES.undone());
  }

  @Override
  protected String textChanges() {
    return """
      text https://262.ecma-international.org/14.0/
      7.3.10.. -> 7.3.11

      clause NumberBitwiseOp
        5..5.a -> 5  if the operator is &: keep the bits that are set in both
        6..6.a -> 6  if the operator is ^: keep the bits that are set in just one
        7..7.b -> 7  the operator is |, so keep the bits that are set in either
      clause BigIntBitwiseOp
        5.c..5.c.i -> 5.c  ~ if the operator is &: set the answer's bit if both are set
        5.d..5.d.i -> 5.d  ~ if the operator is |: set the answer's bit if either is set
        6..6.a -> 6  ~ if the operator is &: set the sign bit if both are negative
        7..7.a -> 7  ~ if the operator is |: set the sign bit if either is negative
      clause ToPrimitive
        1.b.i..1.b.i.1 -> 1.b.i  ~ if no type is preferred: choose the word for that
        1.b.ii..1.b.ii.1 -> 1.b.ii  ~ if a string is preferred: choose the word for that
      clause EvaluateNew
        3..3.a -> 3  ~ if no parentheses follow: use no arguments
      clause operator ??
        4..4.a -> 4  {lval} is neither undefined nor null, so it is the answer, and the right side is skipped
      """;
  }

  @Override
  protected List<Clause> ownClauses() {
    return Topic.clausesOf(FormerIntegers.TOPIC);
  }

  @Override
  public int toUint8Clamp(Operations ops, JsValue value) {
    return OlderConversions.toUint8Clamp(FormerIntegers.TO_UINT8_CLAMP, ops, value);
  }

  @Override
  public long toIndex(Operations ops, JsValue value) {
    return FormerIntegers.toIndex(ops, value);
  }
}
