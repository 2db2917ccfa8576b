package dev.esops.trace;

/**
 * The algorithms of {@link dev.esops.spi.Expressions} that are neither an operator nor a {@link
 * dev.esops.spi.Form}.
 */
public enum ExpressionKind implements ClauseKind {
  CONDITIONAL("operator ?:"),
  ASSIGNMENT("assignment"),
  /** {@code +=} and its kin, but for the logical ones. */
  COMPOUND_ASSIGNMENT("compound assignment"),
  LOGICAL_ASSIGNMENT("logical assignment"),
  PROPERTY_ACCESS("property access"),
  OPTIONAL_CHAIN("optional chain"),
  CALL("call"),
  NEW("new"),
  GET_VALUE("GetValue"),
  PUT_VALUE("PutValue");

  private final String description;

  ExpressionKind(String description) {
    this.description = description;
  }

  /** The usual name for its clause. */
  public String description() {
    return description;
  }
}
