package dev.esops.syntax.scope;

import dev.esops.Edition;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.Program;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** The scopes of one program. It knows the very nodes of that tree, and not equal ones. */
public final class Scopes {
  final Scope root;
  final IdentityHashMap<Node, Scope> byNode = new IdentityHashMap<>();
  final IdentityHashMap<Identifier, Variable> declared = new IdentityHashMap<>();
  final IdentityHashMap<Identifier, Reference> references = new IdentityHashMap<>();
  final List<Reference> free = new ArrayList<>();

  private Scopes(Scope root) {
    this.root = root;
  }

  /** Analyses a program. {@link dev.esops.syntax.SyntaxTree#scopes} does that once for its own. */
  public static Scopes of(Edition edition, Program program) {
    Scope.Kind kind = program.module() ? Scope.Kind.MODULE : Scope.Kind.GLOBAL;
    boolean strict = program.module() || Analysis.saysStrict(edition, program.body());
    Scopes scopes = new Scopes(new Scope(kind, program, null, strict));
    new Analysis(edition, scopes).run(program);
    return scopes;
  }

  /** The outermost scope. */
  public Scope root() {
    return root;
  }

  /** The scope that a node makes, if it makes one. A function's is that of its parameters. */
  public Optional<Scope> madeBy(Node node) {
    return Optional.ofNullable(byNode.get(node));
  }

  /**
   * The variable that a name declares or uses. It is empty for a global that the text does not
   * declare, and for the name of a property or a label.
   */
  public Optional<Variable> variableOf(Identifier name) {
    Variable variable = declared.get(name);
    return variable != null
        ? Optional.of(variable)
        : referenceOf(name).flatMap(Reference::variable);
  }

  /** The use that a name is; empty if it neither reads nor assigns a variable. */
  public Optional<Reference> referenceOf(Identifier name) {
    return Optional.ofNullable(references.get(name));
  }

  /** The uses of names that the text does not declare, in source order. */
  public List<Reference> freeReferences() {
    return Collections.unmodifiableList(free);
  }
}
