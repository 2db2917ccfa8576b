package dev.esops.syntax.parser;

import dev.esops.syntax.SourceType;
import org.jspecify.annotations.Nullable;

/** What the function that is being read, or the top of the text, allows in its code. */
final class Context {
  /** The kinds of function. */
  enum Kind {
    ORDINARY,
    ARROW,
    METHOD,
    DERIVED_CONSTRUCTOR,
    FIELD,
    STATIC_BLOCK
  }

  /** What arrows share with the function around them. */
  final Enclosure enclosure;

  final boolean isTop;
  boolean strict;
  boolean generator;
  boolean async;
  boolean inParameters;
  boolean mayReturn;

  /** Whether {@code await} is neither a name nor an operator, as in a static block. */
  boolean reservesAwait;

  @Nullable JumpTarget jumpTargets;

  /** The top of a text. */
  Context(Enclosure enclosure, SourceType type) {
    this.enclosure = enclosure;
    this.isTop = true;
    this.async = type == SourceType.MODULE;
    this.strict = async || enclosure.strict();
    this.mayReturn = type == SourceType.COMMONJS;
  }

  /** A function, from its parameters on. Those of an arrow are still part of the code around it. */
  Context(Context outer, Kind kind, boolean generator, boolean async) {
    boolean arrow = kind == Kind.ARROW;
    this.enclosure =
        arrow
            ? outer.enclosure
            : new Enclosure(
                /* strict= */ false,
                /* inFunction= */ true,
                /* inMethod= */ kind != Kind.ORDINARY,
                /* inDerivedConstructor= */ kind == Kind.DERIVED_CONSTRUCTOR,
                /* inInitializer= */ kind == Kind.FIELD || kind == Kind.STATIC_BLOCK);
    this.isTop = false;
    this.strict = outer.strict;
    this.generator = generator || (arrow && outer.generator);
    this.async = async || (arrow && outer.async);
    this.reservesAwait = kind == Kind.STATIC_BLOCK || (arrow && outer.reservesAwait);
    this.mayReturn = kind != Kind.STATIC_BLOCK;
  }
}
