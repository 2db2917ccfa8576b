package dev.esops.script.expression;

import dev.esops.EsopsException;
import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.References;
import dev.esops.internal.Trail;
import dev.esops.interop.JavaMembers;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Scope;
import dev.esops.spi.CallSite;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import java.util.List;

/** {@code base?.a.b()}: one {@code ?.} and the accesses and calls that it may skip. */
public final class OptionalAccess extends Link {
  public final List<Link> chain;

  public OptionalAccess(Span span, int place, Expr base, List<Link> chain) {
    super(span, place, base);
    this.chain = chain;
  }

  @Override
  Reference extend(Operations ops, Scope scope, Operand operand) {
    return begin(ops)
        .optional(
            ops, operand, (inner, value, reference) -> follow(inner, scope, value, reference));
  }

  private Reference follow(Operations ops, Scope scope, JsValue base, Reference baseReference) {
    Link first = chain.get(0);
    Reference start;
    try {
      start =
          first instanceof Invocation call
              ? Reference.value(call(ops, call.site(scope), base, baseReference))
              : first.extendHere(ops, scope, Operand.of(base));
    } catch (EsopsException failure) {
      throw Trail.at(failure, first.place());
    }
    return extendAll(ops, scope, start, chain.subList(1, chain.size()));
  }

  /** What a function that came from this reference receives as {@code this}. */
  public static JsValue thisOf(Operations ops, Reference reference) {
    if (reference.isProperty()) {
      return reference.thisValue();
    }
    return reference.isVariable()
        ? References.implicitThis(ops, reference.environment())
        : JsValue.UNDEFINED;
  }

  /** The edition's call would read the callee a second time, and a getter would notice. */
  private static JsValue call(Operations ops, CallSite site, JsValue callee, Reference reference) {
    JsValue self = thisOf(ops, reference);
    JsValue[] arguments = site.arguments(ops);
    JsValue called = JavaMembers.orMethod(ops, site, callee, self);
    if (!ops.isCallable(called) || !(called instanceof JsFunction function)) {
      throw Errors.notCallable(ops, site, callee, self);
    }
    return Perform.call(ops, function, self, arguments);
  }
}
