package dev.esops.script.lowering;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.expression.Binary;
import dev.esops.script.expression.Index;
import dev.esops.script.expression.Invocation;
import dev.esops.script.expression.Link;
import dev.esops.script.expression.Member;
import dev.esops.script.expression.Name;
import dev.esops.script.expression.OptionalAccess;
import dev.esops.script.expression.PrivateMember;
import dev.esops.script.expression.SuperProperty;
import dev.esops.script.expression.TaggedTemplate;
import dev.esops.script.ir.Label;
import dev.esops.script.runtime.GetNamed;
import dev.esops.script.runtime.Keyed;
import dev.esops.script.runtime.NameLookup;
import dev.esops.script.runtime.Operators;
import dev.esops.script.runtime.Scoped;
import dev.esops.script.runtime.SetNamed;
import dev.esops.trace.Span;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lowers a chain of accesses, calls and operators, which may be too long to recurse along. */
final class Chains {
  /** What becomes of a link's value. A shared built-in will do for all but the first of these. */
  private enum Use {
    KEPT,
    /** One of its properties is read. */
    LOOKED_INTO,
    /** Its {@code call} or {@code apply} is read. */
    FORWARDED,
    CALLED
  }

  /** The chain so far: a value, which may be a shared built-in, or else a function to call. */
  private record Partial(int value, boolean mayBeShared, Calls.@Nullable Callee callee) {
    Partial(int value) {
      this(value, false, null);
    }
  }

  private final Lowering to;

  Chains(Lowering to) {
    this.to = to;
  }

  int value(Link last) {
    return chain(last, Use.KEPT).value;
  }

  /** The value, for an instruction that will take a shared built-in. */
  int sharing(Expr node) {
    return start(node, Use.LOOKED_INTO).value;
  }

  private Partial chain(Link last, Use use) {
    List<Link> links = last.links();
    int mark = to.code.mark();
    return follow(start(links.get(0).left, useBy(links.get(0))), links, use, mark);
  }

  private Partial start(Expr written, Use use) {
    Expr node = written.unwrapped();
    if (use == Use.KEPT
        || !(node instanceof Link || node instanceof Name || node instanceof SuperProperty)) {
      return asValue(to.expressions.value(node), use);
    }
    Span outer = to.at(node.place());
    to.meter.count(1);
    Partial result;
    if (node instanceof Link link) {
      result = chain(link, use);
    } else if (use == Use.CALLED) {
      result = new Partial(to.undefined, false, to.calls.callee(node));
    } else if (node instanceof Name name && to.targets.isBuiltIn(name)) {
      result = new Partial(to.targets.read(name, false, /* shares= */ true), true, null);
    } else {
      to.meter.count(-1);
      result = new Partial(to.expressions.value(node));
    }
    to.code.place = outer;
    return result;
  }

  private Partial follow(Partial start, List<Link> links, Use use, int mark) {
    Partial result = start;
    for (int i = 0; i < links.size(); i++) {
      Span outer = to.at(links.get(i).place());
      to.meter.count(i < links.size() - 1 ? 1 : 0);
      result = link(result, links.get(i), i + 1 < links.size() ? useBy(links.get(i + 1)) : use);
      if (result.callee == null) {
        result = new Partial(to.code.keep(mark, result.value), result.mayBeShared, null);
      }
      to.code.place = outer;
    }
    return result;
  }

  private Partial link(Partial left, Link link, Use use) {
    if (link instanceof Member member) {
      return member(left, member, use);
    } else if (link instanceof Index index) {
      return index(left.value, index, use);
    } else if (link instanceof Invocation call) {
      return asValue(to.calls.call(Objects.requireNonNull(left.callee), call), use);
    } else if (link instanceof Binary binary) {
      return asValue(to.expressions.binary(binary.op, left.value, binary.right), use);
    } else if (link instanceof OptionalAccess optional) {
      return optional(left, optional, use);
    } else if (link instanceof PrivateMember member) {
      to.meter.count(2);
      int owner = to.variables.hold(left.value, use == Use.CALLED);
      int value = to.code.apply(Scoped::getPrivate, owner, to.expressions.value(member.name));
      return use == Use.CALLED ? called(value, owner) : new Partial(value);
    }
    return asValue(to.calls.tag(Objects.requireNonNull(left.callee), (TaggedTemplate) link), use);
  }

  private Partial member(Partial left, Member member, Use use) {
    to.meter.countName(member.name);
    boolean shares =
        use == Use.CALLED || use == Use.FORWARDED || (use == Use.LOOKED_INTO && left.mayBeShared);
    GetNamed get = new GetNamed(member.name, member.strict, to.catalogue(), shares);
    if (use != Use.CALLED) {
      return new Partial(to.code.apply(get, left.value), shares, null);
    }
    if (to.calls.readsFunctionLast() && !left.mayBeShared) {
      // Making the reference is what refuses undefined and null.
      SetNamed named = new SetNamed(new NameLookup(member.name), false);
      to.code.apply(
          (Operations ops, JsValue owner) ->
              owner.isNullish() ? named.reference(ops, owner) : owner,
          left.value);
    }
    return method(left.value, left.mayBeShared, owner -> to.code.apply(get, owner));
  }

  private Partial index(int left, Index index, Use use) {
    Keyed keyed = to.targets.keyed(index);
    int owner = to.variables.hold(left, index.key.mayAssign);
    int key = to.expressions.value(index.key, use == Use.CALLED && to.calls.readsFunctionLast());
    if (use != Use.CALLED) {
      return new Partial(to.code.apply(new Keyed.Get(keyed), owner, key));
    }
    if (!to.calls.readsFunctionLast()) {
      return method(owner, false, held -> to.code.apply(new Keyed.Get(keyed), held, key));
    }
    int prepared = to.code.apply(keyed::prepare, owner, key);
    return method(owner, false, held -> to.code.apply(new Keyed.Get(keyed), prepared, key));
  }

  private Partial method(int owner, boolean mayBeShared, IntUnaryOperator read) {
    Span place = to.code.place;
    return new Partial(to.undefined, false, new Calls.Callee(owner, mayBeShared, place, read));
  }

  private Partial optional(Partial left, OptionalAccess optional, Use use) {
    Calls.Callee callee = left.callee;
    int base = callee == null ? left.value : to.calls.read(callee, callee.self());
    int result = to.code.copy(to.undefined);
    int self = use == Use.CALLED ? to.code.copy(to.undefined) : to.undefined;
    int mark = to.code.mark();
    Label end = new Label();
    to.code.jumpIf(to.code.test(Operators::isNullish, base), true, end);
    Partial start =
        callee == null
            ? new Partial(base)
            : new Partial(
                base,
                false,
                new Calls.Callee(callee.self(), callee.mayBeShared(), callee.place(), any -> base));
    Partial rest =
        follow(start, optional.chain, use == Use.CALLED ? use : Use.KEPT, to.code.mark());
    if (rest.callee == null) {
      to.code.move(result, rest.value);
    } else {
      to.code.move(result, to.calls.read(rest.callee, rest.callee.self()));
      to.code.move(self, rest.callee.self());
    }
    to.code.bind(end);
    to.code.release(mark);
    return use == Use.CALLED
        ? method(self, rest.callee != null && rest.callee.mayBeShared(), any -> result)
        : new Partial(result);
  }

  private Partial asValue(int value, Use use) {
    return use == Use.CALLED
        ? called(to.variables.hold(value, true), to.calls.noReceiver())
        : new Partial(value);
  }

  private Partial called(int function, int self) {
    return method(self, false, any -> function);
  }

  private static Use useBy(Link next) {
    Link first = next instanceof OptionalAccess optional ? optional.chain.get(0) : next;
    if (first instanceof Invocation || first instanceof TaggedTemplate) {
      return Use.CALLED;
    }
    if (!(next instanceof Member member)) {
      return Use.KEPT;
    }
    String name = member.name.value();
    return name.equals("call") || name.equals("apply") ? Use.FORWARDED : Use.LOOKED_INTO;
  }
}
