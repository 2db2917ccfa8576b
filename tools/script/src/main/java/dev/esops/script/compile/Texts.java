package dev.esops.script.compile;

import dev.esops.BinaryOp;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.spi.Budget;
import org.jspecify.annotations.Nullable;

/** What generated code calls to join many pieces of text at once. */
final class Texts {
  /** A longer piece is not copied, so that appending in a loop stays linear. */
  private static final int LONGEST_COPIED = 128;

  private Texts() {}

  /**
   * A piece, as a {@code String} or a {@link JsString}: what a template or {@code +} makes of a
   * value.
   */
  static Object piece(Operations ops, JsValue value, boolean inTemplate) {
    return value instanceof JsString ? value : converted(ops, value, inTemplate);
  }

  private static Object converted(Operations ops, JsValue value, boolean inTemplate) {
    double number = Pairs.numberIn(value);
    if (!Double.isNaN(number)) {
      ops.budget().spend(number == (int) number ? 1 : 4);
      return ops.toString(number);
    }
    return inTemplate ? ops.toJsString(value) : ops.apply(BinaryOp.ADD, "", value);
  }

  /** The characters of a piece; null if they are too many to copy. */
  static @Nullable String shortText(Object piece) {
    if (piece instanceof String text) {
      return text.length() <= LONGEST_COPIED ? text : null;
    }
    JsString string = (JsString) piece;
    return string.length() <= LONGEST_COPIED ? string.value() : null;
  }

  /** The string that this many pieces have been joined into. */
  static JsValue paidFor(Operations ops, String joined, int pieces) {
    Budget budget = ops.budget();
    budget.spend(pieces / 2);
    return budget.allocateString(JsValue.of(joined));
  }

  static JsValue joinLazily(Operations ops, Object[] pieces) {
    ops.budget().spend(pieces.length);
    JsString joined = (JsString) JsValue.fromJava(pieces[0]);
    for (int i = 1; i < pieces.length; i++) {
      joined = joined.concat(ops, (JsString) JsValue.fromJava(pieces[i]));
    }
    return joined;
  }
}
