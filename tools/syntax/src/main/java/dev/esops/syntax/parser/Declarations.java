package dev.esops.syntax.parser;

import dev.esops.spi.Budget;
import dev.esops.spi.Feature;
import dev.esops.syntax.ParseException;
import dev.esops.syntax.tree.Identifier;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The names that each open scope has declared, for the early errors of declaring one twice. */
final class Declarations {
  /** How a name was declared. */
  private enum Way {
    /** By {@code var}, here or in a block inside; or by a function where that is like one. */
    VARIABLE,
    PARAMETER,
    LEXICAL,
    /** By a plain function in a block. */
    BLOCK_FUNCTION,
    CATCH_NAME,
    CATCH_PATTERN
  }

  private static final class Scope {
    final @Nullable Scope outer;
    final boolean takesVariables;
    Map<String, Way> names = Map.of();

    Scope(@Nullable Scope outer, boolean takesVariables) {
      this.outer = outer;
      this.takesVariables = takesVariables;
    }

    @Nullable Way put(String name, Way way) {
      names = names.isEmpty() ? new HashMap<>() : names;
      return names.putIfAbsent(name, way);
    }
  }

  private final Grammar grammar;
  private final Budget budget;
  private Scope current = new Scope(null, true);

  Declarations(Grammar grammar, Budget budget) {
    this.grammar = grammar;
    this.budget = budget;
  }

  void openBlock() {
    current = new Scope(current, false);
  }

  /** A function's parameters and body share one scope here, as they may not share a name. */
  void openFunction() {
    current = new Scope(current, true);
  }

  void close() {
    current = Objects.requireNonNull(current.outer);
  }

  boolean isInBlock() {
    return !current.takesVariables;
  }

  boolean has(String name) {
    return current.names.containsKey(name);
  }

  /** Says whether the name is new. */
  boolean parameter(Identifier name) {
    return current.put(name.name(), Way.PARAMETER) == null;
  }

  void caught(Identifier name, boolean inPattern) {
    declare(name, inPattern ? Way.CATCH_PATTERN : Way.CATCH_NAME);
  }

  void lexical(Identifier name) {
    declare(name, Way.LEXICAL);
  }

  void variable(Identifier name) {
    for (Scope scope = current; scope != null; scope = scope.takesVariables ? null : scope.outer) {
      Way earlier = scope.put(name.name(), Way.VARIABLE);
      if (earlier == Way.VARIABLE) {
        return;
      }
      budget.allocate(Budget.OBJECT_BYTES, scope);
      if (earlier == Way.LEXICAL
          || earlier == Way.BLOCK_FUNCTION
          || (earlier == Way.CATCH_PATTERN
              && !grammar.edition.supports(Feature.CATCH_PATTERN_VARIABLES))) {
        throw redeclared(name);
      }
    }
  }

  /** For the {@code var} of a {@code for}-{@code of}, once it has been declared. */
  void checkNotCaught(Identifier name) {
    for (Scope scope = current; scope != null && !scope.takesVariables; scope = scope.outer) {
      budget.spend(1);
      if (scope.names.get(name.name()) != Way.VARIABLE) {
        grammar.require(
            Feature.FOR_OF_CATCH_NAMES, "A catch's name as the variable of for-of", name.start());
      }
    }
  }

  /** {@code mayRepeat} is whether it is a plain function, outside strict code. */
  void function(Identifier name, boolean mayRepeat) {
    boolean atTopOfModule = current.outer == null && grammar.isModule;
    if (!atTopOfModule && !(isInBlock() && grammar.has(Feature.BLOCK_FUNCTIONS))) {
      variable(name);
    } else if (mayRepeat && current.names.get(name.name()) == Way.BLOCK_FUNCTION) {
      grammar.requireOrBrowser(
          Feature.REPEATED_BLOCK_FUNCTIONS,
          "A second function named " + Grammar.show(name.name()) + " in a block",
          name.start());
    } else {
      declare(name, mayRepeat ? Way.BLOCK_FUNCTION : Way.LEXICAL);
    }
  }

  private void declare(Identifier name, Way way) {
    if (current.put(name.name(), way) != null) {
      throw redeclared(name);
    }
  }

  private ParseException redeclared(Identifier name) {
    return grammar.error(Grammar.show(name.name()) + " has already been declared", name.start());
  }
}
