package dev.esops.script.eval;

/** What a place in the source passes on to the code inside it, that of {@code eval} included. */
public record Surroundings(boolean strict, boolean inFunction, boolean inMethod) {
  public static final Surroundings GLOBAL = new Surroundings(false, false, false);

  public Surroundings madeStrict() {
    return new Surroundings(true, inFunction, inMethod);
  }

  /** The surroundings inside a function that is written here. */
  public Surroundings inside(FunctionCode.Kind kind) {
    return kind == FunctionCode.Kind.ARROW
        ? this
        : new Surroundings(strict, true, kind == FunctionCode.Kind.METHOD);
  }
}
