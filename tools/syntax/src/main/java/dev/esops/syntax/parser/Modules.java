package dev.esops.syntax.parser;

import dev.esops.JsString;
import dev.esops.spi.Feature;
import dev.esops.syntax.ParseException;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.ImportAttribute;
import dev.esops.syntax.tree.ImportDeclaration;
import dev.esops.syntax.tree.ImportDefaultSpecifier;
import dev.esops.syntax.tree.ImportNamespaceSpecifier;
import dev.esops.syntax.tree.ImportSpecifier;
import dev.esops.syntax.tree.Literal;
import dev.esops.syntax.tree.ModuleSpecifier;
import dev.esops.syntax.tree.Statement;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The grammar of a module's top, and what imports and exports have in common. */
final class Modules {
  private final Parser parser;
  private final Lexer in;

  Modules(Parser parser) {
    this.parser = parser;
    this.in = parser.in;
  }

  /** The error for {@code import} or {@code export} anywhere but at the top of a module. */
  static ParseException misplaced(Parser parser, Identifier keyword) {
    if (!parser.grammar.has(Feature.MODULES)) {
      return parser.grammar.lacking(Feature.MODULES, "The syntax of modules", keyword.start());
    }
    return parser.error(keyword.name() + " is allowed only at the top of a module", keyword);
  }

  List<Statement> body() {
    List<Statement> items = parser.statements.directives(/* mayBeMadeStrict= */ true);
    Exports exports = new Exports(parser, this);
    boolean declares = false;
    while (!parser.statements.endsList()) {
      boolean imports = startsImport();
      if (imports || in.token == Token.EXPORT) {
        parser.require(Feature.MODULES, "The syntax of modules");
        declares = true;
        items.add(imports ? importDeclaration() : exports.declaration());
      } else {
        items.add(parser.statements.item());
      }
    }
    if (!declares) {
      parser.grammar.require(Feature.MODULES, "A module", 0);
    }
    if (in.token == Token.END) {
      exports.checkDeclared();
    }
    return items;
  }

  /** A name as other modules know it: any word, or a string. */
  Expression outerName() {
    if (in.token != Token.LITERAL) {
      return parser.names.property();
    }
    parser.require(Feature.STRING_EXPORT_NAMES, "A string as the name of an export");
    Literal name = parser.string();
    if (!StandardCharsets.UTF_8.newEncoder().canEncode(textOf(name))) {
      throw parser.error("The name of an export cannot hold half of a surrogate pair", name);
    }
    return name;
  }

  static String textOf(Expression name) {
    return name instanceof Identifier word
        ? word.name()
        : ((JsString) ((Literal) name).value()).value();
  }

  /** Reads a list in braces, which may end with a comma. */
  <T> List<T> braced(Supplier<T> item) {
    parser.expect(Token.LEFT_BRACE);
    List<T> items = new ArrayList<>();
    while (!parser.accept(Token.RIGHT_BRACE)) {
      items.add(item.get());
      if (in.token != Token.RIGHT_BRACE) {
        parser.expect(Token.COMMA);
      }
    }
    return items;
  }

  /** What may follow the module's name. */
  List<ImportAttribute> attributes() {
    // On a new line, older editions take it for a statement, but strict code has no with.
    if (in.token != Token.WITH) {
      return List.of();
    }
    parser.require(Feature.IMPORT_ATTRIBUTES, "A list of import attributes");
    in.next();
    Set<String> keys = new HashSet<>();
    return braced(
        () -> {
          Expression key = in.token == Token.LITERAL ? parser.string() : parser.names.property();
          if (!keys.add(textOf(key))) {
            throw parser.error(
                "The attribute " + parser.grammar.show(key) + " is given twice", key);
          }
          parser.expect(Token.COLON);
          Literal value = parser.string();
          return new ImportAttribute(key.start(), value.end(), key, value);
        });
  }

  private boolean startsImport() {
    Token next = in.token == Token.IMPORT ? in.peek().token : null;
    return next != null && next != Token.LEFT_PAREN && next != Token.DOT;
  }

  private Statement importDeclaration() {
    int start = in.start();
    in.next();
    List<ModuleSpecifier> specifiers = new ArrayList<>();
    if (in.token != Token.LITERAL) {
      addSpecifiers(specifiers);
      parser.expectWord("from");
    }
    specifiers.forEach(specifier -> parser.declarations.lexical(specifier.local()));
    Literal source = parser.string();
    List<ImportAttribute> attributes = attributes();
    parser.endStatement();
    return new ImportDeclaration(start, parser.end(), specifiers, source, attributes);
  }

  private void addSpecifiers(List<ModuleSpecifier> specifiers) {
    if (in.token != Token.STAR && in.token != Token.LEFT_BRACE) {
      Identifier local = parser.names.binding();
      specifiers.add(new ImportDefaultSpecifier(local.start(), local.end(), local));
      if (!parser.accept(Token.COMMA)) {
        return;
      }
    }
    int start = in.start();
    if (parser.accept(Token.STAR)) {
      parser.expectWord("as");
      Identifier local = parser.names.binding();
      specifiers.add(new ImportNamespaceSpecifier(start, local.end(), local));
    } else {
      specifiers.addAll(braced(this::specifier));
    }
  }

  private ImportSpecifier specifier() {
    Expression imported = outerName();
    Identifier local;
    if (imported instanceof Identifier name && !in.isWord("as")) {
      local = parser.names.asVariable(name);
      parser.names.checkAssignable(local);
    } else {
      parser.expectWord("as");
      local = parser.names.binding();
    }
    return new ImportSpecifier(imported.start(), local.end(), imported, local);
  }
}
