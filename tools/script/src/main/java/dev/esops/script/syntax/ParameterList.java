package dev.esops.script.syntax;

import dev.esops.JsString;
import dev.esops.script.eval.Binding;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Parameters;
import dev.esops.script.eval.Placed;
import dev.esops.script.eval.Statement;
import dev.esops.script.expression.Identifier;
import dev.esops.script.pattern.Bind;
import dev.esops.script.pattern.Pattern;
import dev.esops.spi.Feature;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The grammar of one function's parameters, which are declared in the scope that is open. */
final class ParameterList {
  private final Parser parser;
  private final Lexer in;
  private final Patterns patterns;
  private final List<Pattern> items = new ArrayList<>();

  /** Every name, at any depth of a pattern. */
  final List<Identifier> declared = new ArrayList<>();

  /** What gives the arguments to the patterns, as a call starts. */
  final List<Statement> bindings = new ArrayList<>();

  private boolean endsInRest;

  ParameterList(Parser parser) {
    this.parser = parser;
    this.in = parser.in;
    this.patterns = Patterns.ofParameters(parser, new Collector());
  }

  /** From the parenthesis, or for an arrow from its one name. */
  Parameters read(boolean arrow) {
    if (arrow && in.token != Token.LEFT_PAREN) {
      items.add(patterns.target());
      return declare();
    }
    parser.expect(Token.LEFT_PAREN);
    while (in.token != Token.RIGHT_PAREN) {
      endsInRest = in.token == Token.ELLIPSIS;
      if (endsInRest) {
        parser.require(Feature.CLASSES_AND_PATTERNS, "A rest parameter");
      }
      items.add(endsInRest ? patterns.rest(Token.RIGHT_PAREN) : patterns.element());
      if (!parser.accept(Token.COMMA)) {
        break;
      }
      if (in.token == Token.RIGHT_PAREN) {
        parser.require(Feature.TRAILING_COMMAS, "A comma after the last parameter");
      }
    }
    parser.expect(Token.RIGHT_PAREN);
    return declare();
  }

  /** Only after the body is it known whether these are in strict code. */
  void checkNames(boolean mayRepeat) {
    Set<JsString> seen = new HashSet<>();
    for (Identifier parameter : declared) {
      JsString name = parameter.identifier();
      parser.checkDeclarable(name, parameter.span.start());
      if (!seen.add(name) && !mayRepeat) {
        throw new ParseError(
            "The parameter " + Names.show(name) + " is named twice", parameter.span.start());
      }
    }
  }

  /** Where an expression could see a later parameter too early, every one has a dead zone. */
  private Parameters declare() {
    boolean late = patterns.hasExpressions;
    for (Identifier name : declared) {
      parser.scopes.declareFirst(
          name.identifier(), late ? Binding.LATE_PARAMETER : Binding.PARAMETER);
    }
    List<JsString> names = new ArrayList<>();
    int length = items.size() - (endsInRest ? 1 : 0);
    for (Pattern item : items) {
      length = item instanceof Pattern.Defaulted ? Math.min(length, names.size()) : length;
      if (!late && item instanceof Pattern.Declared plain) {
        names.add(plain.name());
      } else {
        Identifier argument = parser.hiddenVariable(names.size(), Binding.PARAMETER);
        bindings.add(new Placed.Run(argument.span, new Bind(item, argument.untraced())));
        names.add(argument.identifier());
      }
    }
    return new Parameters(names, length, endsInRest, bindings.isEmpty() && !endsInRest, late);
  }

  /** A class and not a lambda, which would slow the first parse. */
  private final class Collector implements Patterns.Declarer {
    @Override
    public Pattern declare(Identifier name) {
      declared.add(name);
      return new Pattern.Declared(name);
    }
  }
}
