package dev.esops.interop;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An adapter for the nodes of a tree, whose objects hot code can read with nothing adapted. */
public abstract class TreeAdapter<T> implements Function<T, Object> {
  protected TreeAdapter() {}

  /** Whether it is a node that would be adapted, without fail, as a map or a list. */
  public abstract boolean isContainer(Object value);

  /**
   * What the node's map has under a name, or else {@link MemberSite#ABSENT}; null if it is no node
   * that would be adapted as a map.
   */
  public abstract @Nullable Object member(@Nullable Object value, String name);

  /** The size of the node's list; -1 if it is no node that would be adapted as a list. */
  public abstract int size(@Nullable Object value);

  /** What the node's list has at an index; null if it has nothing there, or is no such node. */
  public abstract @Nullable Object element(@Nullable Object value, int index);
}
