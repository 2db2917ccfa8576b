package dev.esops;

import dev.esops.trace.ClauseKind;
import java.util.Optional;

/** The operators with one operand, except {@code ++} and {@code --}, which need a variable. */
public enum UnaryOp implements Capability, ClauseKind {
  PLUS("+"),
  MINUS("-"),
  BITWISE_NOT("~"),
  NOT("!"),
  TYPEOF("typeof"),
  VOID("void"),
  DELETE("delete");

  private final String symbol;

  UnaryOp(String symbol) {
    this.symbol = symbol;
  }

  /** The operator written as {@code symbol}, if there is one. */
  public static Optional<UnaryOp> ofSymbol(String symbol) {
    for (UnaryOp op : values()) {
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
    return "the unary " + symbol + " operator";
  }
}
