package dev.esops.script.translation;

import dev.esops.BinaryOp;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.library.regexp.CompiledPattern;
import dev.esops.common.regexp.PatternException;
import dev.esops.common.regexp.Regex;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Names;
import dev.esops.script.expression.ArrayLiteral;
import dev.esops.script.expression.Assignment;
import dev.esops.script.expression.Binary;
import dev.esops.script.expression.ClassLiteral;
import dev.esops.script.expression.Conditional;
import dev.esops.script.expression.Construction;
import dev.esops.script.expression.Definition;
import dev.esops.script.expression.Element;
import dev.esops.script.expression.FunctionLiteral;
import dev.esops.script.expression.Group;
import dev.esops.script.expression.ImportCall;
import dev.esops.script.expression.ImportMeta;
import dev.esops.script.expression.Increment;
import dev.esops.script.expression.Name;
import dev.esops.script.expression.NewTarget;
import dev.esops.script.expression.ObjectLiteral;
import dev.esops.script.expression.PatternLiteral;
import dev.esops.script.expression.PrimitiveLiteral;
import dev.esops.script.expression.Suspension;
import dev.esops.script.expression.Template;
import dev.esops.script.expression.This;
import dev.esops.script.expression.Unary;
import dev.esops.script.pattern.Destructuring;
import dev.esops.spi.Feature;
import dev.esops.spi.Form;
import dev.esops.syntax.tree.ArrayExpression;
import dev.esops.syntax.tree.ArrowFunctionExpression;
import dev.esops.syntax.tree.AssignmentExpression;
import dev.esops.syntax.tree.AwaitExpression;
import dev.esops.syntax.tree.ClassExpression;
import dev.esops.syntax.tree.ConditionalExpression;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.FunctionExpression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.ImportExpression;
import dev.esops.syntax.tree.Literal;
import dev.esops.syntax.tree.MetaProperty;
import dev.esops.syntax.tree.NewExpression;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.ObjectExpression;
import dev.esops.syntax.tree.ObjectMember;
import dev.esops.syntax.tree.ParenthesizedExpression;
import dev.esops.syntax.tree.Property;
import dev.esops.syntax.tree.RegExpLiteral;
import dev.esops.syntax.tree.SequenceExpression;
import dev.esops.syntax.tree.SpreadElement;
import dev.esops.syntax.tree.TemplateLiteral;
import dev.esops.syntax.tree.ThisExpression;
import dev.esops.syntax.tree.UnaryExpression;
import dev.esops.syntax.tree.UpdateExpression;
import dev.esops.syntax.tree.YieldExpression;
import dev.esops.trace.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Translates expressions, and hands the larger families to their own classes. */
final class Expressions {
  private final Translator to;
  private final Links links;

  Expressions(Translator to) {
    this.to = to;
    this.links = new Links(to);
  }

  Expr of(Node node) {
    to.payForNode();
    int before = to.assignments;
    if (node instanceof AssignmentExpression || node instanceof UpdateExpression) {
      to.assignments++;
    }
    Expr expression = translate(node);
    expression.mayAssign = to.assignments != before;
    return expression;
  }

  private Expr translate(Node node) {
    if (node instanceof Identifier name) {
      return to.name(name);
    } else if (node instanceof Literal literal) {
      return new PrimitiveLiteral(to.span(node), literal.value());
    } else if (Links.isLink(node)) {
      return links.chain(node);
    } else if (node instanceof ParenthesizedExpression group) {
      return new Group(to.span(node), of(group.expression()));
    } else if (node instanceof AssignmentExpression assignment) {
      return assignment(assignment);
    } else if (node instanceof UnaryExpression unary) {
      return new Unary(to.span(node), unary.operator(), of(unary.argument()));
    } else if (node instanceof UpdateExpression update) {
      return new Increment(to.span(node), update.operator(), updated(update.argument()));
    } else if (node instanceof ConditionalExpression conditional) {
      return conditional(conditional);
    } else if (node instanceof SequenceExpression sequence) {
      return sequence(sequence);
    } else if (node instanceof NewExpression creation) {
      Expr callee = of(creation.callee());
      boolean hasParentheses = creation.end() > creation.callee().end();
      return new Construction(
          to.span(node), callee, hasParentheses ? elements(creation.arguments()) : null);
    }
    return primary(node);
  }

  /** Gives the value, after telling any function with no name what stack traces are to call it. */
  static Expr naming(@Nullable JsString name, Expr value) {
    if (value.unwrapped() instanceof FunctionLiteral function) {
      function.code.suggestName(name);
    } else if (value.unwrapped() instanceof ClassLiteral definition
        && definition.isAnonymousFunction()) {
      definition.code.constructor().suggestName(name);
    }
    return value;
  }

  @Nullable Expr orNull(@Nullable Node node) {
    return node == null ? null : of(node);
  }

  /** What {@code =} or a loop gives a value, and so does not read. */
  Expr target(Node node) {
    Expr target = of(node);
    if (target.unwrapped() instanceof Name name) {
      name.onlyWritten();
    }
    return target;
  }

  /** What {@code ++} or {@code +=} both reads and writes. */
  private Expr updated(Node node) {
    Expr target = of(node);
    if (target.unwrapped() instanceof Name name) {
      name.updated();
    }
    return target;
  }

  /** The items of an array literal or of arguments. */
  List<Element> elements(List<? extends @Nullable Expression> items) {
    List<Element> elements = new ArrayList<>(items.size());
    for (Expression item : items) {
      if (item instanceof SpreadElement spread) {
        elements.add(new Element(of(spread.argument()), /* spread= */ true));
      } else {
        elements.add(item == null ? Element.HOLE : new Element(of(item), /* spread= */ false));
      }
    }
    return elements;
  }

  Definition.Key key(Expression key, boolean computed) {
    return computed ? new Definition.Key(null, of(key)) : new Definition.Key(writtenKey(key), null);
  }

  JsString writtenKey(Expression key) {
    return key instanceof Identifier name
        ? JsValue.of(name.name())
        : to.ops.edition().toJsString(((Literal) key).value());
  }

  private Expr primary(Node node) {
    if (node instanceof ThisExpression) {
      return new This(to.span(node));
    } else if (node instanceof FunctionExpression function) {
      return new Functions(to, function).expression();
    } else if (node instanceof ArrowFunctionExpression arrow) {
      return new FunctionLiteral(
          new Functions(to, arrow).code(arrow.start(), FunctionCode.Kind.ARROW), Layout.EMPTY);
    } else if (node instanceof ObjectExpression object) {
      return new ObjectLiteral(
          to.span(node), object.properties().stream().map(this::definition).toList());
    } else if (node instanceof ArrayExpression array) {
      return array(array);
    } else if (node instanceof TemplateLiteral template) {
      return new Template(
          to.span(node),
          template.quasis().stream()
              .map(text -> JsValue.of(Objects.requireNonNull(text.cooked())))
              .toList(),
          template.expressions().stream().map(this::of).toList());
    } else if (node instanceof RegExpLiteral literal) {
      return pattern(literal);
    } else if (node instanceof ClassExpression definition) {
      return new ClassLiteral(new Classes(to, definition).code());
    } else if (node instanceof MetaProperty property) {
      if (property.meta().name().equals("import")) {
        return new ImportMeta(to.span(node));
      }
      to.scopes.useCall();
      return new NewTarget(to.span(node));
    } else if (node instanceof ImportExpression call) {
      return new ImportCall(to.span(node), of(call.source()), orNull(call.options()));
    }
    return suspension(node);
  }

  private Expr suspension(Node node) {
    to.pausesAt(node);
    if (node instanceof AwaitExpression await) {
      return new Suspension(to.span(node), Suspension.Kind.AWAIT, of(await.argument()));
    }
    YieldExpression pause = (YieldExpression) node;
    return new Suspension(
        to.span(node),
        pause.delegate() ? Suspension.Kind.DELEGATE : Suspension.Kind.YIELD,
        orNull(pause.argument()));
  }

  private Expr assignment(AssignmentExpression node) {
    if (Patterns.isShape(node.left())) {
      return new Destructuring(
          to.span(node), Patterns.ofAssignment(to).of(node.left()), of(node.right()));
    }
    Expr target = node.operator() == null ? target(node.left()) : updated(node.left());
    return new Assignment(
        to.span(node),
        node.operator(),
        target,
        naming(
            target.memberName() != null ? target.memberName() : target.identifier(),
            of(node.right())));
  }

  /** A chain of {@code ?:} may be too long to recurse along. */
  private Expr conditional(ConditionalExpression first) {
    record Arm(Span span, Expr test, Expr consequent) {}
    List<Arm> arms = new ArrayList<>(1);
    Expression rest = first;
    while (rest instanceof ConditionalExpression arm) {
      to.payForNode();
      arms.add(new Arm(to.span(arm), of(arm.test()), of(arm.consequent())));
      rest = arm.alternate();
    }
    Expr result = of(rest);
    for (int i = arms.size() - 1; i >= 0; i--) {
      Arm arm = arms.get(i);
      result = new Conditional(arm.span, arm.test, arm.consequent, result, i);
    }
    return result;
  }

  private Expr sequence(SequenceExpression node) {
    Expr result = of(node.expressions().get(0));
    for (Expression next : node.expressions().subList(1, node.expressions().size())) {
      to.payForNode();
      int comma = to.tokens.from(result.span.end());
      result =
          new Binary(to.span(node.start(), next.end()), comma, BinaryOp.COMMA, result, of(next));
    }
    return result;
  }

  private Expr array(ArrayExpression node) {
    boolean hasElement = node.elements().stream().anyMatch(Objects::nonNull);
    Form form =
        !hasElement
            ? Form.EMPTY_ARRAY
            : node.trailingComma() ? Form.ARRAY_WITH_TRAILING_COMMA : Form.ARRAY;
    return new ArrayLiteral(to.span(node), elements(node.elements()), form);
  }

  private Definition definition(ObjectMember member) {
    if (!(member instanceof Property property)) {
      return new Definition.Spread(of(((SpreadElement) member).argument()));
    }
    Definition.Key key = key(property.key(), property.computed());
    boolean hasMethods = to.has(Feature.METHODS);
    if (property.method() || property.kind() != Property.Kind.INIT) {
      FunctionCode code =
          new Functions(to, (FunctionExpression) property.value())
              .code(
                  property.start(),
                  hasMethods ? FunctionCode.Kind.METHOD : FunctionCode.Kind.ORDINARY);
      code.suggestName(key.written());
      if (!property.method()) {
        return new Definition.Accessor(key, code, property.kind() == Property.Kind.GET);
      }
      return code.seesItsCall()
          ? new Definition.Method(key, code)
          : new Definition.Value(key, new FunctionLiteral(code, Layout.EMPTY));
    }
    Expr value = naming(key.written(), of(property.value()));
    return to.has(Feature.PROTO_IN_LITERALS)
            && !property.shorthand()
            && Names.PROTO.equals(key.written())
        ? new Definition.Prototype(value)
        : new Definition.Value(key, value);
  }

  private Expr pattern(RegExpLiteral node) {
    try {
      Regex regex = Regex.compile(to.ops, node.pattern(), node.flags());
      return new PatternLiteral(
          to.span(node),
          new CompiledPattern(regex, JsValue.of(node.pattern())),
          to.has(Feature.SHARED_REGEXP_LITERALS));
    } catch (PatternException late) {
      return new PatternLiteral(to.span(node), late.getMessage());
    }
  }
}
