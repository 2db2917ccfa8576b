package dev.esops.script.lowering;

import dev.esops.BinaryOp;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Perform;
import dev.esops.script.classes.ClassCode;
import dev.esops.script.classes.ClassDefinition;
import dev.esops.script.classes.ClassMember;
import dev.esops.script.eval.Evaluated;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.expression.Assignment;
import dev.esops.script.expression.Binary;
import dev.esops.script.expression.ClassLiteral;
import dev.esops.script.expression.Construction;
import dev.esops.script.expression.Increment;
import dev.esops.script.expression.Index;
import dev.esops.script.expression.Invocation;
import dev.esops.script.expression.Link;
import dev.esops.script.expression.OptionalAccess;
import dev.esops.script.expression.PrivateIn;
import dev.esops.script.expression.Site;
import dev.esops.script.expression.SuperProperty;
import dev.esops.script.expression.TaggedTemplate;
import dev.esops.script.expression.Unary;
import dev.esops.script.ir.Builder;
import dev.esops.script.ir.Label;
import dev.esops.script.runtime.Absent;
import dev.esops.script.runtime.Call;
import dev.esops.script.runtime.Operators;
import dev.esops.script.runtime.Scoped;
import dev.esops.spi.CallSite;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Lowers an expression that pauses, where it would otherwise be run by the steps. Its operands are
 * evaluated into registers, and then given to the edition's algorithm.
 */
final class SteppedExpressions {
  private final Lowering to;

  SteppedExpressions(Lowering to) {
    this.to = to;
  }

  /** Whether the fast way would evaluate the node without asking the edition. */
  static boolean isOperator(Node node) {
    return node instanceof Link
        || node instanceof Assignment
        || node instanceof Increment
        || node instanceof Unary
        || node instanceof Construction;
  }

  int value(Expr node) {
    Builder code = to.code;
    if (node instanceof Assignment assignment) {
      return assign(assignment);
    } else if (node instanceof Increment increment) {
      return code.apply(
          (Operations ops, Reference target) ->
              node.begin(ops).update(ops, increment.update, new Evaluated(target)),
          reference(increment.target));
    } else if (node instanceof Unary unary) {
      return code.apply(
          (Operations ops, Reference operand) ->
              node.begin(ops).unary(ops, unary.op, new Evaluated(operand)),
          reference(unary.operand));
    } else if (node instanceof Construction construction) {
      return construct(construction);
    } else if (node instanceof ClassLiteral literal) {
      return define(literal.code, code.constant(Absent.ifNull(literal.code.name())));
    } else if (node instanceof PrivateIn test) {
      int object = to.expressions.value(test.object);
      return code.apply(
          (Operations ops, Scope scope, JsValue right) -> test.value(ops, scope, Operand.of(right)),
          to.variables.wholeScope(),
          object);
    }
    return read(reference(node));
  }

  int reference(Expr written) {
    Builder code = to.code;
    Expr node = written.unwrapped();
    if (!to.pausesIn(node)) {
      return code.apply(written::reference, to.variables.wholeScope());
    } else if (node instanceof Link last) {
      List<Link> links = last.links();
      return follow(reference(links.get(0).left), links);
    } else if (node instanceof SuperProperty property) {
      int key = to.expressions.value(Objects.requireNonNull(property.key.computed()));
      return code.apply(
          (Operations ops, Scope scope, JsValue name) ->
              property.reference(ops, scope, Operand.of(name)),
          to.variables.wholeScope(),
          key);
    }
    return asReference(to.expressions.value(node));
  }

  /** A class whose heritage or keys pause. {@code name} is a key, or {@link Absent}. */
  int define(ClassCode definition, int name) {
    Builder code = to.code;
    int result = code.register();
    to.variables.enter(definition.ownName());
    int superclass =
        definition.heritage() == null
            ? to.undefined
            : to.expressions.value(definition.heritage(), /* mayChange= */ true);
    to.variables.enter(definition.privateNames());
    int started =
        code.apply(
            (Operations ops, Scope scope, JsValue parent, PropertyKey key) ->
                new ClassDefinition(
                    ops,
                    definition,
                    scope,
                    definition.heritage() == null ? null : parent,
                    Absent.is(ops, key) ? null : Names.ofFunction(ops, key)),
            to.variables.wholeScope(),
            superclass,
            name);
    for (ClassMember member : definition.elements()) {
      int mark = code.mark();
      code.apply(
          (Operations ops, ClassDefinition open, JsValue key) -> {
            open.add(ops, member, key);
            return open;
          },
          started,
          member.key() == null ? to.undefined : to.expressions.value(member.key()));
      code.release(mark);
    }
    code.move(
        result, code.apply((Operations ops, ClassDefinition open) -> open.finish(ops), started));
    to.variables.leave(definition.privateNames());
    to.variables.leave(definition.ownName());
    return result;
  }

  private int follow(int start, List<Link> links) {
    int mark = to.code.mark();
    int reference = start;
    for (Link link : links) {
      Span outer = to.at(link.place());
      reference = to.code.keep(mark, extend(reference, link));
      to.code.place = outer;
    }
    return reference;
  }

  private int extend(int left, Link link) {
    Builder code = to.code;
    if (!to.pauses.areBetween(link.left.span.end(), link.span.end())) {
      return code.apply(
          (Operations ops, Scope scope, Reference operand) ->
              link.extendHere(ops, scope, new Evaluated(operand)),
          to.variables.wholeScope(),
          left);
    }
    int value = read(left);
    if (link instanceof Index index) {
      return code.apply(
          (Operations ops, JsValue base, JsValue key) ->
              link.begin(ops).computedMember(ops, Operand.of(base), Operand.of(key), index.strict),
          value,
          to.expressions.value(index.key));
    } else if (link instanceof Binary binary) {
      return asReference(binary(binary, binary.op, value, binary.right));
    } else if (link instanceof OptionalAccess optional) {
      return optional(left, value, optional.chain);
    }
    return link instanceof Invocation call
        ? call(left, value, call)
        : tag(left, value, (TaggedTemplate) link);
  }

  private int optional(int reference, int base, List<Link> chain) {
    Builder code = to.code;
    int result = code.copy(code.constant(Reference.value(JsValue.UNDEFINED)));
    Label end = new Label();
    code.jumpIf(code.test(Operators::isNullish, base), true, end);
    Link first = chain.get(0);
    int start =
        first instanceof Invocation call
            ? call(reference, base, call)
            : extend(asReference(base), first);
    code.move(result, follow(start, chain.subList(1, chain.size())));
    code.bind(end);
    return result;
  }

  private int call(int reference, int function, Invocation call) {
    Builder code = to.code;
    int callee =
        code.apply(
            (Operations ops, Reference found, JsValue value) -> Evaluated.read(found, value),
            reference,
            function);
    int arguments = to.creations.values(call.arguments);
    return call.evalSurroundings == null
        ? code.apply(
            (Operations ops, Operand called, JsValue[] values) ->
                call.resume(ops, null, called, values),
            callee,
            arguments)
        : code.apply(call::resume, to.variables.wholeScope(), callee, arguments);
  }

  private int tag(int reference, int function, TaggedTemplate tag) {
    Builder code = to.code;
    int self = code.apply(OptionalAccess::thisOf, reference);
    int texts = to.bySteps(tag.texts);
    int arguments =
        code.gather(
            IntStream.concat(
                    IntStream.of(texts), IntStream.of(to.creations.operands(tag.substitutions)))
                .toArray());
    CallSite site = Site.naming(tag.left);
    return asReference(
        code.apply(
            (Operations ops, JsValue called, JsValue receiver, JsValue[] values) ->
                Perform.call(ops, Call.callable(ops, site, called, receiver), receiver, values),
            function,
            self,
            arguments));
  }

  private int construct(Construction node) {
    int callee = to.expressions.value(node.callee, /* mayChange= */ true);
    return to.code.apply(
        (Operations ops, JsValue function, JsValue[] values) ->
            node.begin(ops)
                .construct(
                    ops,
                    Operand.of(function),
                    Site.evaluated(node.callee, values),
                    node.arguments != null),
        callee,
        to.creations.values(Objects.requireNonNullElse(node.arguments, List.of())));
  }

  private int assign(Assignment node) {
    Builder code = to.code;
    int target = reference(node.target);
    BinaryOp op = node.op;
    if (op == null) {
      return code.apply(
          (Operations ops, Reference place, JsValue value) ->
              node.begin(ops).assign(ops, new Evaluated(place), Operand.of(value)),
          target,
          to.expressions.named(node.value, node.target.identifier()));
    }
    int old = read(target);
    if (!Expressions.isLogical(op)) {
      return code.apply(Scoped::put, target, binary(node, op, old, node.value));
    }
    Label end = new Label();
    to.expressions.jumpIfDecided(op, old, end);
    code.move(
        old,
        code.apply(
            Scoped::put, target, to.expressions.named(node.value, node.target.identifier())));
    code.bind(end);
    return old;
  }

  private int binary(Expr whole, BinaryOp op, int left, Expr right) {
    if (op == BinaryOp.COMMA || Expressions.isLogical(op)) {
      return to.expressions.binary(op, left, right);
    }
    return to.code.apply(
        (Operations ops, JsValue x, JsValue y) ->
            whole.begin(ops).binary(ops, op, Operand.of(x), Operand.of(y)),
        left,
        to.expressions.value(right));
  }

  private int read(int reference) {
    return to.code.apply(Scoped::get, reference);
  }

  private int asReference(int value) {
    return to.code.apply((Operations ops, JsValue given) -> Reference.value(given), value);
  }
}
