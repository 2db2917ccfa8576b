package dev.esops.syntax.scope;

import dev.esops.syntax.tree.Identifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A name that a scope declares. */
public final class Variable {
  /** How a variable was first declared. */
  public enum Kind {
    /** By {@code var}. */
    VAR,

    /** By {@code let}. */
    LET,

    /** By {@code const}. */
    CONST,

    /** By a function, or as its own name. */
    FUNCTION,

    /** By a class, or as its own name. */
    CLASS,

    /** As a function's parameter. */
    PARAMETER,

    /** By {@code catch}. */
    CATCH,

    /** By {@code import}. */
    IMPORT,

    /** As a function's {@code arguments}, which no text declares. */
    ARGUMENTS
  }

  private final String name;
  private final Kind kind;
  private final Scope scope;
  final List<Identifier> declarations = new ArrayList<>(1);
  final List<Reference> references = new ArrayList<>(2);

  Variable(String name, Kind kind, Scope scope) {
    this.name = name;
    this.kind = kind;
    this.scope = scope;
  }

  /** Its name. */
  public String name() {
    return name;
  }

  /** How it was first declared. */
  public Kind kind() {
    return kind;
  }

  /** The scope that has it. */
  public Scope scope() {
    return scope;
  }

  /** The names that declare it. */
  public List<Identifier> declarations() {
    return Collections.unmodifiableList(declarations);
  }

  /** Its uses in source order, which include each declaration that gives it a value. */
  public List<Reference> references() {
    return Collections.unmodifiableList(references);
  }

  @Override
  public String toString() {
    return kind + " " + name;
  }
}
