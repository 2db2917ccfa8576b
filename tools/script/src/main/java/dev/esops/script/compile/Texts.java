package dev.esops.script.compile;

import dev.esops.BinaryOp;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;

/** What generated code calls to join many pieces of text at once. */
final class Texts {
  /** A longer piece is not copied, so that appending in a loop stays linear. */
  private static final int LONGEST_COPIED = 128;

  private Texts() {}

  /**
   * A piece, as a {@code String} or a {@link JsString}: what a template or {@code +} makes of a
   * value.
   */
  static Object piece(Operations ops, Object value, boolean inTemplate) {
    if (value instanceof String || value instanceof JsString) {
      return value;
    }
    double number = Pairs.numberIn(value);
    if (!Double.isNaN(number)) {
      ops.budget().spend(number == (int) number ? 1 : 4);
      return ops.toString(number);
    }
    return inTemplate ? ops.toJsString(value) : ops.apply(BinaryOp.ADD, "", value);
  }

  static JsValue join(Operations ops, Object[] pieces) {
    int length = 0;
    for (Object piece : pieces) {
      int more = piece instanceof String text ? text.length() : ((JsString) piece).length();
      if (more > LONGEST_COPIED) {
        return joinLazily(ops, pieces);
      }
      length += more;
    }
    ops.budget().spend(pieces.length / 2);
    if (pieces.length == 2) {
      return ops.budget()
          .allocateString(JsValue.of(characters(pieces[0]).concat(characters(pieces[1]))));
    }
    StringBuilder joined = new StringBuilder(length);
    for (Object piece : pieces) {
      joined.append(characters(piece));
    }
    return ops.budget().allocateString(JsValue.of(joined.toString()));
  }

  private static String characters(Object piece) {
    return piece instanceof String text ? text : ((JsString) piece).value();
  }

  private static JsValue joinLazily(Operations ops, Object[] pieces) {
    ops.budget().spend(pieces.length);
    JsString joined = (JsString) Pairs.valueIn(ops, pieces[0]);
    for (int i = 1; i < pieces.length; i++) {
      joined = joined.concat(ops, (JsString) Pairs.valueIn(ops, pieces[i]));
    }
    return joined;
  }
}
