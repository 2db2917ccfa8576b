package dev.esops.syntax.parser;

import dev.esops.spi.Feature;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.Pattern;
import dev.esops.syntax.tree.VariableDeclaration;
import dev.esops.syntax.tree.VariableDeclarator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names and initializers after one {@code var}, {@code let} or {@code const}. */
final class Variables {
  private final Parser parser;
  private final Lexer in;
  private final VariableDeclaration.Kind kind;
  private final int start;
  private final List<VariableDeclarator> declarators = new ArrayList<>(2);

  /** Every name, at any depth of a pattern. */
  private final List<Identifier> names = new ArrayList<>(2);

  Variables(Parser parser, VariableDeclaration.Kind kind) {
    this.parser = parser;
    this.in = parser.in;
    this.kind = kind;
    this.start = in.start();
  }

  /** The kind of declaration that starts here, if one does. */
  static VariableDeclaration.@Nullable Kind ahead(Parser parser) {
    Lexer in = parser.in;
    if (in.token == Token.VAR) {
      return VariableDeclaration.Kind.VAR;
    }
    if (in.token != Token.CONST && !startsLet(parser)) {
      return null;
    }
    parser.require(Feature.LEXICAL_DECLARATIONS, in.word.text());
    return in.token == Token.CONST ? VariableDeclaration.Kind.CONST : VariableDeclaration.Kind.LET;
  }

  /** Where {@code let} is only a name, it is taken for the keyword just where a name would fail. */
  static boolean startsLet(Parser parser) {
    if (!parser.in.isWord("let")) {
      return false;
    }
    Lexer next = parser.in.peek();
    boolean declares = next.token == Token.NAME || next.token == Token.LEFT_BRACE;
    return parser.grammar.has(Feature.LEXICAL_DECLARATIONS)
        ? declares || next.token == Token.LEFT_BRACKET
        : (declares && !next.afterNewline)
            || (next.token == Token.LEFT_BRACKET && parser.isStrict());
  }

  VariableDeclaration statement() {
    read(/* allowsIn= */ true);
    checkInitialized();
    parser.endStatement();
    return declaration();
  }

  /** Reads from the keyword on. */
  void read(boolean allowsIn) {
    in.next();
    do {
      readOne(allowsIn);
    } while (parser.accept(Token.COMMA));
  }

  /** What has been read, as the start of a loop that counts. */
  VariableDeclaration asLoopStart() {
    checkInitialized();
    return declaration();
  }

  /** What has been read, as the variable of a {@code for}-{@code in} or {@code for}-{@code of}. */
  VariableDeclaration asLoopVariable(boolean overKeys) {
    VariableDeclarator first = declarators.get(0);
    boolean isVar = kind == VariableDeclaration.Kind.VAR;
    boolean checked = in.edition.supports(Feature.CHECKED_FOR_IN_VARIABLES);
    boolean mayInitialize =
        overKeys && isVar && first.id() instanceof Identifier && !(parser.isStrict() && checked);
    if (declarators.size() > 1 || (first.init() != null && !mayInitialize)) {
      throw parser.error("This loop must declare one name, with no initializer");
    }
    if (first.init() != null && checked) {
      parser.grammar.requireOrBrowser(
          Feature.FOR_IN_INITIALIZERS, "An initializer in the head of for-in", in.start());
    }
    if (!overKeys && isVar && !in.edition.supports(Feature.FOR_OF_CATCH_NAMES)) {
      names.forEach(parser.declarations::checkNotCaught);
    }
    return declaration();
  }

  private VariableDeclaration declaration() {
    return new VariableDeclaration(start, parser.end(), kind, declarators);
  }

  private void readOne(boolean allowsIn) {
    int known = names.size();
    Pattern target = Patterns.declaring(parser, names).target();
    for (int i = known; i < names.size(); i++) {
      declare(names.get(i));
    }
    Expression value = parser.accept(Token.ASSIGN) ? parser.operators.assignment(allowsIn) : null;
    declarators.add(new VariableDeclarator(target.start(), parser.end(), target, value));
  }

  private void declare(Identifier name) {
    if (kind == VariableDeclaration.Kind.VAR) {
      parser.declarations.variable(name);
    } else if (name.name().equals("let")) {
      throw parser.error("let cannot be declared with let or const", name);
    } else {
      parser.declarations.lexical(name);
    }
  }

  private void checkInitialized() {
    for (VariableDeclarator declarator : declarators) {
      if (declarator.init() == null) {
        if (!(declarator.id() instanceof Identifier name)) {
          throw parser.error("A pattern needs a value", declarator);
        }
        if (kind == VariableDeclaration.Kind.CONST) {
          throw parser.error("The constant " + Grammar.show(name.name()) + " needs a value", name);
        }
      }
    }
  }
}
