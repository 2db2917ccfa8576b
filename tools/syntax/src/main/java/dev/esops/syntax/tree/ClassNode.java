package dev.esops.syntax.tree;

import org.jspecify.annotations.Nullable;

/** Any class. ESTree calls this {@code Class}. */
public sealed interface ClassNode extends Node permits ClassDeclaration, ClassExpression {
  /** Its own name, or null. */
  @Nullable Identifier id();

  /** What it extends, or null. */
  @Nullable Expression superClass();

  /** Its elements. */
  ClassBody body();
}
