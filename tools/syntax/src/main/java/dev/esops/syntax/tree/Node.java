package dev.esops.syntax.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A node of a syntax tree: an immutable record with the name and the members that <a
 * href="https://github.com/estree/estree">ESTree</a> gives it.
 *
 * <p>As records, nodes compare by their content, all the way down. To keep facts about them, use an
 * {@code IdentityHashMap}.
 */
public sealed interface Node
    permits CatchClause,
        ClassBody,
        ClassElement,
        ClassNode,
        ExportSpecifier,
        Expression,
        FunctionNode,
        ImportAttribute,
        ModuleSpecifier,
        ObjectMember,
        Pattern,
        Program,
        Statement,
        SwitchCase,
        TemplateElement,
        VariableDeclarator {
  /** The index in the source of its first character, in UTF-16 code units. */
  int start();

  /** The index after its last character. */
  int end();

  /** Its type in ESTree, such as {@code IfStatement}. */
  default String type() {
    return getClass().getSimpleName();
  }

  /**
   * Gives the nodes directly inside it, in source order. A name that stands for two things, as in
   * <code>{a}</code>, is given once, as the variable.
   */
  default void forEachChild(Consumer<? super Node> action) {}

  /** The nodes of {@link #forEachChild}, as a new list. */
  default List<Node> children() {
    List<Node> children = new ArrayList<>();
    forEachChild(children::add);
    return children;
  }

  /** Visits this node and all inside it, in source order. It works at any depth. */
  default void walk(Visitor visitor) {
    Walk.over(this, visitor);
  }

  /** This node and all inside it that are of a type, in source order. */
  default <T extends Node> List<T> findAll(Class<T> type) {
    List<T> found = new ArrayList<>();
    walk(
        (node, parent) -> {
          if (type.isInstance(node)) {
            found.add(type.cast(node));
          }
          return true;
        });
    return found;
  }
}
