package dev.esops.script.syntax;

import dev.esops.JsString;
import dev.esops.script.eval.Binding;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Placed;
import dev.esops.script.eval.Statement;
import dev.esops.script.expression.Identifier;
import dev.esops.script.pattern.Bind;
import dev.esops.script.pattern.Pattern;
import dev.esops.script.statement.Block;
import dev.esops.script.statement.Simple;
import dev.esops.spi.Feature;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The names and initializers after one {@code var}, {@code let} or {@code const}. */
final class Declarators implements Patterns.Declarer {
  private final Parser parser;
  private final Lexer in;
  private final Binding binding;
  private final List<Statement> steps = new ArrayList<>(1);
  private final List<Identifier> variables = new ArrayList<>(1);
  private @Nullable Pattern first;
  private @Nullable ParseError unset;
  private int count;
  private boolean initialized;

  Declarators(Parser parser, Lexer in, Binding binding) {
    this.parser = parser;
    this.in = in;
    this.binding = binding;
  }

  /** Reads from the keyword on. */
  Declarators read(boolean allowsIn) {
    in.next();
    do {
      readOne(allowsIn);
    } while (parser.accept(Token.COMMA));
    return this;
  }

  /** The initializers, in order. */
  Statement asStatement() {
    if (unset != null) {
      throw unset;
    }
    return steps.size() == 1 ? steps.get(0) : new Block(steps, Layout.EMPTY);
  }

  /** The one name or pattern, in the head of a {@code for}-{@code in} or {@code for}-{@code of}. */
  Pattern asLoopVariable(boolean overKeys) {
    boolean mayInitialize =
        overKeys
            && first instanceof Pattern.Assigned
            && !(parser.isStrict() && parser.has(Feature.LEXICAL_DECLARATIONS));
    if (count > 1 || (initialized && !mayInitialize)) {
      throw parser.error("This loop must declare one name, with no initializer");
    }
    if (initialized && parser.has(Feature.LEXICAL_DECLARATIONS)) {
      parser.require(Feature.FOR_IN_INITIALIZERS, "An initializer in the head of for-in");
    }
    if (!overKeys && !parser.has(Feature.FOR_OF_CATCH_NAMES)) {
      for (Identifier name : variables) {
        parser.scopes.checkNotCaught(name.identifier(), name.span.start());
      }
    }
    return Objects.requireNonNull(first);
  }

  @Override
  public Pattern declare(Identifier name) {
    int start = name.span.start();
    if (binding == Binding.VAR) {
      parser.scopes.declareVariable(name.identifier(), start);
      variables.add(name);
      return new Pattern.Assigned(name);
    }
    if (name.identifier().value().equals("let")) {
      throw new ParseError("let cannot be declared with let or const", start);
    }
    parser.scopes.declareLexical(name.identifier(), binding, start);
    return new Pattern.Declared(name);
  }

  private void readOne(boolean allowsIn) {
    int start = in.start();
    Pattern target = Patterns.ofDeclaration(parser, this).target();
    first = count++ == 0 ? target : first;
    Expr value = parser.accept(Token.ASSIGN) ? parser.operators.assignment(allowsIn) : null;
    initialized |= value != null;
    JsString name = target.name();
    if (value == null && unset == null && (name == null || binding == Binding.CONST)) {
      unset =
          new ParseError(
              (name == null ? "A pattern" : "The constant " + Names.show(name)) + " needs a value",
              start);
    }
    if (target instanceof Pattern.Declared declared) {
      steps.add(Simple.Initialize.of(declared.identifier(), value));
    } else if (value != null) {
      steps.add(
          target instanceof Pattern.Assigned assigned
              ? new Simple.AssignVariable((Identifier) assigned.target(), value)
              : new Placed.Run(parser.spanFrom(start), new Bind(target, value)));
    }
  }
}
