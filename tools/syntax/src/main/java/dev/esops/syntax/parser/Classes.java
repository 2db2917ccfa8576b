package dev.esops.syntax.parser;

import dev.esops.spi.Feature;
import dev.esops.syntax.ParseException;
import dev.esops.syntax.tree.ClassBody;
import dev.esops.syntax.tree.ClassDeclaration;
import dev.esops.syntax.tree.ClassElement;
import dev.esops.syntax.tree.ClassExpression;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.FunctionExpression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.MethodDefinition;
import dev.esops.syntax.tree.PrivateIdentifier;
import dev.esops.syntax.tree.PropertyDefinition;
import dev.esops.syntax.tree.Statement;
import dev.esops.syntax.tree.StaticBlock;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grammar of one class, all of which is strict code. */
final class Classes {
  private final Parser parser;
  private final Lexer in;
  private final int start;
  private @Nullable Identifier id;
  private @Nullable Expression superClass;
  private boolean hasConstructor;

  Classes(Parser parser) {
    this.parser = parser;
    this.in = parser.in;
    this.start = in.start();
  }

  /** Only after {@code export default} does it need no name. */
  ClassDeclaration declaration(boolean needsName) {
    ClassBody body = definition(needsName);
    if (id != null) {
      parser.declarations.lexical(id);
    }
    return new ClassDeclaration(start, body.end(), id, superClass, body);
  }

  ClassExpression expression() {
    ClassBody body = definition(/* needsName= */ false);
    return new ClassExpression(start, body.end(), id, superClass, body);
  }

  private ClassBody definition(boolean needsName) {
    parser.require(Feature.CLASSES, "The syntax of classes");
    parser.descend();
    boolean wasStrict = parser.isStrict();
    parser.context.strict = true;
    in.next();
    if (needsName || (in.token != Token.EXTENDS && in.token != Token.LEFT_BRACE)) {
      id = parser.names.binding();
    }
    if (parser.accept(Token.EXTENDS)) {
      superClass = parser.accesses.leftHandSide();
    }
    ClassBody body = body();
    parser.context.strict = wasStrict;
    return parser.ascend(body);
  }

  private ClassBody body() {
    int bodyStart = in.start();
    PrivateNames privateNames = new PrivateNames(parser);
    parser.privateNames = privateNames;
    parser.expect(Token.LEFT_BRACE);
    List<ClassElement> elements = new ArrayList<>();
    while (!parser.accept(Token.RIGHT_BRACE)) {
      if (!parser.accept(Token.SEMICOLON)) {
        elements.add(element(privateNames));
      }
    }
    parser.privateNames = privateNames.close();
    return new ClassBody(bodyStart, parser.end(), elements);
  }

  private ClassElement element(PrivateNames privateNames) {
    int elementStart = in.start();
    if (in.isWord("static") && in.peek().token == Token.LEFT_BRACE) {
      in.next();
      parser.require(Feature.STATIC_BLOCKS, "A static block");
      List<Statement> body = Functions.staticBlock(parser);
      return new StaticBlock(elementStart, parser.end(), body);
    }
    boolean isStatic =
        in.isWord("static") && MemberHead.passModifier(in, /* mayPrecedeStar= */ true);
    MemberHead head = MemberHead.read(parser, /* inClass= */ true);
    if (isStatic && head.isNamed("prototype")) {
      throw parser.error("A class cannot have a static member named prototype", head.key());
    }
    ClassElement element =
        head.hasModifier() || in.token == Token.LEFT_PAREN
            ? method(elementStart, head, isStatic)
            : field(elementStart, head, isStatic);
    if (head.key() instanceof PrivateIdentifier name) {
      privateNames.declare(name, element);
    }
    return element;
  }

  private ClassElement method(int elementStart, MemberHead head, boolean isStatic) {
    boolean constructs = !isStatic && head.isNamed("constructor");
    if (constructs && (hasConstructor || head.hasModifier())) {
      throw badConstructor(head);
    }
    hasConstructor |= constructs;
    MethodDefinition.Kind kind =
        switch (head.kind()) {
          case GET -> MethodDefinition.Kind.GET;
          case SET -> MethodDefinition.Kind.SET;
          case INIT ->
              constructs ? MethodDefinition.Kind.CONSTRUCTOR : MethodDefinition.Kind.METHOD;
        };
    Context.Kind code =
        constructs && superClass != null ? Context.Kind.DERIVED_CONSTRUCTOR : Context.Kind.METHOD;
    FunctionExpression value = Functions.method(parser, code, head, elementStart);
    return new MethodDefinition(
        elementStart, value.end(), head.key(), value, kind, head.computed(), isStatic);
  }

  private ClassElement field(int elementStart, MemberHead head, boolean isStatic) {
    if (head.isNamed("constructor")) {
      throw badConstructor(head);
    }
    if (!(head.key() instanceof PrivateIdentifier)) {
      parser.grammar.require(Feature.CLASS_FIELDS, "A field in a class", elementStart);
    }
    Expression value = parser.accept(Token.ASSIGN) ? Functions.initializer(parser) : null;
    parser.endStatement();
    return new PropertyDefinition(
        elementStart, parser.end(), head.key(), value, head.computed(), isStatic);
  }

  private ParseException badConstructor(MemberHead head) {
    return parser.error(
        "A class can have only one constructor, which must be a plain method", head.key());
  }
}
