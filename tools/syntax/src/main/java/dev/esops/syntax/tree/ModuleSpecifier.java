package dev.esops.syntax.tree;

/** One of the names that an import declares. */
public sealed interface ModuleSpecifier extends Node
    permits ImportDefaultSpecifier, ImportNamespaceSpecifier, ImportSpecifier {
  /** The variable that it declares. */
  Identifier local();
}
