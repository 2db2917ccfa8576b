package dev.esops.script.eval;

import dev.esops.syntax.parser.Enclosure;
import org.jspecify.annotations.Nullable;

/**
 * What a place in the source passes on to the code inside it, that of {@code eval} included.
 *
 * @param owner the kind of the nearest function that is no arrow; null outside any
 */
public record Surroundings(boolean strict, FunctionCode.@Nullable Kind owner) {
  public static final Surroundings GLOBAL = new Surroundings(false, null);

  public Surroundings madeStrict() {
    return new Surroundings(true, owner);
  }

  /** The surroundings inside a function that is written here. */
  public Surroundings inside(FunctionCode.Kind kind) {
    return kind == FunctionCode.Kind.ARROW ? this : new Surroundings(strict, kind);
  }

  /** What the parser is to allow in the text of an {@code eval} here. */
  public Enclosure enclosure() {
    return new Enclosure(
        strict,
        /* inFunction= */ owner != null,
        /* inMethod= */ owner != null && owner != FunctionCode.Kind.ORDINARY,
        /* inDerivedConstructor= */ owner == FunctionCode.Kind.DERIVED_CONSTRUCTOR,
        /* inInitializer= */ owner == FunctionCode.Kind.FIELD
            || owner == FunctionCode.Kind.STATIC_BLOCK);
  }
}
