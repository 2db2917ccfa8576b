package dev.esops;

import dev.esops.trace.ClauseKind;
import java.util.Optional;

/** The operators with two operands, except assignments, which need a variable. */
public enum BinaryOp implements Capability, ClauseKind {
  EXPONENTIATE("**"),
  MULTIPLY("*"),
  DIVIDE("/"),
  REMAINDER("%"),
  ADD("+"),
  SUBTRACT("-"),
  LEFT_SHIFT("<<"),
  SIGNED_RIGHT_SHIFT(">>"),
  UNSIGNED_RIGHT_SHIFT(">>>"),
  LESS("<"),
  GREATER(">"),
  LESS_OR_EQUAL("<="),
  GREATER_OR_EQUAL(">="),
  INSTANCEOF("instanceof"),
  IN("in"),
  EQUAL("=="),
  NOT_EQUAL("!="),
  STRICT_EQUAL("==="),
  STRICT_NOT_EQUAL("!=="),
  BITWISE_AND("&"),
  BITWISE_XOR("^"),
  BITWISE_OR("|"),
  AND("&&"),
  OR("||"),
  COALESCE("??"),
  COMMA(",");

  private final String symbol;

  BinaryOp(String symbol) {
    this.symbol = symbol;
  }

  /** The operator written as {@code symbol}, if there is one. */
  public static Optional<BinaryOp> ofSymbol(String symbol) {
    for (BinaryOp op : values()) {
      if (op.symbol.equals(symbol)) {
        return Optional.of(op);
      }
    }
    return Optional.empty();
  }

  /** How the operator is written. */
  public String symbol() {
    return symbol;
  }

  @Override
  public String description() {
    return "the " + symbol + " operator";
  }
}
