package dev.esops.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Any function. ESTree calls this {@code Function}. */
public sealed interface FunctionNode extends Node
    permits ArrowFunctionExpression, FunctionDeclaration, FunctionExpression {
  /** Its own name, or null. */
  @Nullable Identifier id();

  /** Its parameters. */
  List<Pattern> params();

  /** A block, or for an arrow possibly an expression. */
  Node body();

  /** Whether it has a star. */
  boolean generator();

  /** Whether it is {@code async}. */
  boolean async();
}
