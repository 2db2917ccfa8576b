package dev.esops.syntax.parser;

import dev.esops.spi.Feature;
import dev.esops.syntax.tree.ArrayPattern;
import dev.esops.syntax.tree.Declaration;
import dev.esops.syntax.tree.ExportAllDeclaration;
import dev.esops.syntax.tree.ExportDefaultDeclaration;
import dev.esops.syntax.tree.ExportNamedDeclaration;
import dev.esops.syntax.tree.ExportSpecifier;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.ImportAttribute;
import dev.esops.syntax.tree.Literal;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.ObjectPattern;
import dev.esops.syntax.tree.Property;
import dev.esops.syntax.tree.Statement;
import dev.esops.syntax.tree.VariableDeclaration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The grammar of one module's exports. */
final class Exports {
  private final Parser parser;
  private final Lexer in;
  private final Modules modules;
  private final Set<String> exported = new HashSet<>();

  /** The variables that are exported by name, which the module may declare later. */
  private final List<Identifier> locals = new ArrayList<>();

  Exports(Parser parser, Modules modules) {
    this.parser = parser;
    this.in = parser.in;
    this.modules = modules;
  }

  /** From the keyword. */
  Statement declaration() {
    int start = in.start();
    in.next();
    return switch (in.token) {
      case STAR -> all(start);
      case LEFT_BRACE -> listed(start);
      case DEFAULT -> byDefault(start);
      default -> declared(start);
    };
  }

  /** For the end of the module. */
  void checkDeclared() {
    for (Identifier local : locals) {
      if (!parser.declarations.has(local.name())) {
        throw parser.error(Grammar.show(local.name()) + " is exported but not declared", local);
      }
    }
  }

  private Statement all(int start) {
    in.next();
    Expression name = null;
    if (in.isWord("as")) {
      parser.require(Feature.NAMESPACE_EXPORTS, "export * as");
      in.next();
      name = modules.outerName();
      add(name);
    }
    parser.expectWord("from");
    Literal source = parser.string();
    List<ImportAttribute> attributes = modules.attributes();
    parser.endStatement();
    return new ExportAllDeclaration(start, parser.end(), name, source, attributes);
  }

  private Statement listed(int start) {
    List<ExportSpecifier> specifiers = modules.braced(this::specifier);
    Literal source = parser.acceptWord("from") ? parser.string() : null;
    List<ImportAttribute> attributes = source == null ? List.of() : modules.attributes();
    if (source == null) {
      for (ExportSpecifier specifier : specifiers) {
        if (!(specifier.local() instanceof Identifier local)) {
          throw parser.error(
              "Only an export from another module can be named by a string", specifier);
        }
        locals.add(parser.names.asVariable(local));
      }
    }
    parser.endStatement();
    return new ExportNamedDeclaration(start, parser.end(), null, specifiers, source, attributes);
  }

  private ExportSpecifier specifier() {
    Expression local = modules.outerName();
    Expression name = parser.acceptWord("as") ? modules.outerName() : local;
    add(name);
    return new ExportSpecifier(local.start(), name.end(), local, name);
  }

  private Statement byDefault(int start) {
    add(parser.names.anyWord());
    Node value;
    if (in.token == Token.FUNCTION || Functions.startsAsync(in)) {
      value = Functions.declaration(parser, /* needsName= */ false);
    } else if (in.token == Token.CLASS) {
      value = new Classes(parser).declaration(/* needsName= */ false);
    } else {
      value = parser.operators.assignment(true);
      parser.endStatement();
    }
    return new ExportDefaultDeclaration(start, parser.end(), value);
  }

  private Statement declared(int start) {
    Declaration declaration = parser.statements.declaration();
    if (declaration == null) {
      throw parser.expected("a declaration, default, * or {");
    }
    addNamesIn(declaration);
    return new ExportNamedDeclaration(start, parser.end(), declaration, List.of(), null, List.of());
  }

  /** Adds what a declaration, or a part of one, declares. */
  private void addNamesIn(Node node) {
    if (node instanceof Identifier name) {
      add(name);
    } else if (node instanceof Property property) {
      addNamesIn(property.value());
    } else if (node instanceof VariableDeclaration
        || node instanceof ArrayPattern
        || node instanceof ObjectPattern) {
      node.forEachChild(this::addNamesIn);
    } else {
      // In all the others the name or the pattern comes first.
      addNamesIn(node.children().get(0));
    }
  }

  private void add(Expression name) {
    if (!exported.add(Modules.textOf(name))) {
      throw parser.error(parser.grammar.show(name) + " is exported twice", name);
    }
  }
}
