package dev.esops.script.eval;

/** The ways a name can be declared. */
public enum Binding {
  /** A {@code var}, or a function at the top of its script or function. */
  VAR,
  PARAMETER,
  /** The implicit {@code arguments}, whose object is made when it is first read. */
  ARGUMENTS,
  CATCH,
  /** A function expression's own name, which ignores assignment outside strict code. */
  OWN_NAME,
  LET,
  CONST,
  BLOCK_FUNCTION;

  /** Whether no {@code var} of the same name may be declared in or through its scope. */
  public boolean isLexical() {
    return this == LET || this == CONST || this == BLOCK_FUNCTION;
  }

  /** Whether assigning to the name changes it. */
  public boolean isWritable() {
    return this != CONST && this != OWN_NAME;
  }
}
