package dev.esops.syntax.tree;

import org.jspecify.annotations.Nullable;

/**
 * What {@link Node#walk} calls for each node. The parent is null for the node that it starts at.
 */
@FunctionalInterface
public interface Visitor {
  /** Called before the node's children. It returns whether to visit them. */
  boolean enter(Node node, @Nullable Node parent);

  /** Called after the node's children, for a node that {@link #enter} went into. */
  default void leave(Node node, @Nullable Node parent) {}
}
