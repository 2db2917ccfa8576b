package dev.esops.syntax.scope;

import dev.esops.syntax.tree.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A part of a program that can declare names. */
public final class Scope {
  /** What makes a scope. */
  public enum Kind {
    /** The top of a script. What it declares is shared with other scripts. */
    GLOBAL,

    /** The top of a module. */
    MODULE,

    /** The own name of a function expression. */
    FUNCTION_NAME,

    /**
     * A function: its parameters, and its body too unless the parameters have defaults or computed
     * keys. A class's static block and a field's initializer are functions here.
     */
    FUNCTION,

    /** The body of a function whose parameters must not see what it declares. */
    FUNCTION_BODY,

    /** A block, a {@code switch}, or the head of a loop that has {@code let} or {@code const}. */
    BLOCK,

    /** What a {@code catch} names. */
    CATCH,

    /** A class, with its own name. */
    CLASS,

    /** The body of a {@code with}, where any name may be a property of its object. */
    WITH
  }

  private final Kind kind;
  private final Node node;
  final @Nullable Scope parent;
  final boolean strict;
  final List<Scope> children = new ArrayList<>(0);
  final Map<String, Variable> variables = new LinkedHashMap<>(2);

  /** Whether {@code eval} may declare variables here, and whether it may use those that are. */
  boolean growsByEval;

  boolean seenByEval;

  Scope(Kind kind, Node node, @Nullable Scope parent, boolean strict) {
    this.kind = kind;
    this.node = node;
    this.parent = parent;
    this.strict = strict;
  }

  /** What makes it. */
  public Kind kind() {
    return kind;
  }

  /** The node that makes it, such as a function or a block. */
  public Node node() {
    return node;
  }

  /** The scope around it; empty for the outermost. */
  public Optional<Scope> parent() {
    return Optional.ofNullable(parent);
  }

  /** The scopes directly inside it, in source order. */
  public List<Scope> children() {
    return Collections.unmodifiableList(children);
  }

  /** What it declares, by name. A function has {@code arguments} only if it uses that. */
  public Map<String, Variable> variables() {
    return Collections.unmodifiableMap(variables);
  }

  /** Whether its code is strict. */
  public boolean isStrict() {
    return strict;
  }

  /**
   * Whether a call of {@code eval} inside it may use its variables, so that none can be renamed.
   */
  public boolean isSeenByEval() {
    return seenByEval;
  }

  @Override
  public String toString() {
    return kind + " " + variables.keySet();
  }

  /** The scope that a {@code var} here belongs to. */
  Scope ofVariables() {
    Scope scope = this;
    while (scope.parent != null
        && scope.kind != Kind.FUNCTION
        && scope.kind != Kind.FUNCTION_BODY) {
      scope = scope.parent;
    }
    return scope;
  }

  Variable declare(String name, Variable.Kind declared) {
    return variables.computeIfAbsent(name, unused -> new Variable(name, declared, this));
  }
}
