package dev.esops.script.syntax;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.script.classes.ClassCode;
import dev.esops.script.classes.ClassElement;
import dev.esops.script.classes.ClassElement.Kind;
import dev.esops.script.eval.Binding;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Statement;
import dev.esops.script.eval.Surroundings;
import dev.esops.script.expression.ClassExpression;
import dev.esops.script.expression.Definition;
import dev.esops.script.expression.Identifier;
import dev.esops.script.statement.Simple;
import dev.esops.spi.Feature;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The grammar of one class, all of which is strict code. */
final class Classes {
  private static final JsString PRIVATE_CONSTRUCTOR = JsValue.of("#constructor");

  private final Parser parser;
  private final Lexer in;
  private final List<ClassElement> elements = new ArrayList<>();

  /** The element that declared each private name; null once both halves of an accessor have. */
  private final Map<JsString, @Nullable ClassElement> privateNames = new HashMap<>();

  private @Nullable FunctionCode constructor;
  private boolean derived;

  Classes(Parser parser) {
    this.parser = parser;
    this.in = parser.in;
  }

  Statement declaration() {
    int start = in.start();
    ClassCode code = definition(/* needsName= */ true);
    JsString name = Objects.requireNonNull(code.name());
    parser.scopes.declareLexical(name, Binding.LET, start);
    return new Simple.Initialize(
        parser.primaries.identifier(code.span(), name), new ClassExpression(code));
  }

  Expr expression() {
    return new ClassExpression(definition(/* needsName= */ false));
  }

  private ClassCode definition(boolean needsName) {
    int start = in.start();
    parser.require(Feature.CLASSES_AND_PATTERNS, "The syntax of classes");
    parser.descend();
    Surroundings outer = parser.surroundings;
    parser.surroundings = outer.madeStrict();
    in.next();
    JsString name =
        (needsName || (in.token != Token.EXTENDS && in.token != Token.LEFT_BRACE))
            ? parser.bindingName()
            : null;
    parser.scopes.open(Declarations.Kind.BLOCK);
    if (name != null) {
      parser.scopes.declareFirst(name, Binding.CONST);
    }
    derived = parser.accept(Token.EXTENDS);
    Expr heritage = derived ? parser.accesses.leftHandSide() : null;
    parser.scopes.open(Declarations.Kind.BLOCK);
    parser.expect(Token.LEFT_BRACE);
    while (in.token != Token.RIGHT_BRACE) {
      if (!parser.accept(Token.SEMICOLON)) {
        element();
      }
    }
    FunctionCode code =
        constructor != null ? constructor : parser.functions().defaultConstructor(start);
    parser.surroundings = outer;
    in.next();
    Layout hidden = parser.scopes.close(true);
    return parser.ascend(
        new ClassCode(
            parser.spanFrom(start),
            name,
            parser.scopes.close(true),
            heritage,
            hidden,
            code,
            constructor != null,
            elements));
  }

  private void element() {
    boolean isStatic = modifier("static");
    if (isStatic && in.token == Token.LEFT_BRACE) {
      parser.require(Feature.CLASS_FIELDS, "A static block");
      elements.add(
          new ClassElement(Kind.STATIC_BLOCK, true, null, null, parser.functions().staticBlock()));
      return;
    }
    int start = in.start();
    if (in.token == Token.STAR) {
      throw parser.outOfScope("generators");
    }
    if (in.isWord("async") && !in.peek().afterNewline && modifier("async")) {
      throw parser.asyncFunction(in.token);
    }
    Kind kind = modifier("get") ? Kind.GETTER : modifier("set") ? Kind.SETTER : Kind.METHOD;
    Identifier hidden = in.token == Token.PRIVATE_NAME ? parser.accesses.privateName() : null;
    Definition.Key key = hidden == null ? parser.key() : new Definition.Key(null, hidden);
    kind = (kind == Kind.METHOD && in.token != Token.LEFT_PAREN) ? Kind.FIELD : kind;
    checkName(kind, isStatic, key.written(), start);
    if (!isStatic && Names.CONSTRUCTOR.equals(key.written())) {
      constructor =
          parser
              .functions()
              .method(
                  start,
                  derived
                      ? FunctionCode.Kind.DERIVED_CONSTRUCTOR
                      : FunctionCode.Kind.BASE_CONSTRUCTOR);
      return;
    }
    ClassElement element =
        new ClassElement(
            kind,
            isStatic,
            key.written(),
            hidden != null ? hidden.untraced() : key.computed(),
            code(kind, start));
    if (hidden != null) {
      declare(hidden, element);
    }
    elements.add(element);
  }

  private @Nullable FunctionCode code(Kind kind, int start) {
    if (kind == Kind.FIELD) {
      parser.require(Feature.CLASS_FIELDS, "A field in a class");
      FunctionCode initializer =
          parser.accept(Token.ASSIGN) ? parser.functions().initializer() : null;
      parser.endStatement();
      return initializer;
    }
    return kind == Kind.METHOD
        ? parser.functions().method(start, FunctionCode.Kind.METHOD)
        : parser.functions().accessor(start, FunctionCode.Kind.METHOD, kind == Kind.GETTER);
  }

  /** Passes this word, unless it is the element's own name. */
  private boolean modifier(String word) {
    if (!in.isWord(word)) {
      return false;
    }
    Token next = in.peek().token;
    boolean ends =
        next == Token.LEFT_PAREN
            || next == Token.ASSIGN
            || next == Token.SEMICOLON
            || next == Token.RIGHT_BRACE;
    if (ends || (next == Token.STAR && word.length() == "get".length())) {
      return false;
    }
    in.next();
    return true;
  }

  private void checkName(Kind kind, boolean isStatic, @Nullable JsString name, int offset) {
    if (isStatic && Names.PROTOTYPE.equals(name)) {
      throw new ParseError("A class cannot have a static member named prototype", offset);
    }
    if (Names.CONSTRUCTOR.equals(name)
        && (kind == Kind.FIELD || (!isStatic && (kind != Kind.METHOD || constructor != null)))) {
      throw new ParseError(
          "A class can have only one constructor, which must be a plain method", offset);
    }
  }

  private void declare(Identifier hidden, ClassElement element) {
    JsString name = hidden.identifier();
    boolean repeated = privateNames.containsKey(name);
    ClassElement other = privateNames.put(name, repeated ? null : element);
    boolean completesAccessor =
        other != null
            && other.isStatic() == element.isStatic()
            && EnumSet.of(other.kind(), element.kind())
                .equals(EnumSet.of(Kind.GETTER, Kind.SETTER));
    if ((repeated && !completesAccessor) || name.equals(PRIVATE_CONSTRUCTOR)) {
      throw new ParseError(
          Names.show(name)
              + (repeated ? " has already been declared" : " cannot be a private name"),
          hidden.span.start());
    }
    parser.scopes.declareFirst(name, Binding.CONST);
  }
}
