package dev.esops.syntax.parser;

import dev.esops.JsBigInt;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.spi.Feature;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.Literal;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.ObjectExpression;
import dev.esops.syntax.tree.ObjectMember;
import dev.esops.syntax.tree.Property;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The grammar of one object literal. */
final class ObjectLiterals {
  private final Parser parser;
  private final Lexer in;

  /** How each name has been defined, in the editions that have a rule against repeating one. */
  private Map<String, Set<Property.Kind>> defined = Map.of();

  private boolean setsPrototype;

  ObjectLiterals(Parser parser) {
    this.parser = parser;
    this.in = parser.in;
  }

  Expression literal() {
    int start = in.start();
    parser.require(Feature.OBJECT_LITERALS, "An object literal");
    in.next();
    List<ObjectMember> members = new ArrayList<>();
    while (in.token != Token.RIGHT_BRACE) {
      members.add(
          in.token == Token.ELLIPSIS
              ? parser.accesses.spread(Feature.OBJECT_SPREAD, "Spread (...) in an object literal")
              : property());
      if (!parser.accept(Token.COMMA)) {
        break;
      }
      if (in.token == Token.RIGHT_BRACE) {
        parser.require(
            Feature.TRAILING_COMMA_IN_OBJECTS, "A comma at the end of an object literal");
      }
    }
    parser.expect(Token.RIGHT_BRACE);
    return new ObjectExpression(start, parser.end(), members);
  }

  private Property property() {
    int start = in.start();
    MemberHead head = MemberHead.read(parser, /* inClass= */ false);
    if (!head.computed() && in.edition.supports(Feature.UNIQUE_PROPERTY_NAMES)) {
      checkUnique(head);
    }
    boolean method = head.kind() == Property.Kind.INIT && in.token == Token.LEFT_PAREN;
    boolean shorthand = false;
    Node value;
    if (method || head.hasModifier()) {
      if (method) {
        parser.require(Feature.METHODS, "A method in an object literal");
      }
      value = Functions.method(parser, Context.Kind.METHOD, head, start);
    } else if (!head.computed() && head.key() instanceof Identifier name && endsShorthand()) {
      shorthand = true;
      value = shorthand(name);
    } else {
      parser.expect(Token.COLON);
      value = parser.operators.assignment(true);
      if (head.isNamed("__proto__") && in.edition.supports(Feature.PROTO_IN_LITERALS)) {
        setPrototype(start);
      }
    }
    return new Property(
        start, parser.end(), head.key(), value, head.kind(), method, shorthand, head.computed());
  }

  private boolean endsShorthand() {
    return in.token == Token.COMMA || in.token == Token.RIGHT_BRACE || in.token == Token.ASSIGN;
  }

  private Identifier shorthand(Identifier name) {
    parser.grammar.require(Feature.SHORTHAND_PROPERTIES, "A shorthand property", name.start());
    if (in.token == Token.ASSIGN) {
      parser.rereading.failUnlessPattern("Expected : but found =", in.start());
      in.next();
      parser.operators.assignment(true);
    }
    return parser.names.asVariable(name);
  }

  private void setPrototype(int start) {
    if (setsPrototype) {
      parser.rereading.failUnlessPattern("An object literal can set __proto__ only once", start);
    }
    setsPrototype = true;
  }

  private void checkUnique(MemberHead head) {
    String name =
        head.key() instanceof Literal literal
            ? textOf(literal.value())
            : ((Identifier) head.key()).name();
    defined = defined.isEmpty() ? new HashMap<>() : defined;
    Set<Property.Kind> earlier =
        defined.computeIfAbsent(name, unseen -> EnumSet.noneOf(Property.Kind.class));
    boolean hasValue = earlier.contains(Property.Kind.INIT);
    boolean clashes =
        head.kind() == Property.Kind.INIT
            ? !earlier.isEmpty() && (parser.isStrict() || !hasValue)
            : earlier.contains(head.kind()) || hasValue;
    if (clashes) {
      String reason =
          "The property "
              + Printing.brief(JsValue.of(name))
              + " is defined twice, which "
              + in.edition.id()
              + " does not allow here";
      parser.grammar.refuse(parser.error(reason, head.key()), Feature.UNIQUE_PROPERTY_NAMES);
    }
    earlier.add(head.kind());
  }

  /** A tolerant parse may meet a BigInt that its edition cannot print. */
  private String textOf(JsValue key) {
    return key instanceof JsBigInt big ? big.value().toString() : in.edition.toString(key);
  }
}
