package dev.esops.script.syntax;

import dev.esops.JsString;
import dev.esops.script.eval.Binding;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Statement;
import dev.esops.script.expression.Identifier;
import dev.esops.script.statement.Block;
import dev.esops.script.statement.Simple;
import dev.esops.spi.Feature;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The names and initializers after one {@code var}, {@code let} or {@code const}. */
final class Declarators {
  private final Parser parser;
  private final Lexer in;
  private final Binding binding;
  private final List<Statement> steps = new ArrayList<>(1);
  private @Nullable Identifier first;
  private @Nullable Identifier unsetConstant;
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
    if (unsetConstant != null) {
      throw new ParseError(
          "The constant " + Names.show(unsetConstant.identifier()) + " needs a value",
          unsetConstant.span.start());
    }
    return steps.size() == 1 ? steps.get(0) : new Block(steps, Layout.EMPTY);
  }

  /** The one name, in the head of a {@code for}-{@code in} or {@code for}-{@code of}. */
  Identifier asLoopVariable(boolean overKeys) {
    boolean mayInitialize =
        overKeys
            && binding == Binding.VAR
            && !(parser.isStrict() && parser.has(Feature.LEXICAL_DECLARATIONS));
    if (count > 1 || (initialized && !mayInitialize)) {
      throw parser.error("This loop must declare one name, with no initializer");
    }
    return Objects.requireNonNull(first);
  }

  private void readOne(boolean allowsIn) {
    int start = in.start();
    JsString name = parser.bindingName();
    if (binding == Binding.VAR) {
      parser.scopes.declareVariable(name, start);
    } else if (name.value().equals("let")) {
      throw new ParseError("let cannot be declared with let or const", start);
    } else {
      parser.scopes.declareLexical(name, binding, start);
    }
    Identifier target = parser.primaries.identifier(parser.spanFrom(start), name);
    first = count++ == 0 ? target : first;
    Expr value = parser.accept(Token.ASSIGN) ? parser.operators.assignment(allowsIn) : null;
    initialized |= value != null;
    if (binding != Binding.VAR) {
      steps.add(Simple.Initialize.of(target, value));
    } else if (value != null) {
      steps.add(new Simple.AssignVariable(target, value));
    }
    if (binding == Binding.CONST && value == null && unsetConstant == null) {
      unsetConstant = target;
    }
  }
}
