package dev.esops;

/** The kinds of error that the language itself throws. */
public enum ErrorType {
  ERROR("Error"),
  EVAL("EvalError"),
  RANGE("RangeError"),
  REFERENCE("ReferenceError"),
  SYNTAX("SyntaxError"),
  TYPE("TypeError"),
  URI("URIError"),
  /** The one, untyped error of an edition from before error objects. */
  RUNTIME("RuntimeError"),
  /** Several errors as one. Only scripts make these. */
  AGGREGATE("AggregateError");

  private final String errorName;

  ErrorType(String errorName) {
    this.errorName = errorName;
  }

  /** The name that a script sees, such as {@code TypeError}. */
  public String errorName() {
    return errorName;
  }
}
