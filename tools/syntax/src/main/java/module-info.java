import org.jspecify.annotations.NullMarked;

/** Source text as a tree, by edition. Start at {@link dev.esops.syntax.SyntaxTree}. */
@NullMarked
@SuppressWarnings("module") // The modules that it names are compiled after it.
module dev.esops.syntax {
  requires transitive dev.esops;
  requires dev.esops.common;

  exports dev.esops.syntax;
  exports dev.esops.syntax.scope;
  exports dev.esops.syntax.tree;
  exports dev.esops.syntax.parser to
      dev.esops.script;
}
