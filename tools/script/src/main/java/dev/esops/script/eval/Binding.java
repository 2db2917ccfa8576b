package dev.esops.script.eval;

/** The ways a name can be declared. */
public enum Binding {
  /** A {@code var}, or a function at the top of its script or function. */
  VAR,
  PARAMETER,
  /** A parameter that a default could read before it has its value. */
  LATE_PARAMETER,
  /** The implicit {@code arguments}, whose object is made when it is first read. */
  ARGUMENTS,
  CATCH,
  /** A name in the pattern of a {@code catch}, in an edition that lets a {@code var} repeat it. */
  CATCH_PATTERN,
  /** A function expression's own name, which ignores assignment outside strict code. */
  OWN_NAME,
  LET,
  CONST,
  BLOCK_FUNCTION,
  /** What a module imports, which is another module's variable. */
  IMPORT;

  /** Whether no {@code var} of the same name may be declared in or through its scope. */
  public boolean isLexical() {
    return this == LET || this == CONST || this == BLOCK_FUNCTION || this == IMPORT;
  }

  /** Whether using the name before it has a value is an error. */
  public boolean hasDeadZone() {
    return this == LET || this == CONST || this == LATE_PARAMETER || this == CATCH_PATTERN;
  }

  boolean isOfCatch() {
    return this == CATCH || this == CATCH_PATTERN;
  }

  /** Whether assigning to the name changes it. */
  public boolean isWritable() {
    return this != CONST && this != OWN_NAME && this != IMPORT;
  }
}
