package dev.esops.script.eval;

import org.jspecify.annotations.Nullable;

/**
 * What a place in the source passes on to the code inside it, that of {@code eval} included.
 *
 * @param owner the kind of the nearest function that is no arrow; null outside any
 */
public record Surroundings(
    boolean strict, FunctionCode.@Nullable Kind owner, boolean reservesAwait) {
  public static final Surroundings GLOBAL = new Surroundings(false, null, false);

  public Surroundings madeStrict() {
    return new Surroundings(true, owner, reservesAwait);
  }

  /** The surroundings inside a function that is written here. */
  public Surroundings inside(FunctionCode.Kind kind) {
    return kind == FunctionCode.Kind.ARROW
        ? this
        : new Surroundings(strict, kind, kind == FunctionCode.Kind.STATIC_BLOCK);
  }

  /** Those of an arrow's body, or of the code given to {@code eval}. */
  public Surroundings allowingAwait() {
    return new Surroundings(strict, owner, false);
  }

  public boolean inFunction() {
    return owner != null;
  }

  public boolean inMethod() {
    return owner != null && owner != FunctionCode.Kind.ORDINARY;
  }

  public boolean inInitializer() {
    return owner == FunctionCode.Kind.FIELD || owner == FunctionCode.Kind.STATIC_BLOCK;
  }
}
