package dev.esops.script.translation;

import dev.esops.JsValue;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Names;
import dev.esops.script.expression.Binary;
import dev.esops.script.expression.Element;
import dev.esops.script.expression.Index;
import dev.esops.script.expression.Invocation;
import dev.esops.script.expression.Link;
import dev.esops.script.expression.Member;
import dev.esops.script.expression.Name;
import dev.esops.script.expression.OptionalAccess;
import dev.esops.script.expression.PrivateIn;
import dev.esops.script.expression.PrivateMember;
import dev.esops.script.expression.SuperCall;
import dev.esops.script.expression.SuperProperty;
import dev.esops.script.expression.TaggedTemplate;
import dev.esops.spi.Feature;
import dev.esops.syntax.tree.BinaryExpression;
import dev.esops.syntax.tree.CallExpression;
import dev.esops.syntax.tree.ChainExpression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.LogicalExpression;
import dev.esops.syntax.tree.MemberExpression;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.PrivateIdentifier;
import dev.esops.syntax.tree.Super;
import dev.esops.syntax.tree.TaggedTemplateExpression;
import dev.esops.syntax.tree.TemplateElement;
import dev.esops.syntax.tree.TemplateLiteral;
import dev.esops.trace.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Translates a chain of operators, accesses and calls, which may be too long to recurse along. */
final class Links {
  private final Translator to;

  Links(Translator to) {
    this.to = to;
  }

  static boolean isLink(Node node) {
    return leftOf(node) != null;
  }

  Expr chain(Node last) {
    List<Node> links = new ArrayList<>(2);
    Node first = last;
    for (Node left = leftOf(first); left != null; left = leftOf(first)) {
      links.add(first);
      first = left;
    }
    Expr result =
        first instanceof Super || first instanceof PrivateIdentifier
            ? startingOddly(links.remove(links.size() - 1))
            : to.expressions.of(first);
    Expr beforeOptional = result;
    List<Link> skippable = null;
    for (int i = links.size() - 1; i >= 0; i--) {
      Node node = links.get(i);
      if (skippable != null && (isOptional(node) || node instanceof ChainExpression)) {
        int place = afterOptional(beforeOptional);
        result = new OptionalAccess(result.span, place, beforeOptional, skippable);
        skippable = null;
      }
      if (isOptional(node)) {
        beforeOptional = result;
        skippable = new ArrayList<>();
      }
      if (!(node instanceof ChainExpression)) {
        Link link = link(node, result);
        if (skippable != null) {
          skippable.add(link);
        }
        result = link;
      }
    }
    return result;
  }

  private static @Nullable Node leftOf(Node node) {
    if (node instanceof MemberExpression member) {
      return member.object();
    } else if (node instanceof CallExpression call) {
      return call.callee();
    } else if (node instanceof BinaryExpression binary) {
      return binary.left();
    } else if (node instanceof LogicalExpression logical) {
      return logical.left();
    } else if (node instanceof TaggedTemplateExpression tagged) {
      return tagged.tag();
    }
    return node instanceof ChainExpression chain ? chain.expression() : null;
  }

  private static boolean isOptional(Node node) {
    return node instanceof MemberExpression member
        ? member.optional()
        : node instanceof CallExpression call && call.optional();
  }

  /** A link whose left is not a value: {@code super}, or a private name before {@code in}. */
  private Expr startingOddly(Node node) {
    Span span = to.span(node);
    if (node instanceof BinaryExpression test) {
      return new PrivateIn(
          span, to.name((PrivateIdentifier) test.left()), to.expressions.of(test.right()));
    }
    to.scopes.useCall();
    return node instanceof MemberExpression member
        ? new SuperProperty(
            span, to.expressions.key(member.property(), member.computed()), to.isStrict())
        : new SuperCall(span, to.expressions.elements(((CallExpression) node).arguments()));
  }

  private Link link(Node node, Expr left) {
    to.payForNode();
    Span span = to.span(node);
    if (node instanceof MemberExpression member) {
      return member(member, left);
    } else if (node instanceof CallExpression call) {
      return call(call, left);
    } else if (node instanceof BinaryExpression binary) {
      return new Binary(
          span, after(left), binary.operator(), left, to.expressions.of(binary.right()));
    } else if (node instanceof LogicalExpression logical) {
      return new Binary(
          span, after(left), logical.operator(), left, to.expressions.of(logical.right()));
    }
    TemplateLiteral template = ((TaggedTemplateExpression) node).quasi();
    List<JsValue> cooked = new ArrayList<>();
    List<JsValue> raw = new ArrayList<>();
    for (TemplateElement text : template.quasis()) {
      cooked.add(text.cooked() == null ? JsValue.UNDEFINED : JsValue.of(text.cooked()));
      raw.add(JsValue.of(text.raw()));
    }
    return new TaggedTemplate(
        span, left, cooked, raw, to.expressions.elements(template.expressions()));
  }

  private Link member(MemberExpression node, Expr left) {
    Span span = to.span(node);
    if (node.computed()) {
      int bracket = node.optional() ? afterOptional(left) : after(left);
      Expr key = to.expressions.of(node.property());
      return new Index(span, bracket, left, key, to.isStrict()).continuing(lineAfter(node, left));
    }
    return node.property() instanceof Identifier name
        ? new Member(span, name.start(), left, JsValue.of(name.name()), to.isStrict())
        : new PrivateMember(span, left, to.name((PrivateIdentifier) node.property()));
  }

  private Link call(CallExpression node, Expr callee) {
    boolean spellsEval = !node.optional() && Names.EVAL.equals(callee.unwrapped().identifier());
    boolean mayBeEval = spellsEval || !to.has(Feature.INDIRECT_EVAL);
    if (mayBeEval) {
      to.scopes.mayEval(/* likelyToDeclare= */ spellsEval && !to.isStrict());
    }
    if (callee instanceof Name name) {
      name.called();
    }
    List<Element> arguments = to.expressions.elements(node.arguments());
    return new Invocation(to.span(node), callee, arguments, mayBeEval ? to.surroundings : null)
        .continuing(lineAfter(node, callee));
  }

  /** The link from its bracket on, if that starts a line; else null. */
  private @Nullable Span lineAfter(Node link, Expr left) {
    return !isOptional(link) && to.tokens.startsLine(left.span.end())
        ? to.span(after(left), link.end())
        : null;
  }

  private int after(Expr left) {
    return to.tokens.from(left.span.end());
  }

  private int afterOptional(Expr left) {
    return to.tokens.from(after(left) + 1);
  }
}
