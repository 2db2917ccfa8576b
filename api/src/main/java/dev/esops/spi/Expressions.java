package dev.esops.spi;

import dev.esops.BinaryOp;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.trace.Clause;
import org.jspecify.annotations.Nullable;

/**
 * The expressions chapter of an {@link EditionProvider}. Each method must enter its own clause
 * before anything else, since that call is the one that a trace ties to the source text.
 */
public interface Expressions extends Inheriting {
  /** An operator with one operand. */
  default JsValue unary(Operations ops, UnaryOp op, Operand operand) {
    return inherited(op).unary(ops, op, operand);
  }

  /** An operator with two operands. */
  default JsValue binary(Operations ops, BinaryOp op, Operand left, Operand right) {
    return inherited(op).binary(ops, op, left, right);
  }

  /** {@code ++} or {@code --}. */
  default JsValue update(Operations ops, UpdateOp update, Operand target) {
    return inherited(Construct.UPDATE).update(ops, update, target);
  }

  /** {@code test ? consequent : alternate}. */
  default JsValue conditional(Operations ops, Operand test, Operand consequent, Operand alternate) {
    return inherited(Construct.CONDITIONAL).conditional(ops, test, consequent, alternate);
  }

  /** {@code target = value}. */
  default JsValue assign(Operations ops, Operand target, Operand value) {
    return inherited(Construct.ASSIGN).assign(ops, target, value);
  }

  /** {@code target op= value}, the logical assignments included. */
  default JsValue compoundAssign(Operations ops, BinaryOp op, Operand target, Operand value) {
    return inherited(Construct.COMPOUND_ASSIGN).compoundAssign(ops, op, target, value);
  }

  /** {@code base[key]}. */
  default Reference computedMember(Operations ops, Operand base, Operand key, boolean strict) {
    return inherited(Construct.COMPUTED_MEMBER).computedMember(ops, base, key, strict);
  }

  /** {@code base.name}. */
  default Reference namedMember(Operations ops, Operand base, JsString name, boolean strict) {
    return inherited(Construct.NAMED_MEMBER).namedMember(ops, base, name, strict);
  }

  /** {@code base?.…}. */
  default Reference optional(Operations ops, Operand base, OptionalChain chain) {
    return inherited(Construct.OPTIONAL).optional(ops, base, chain);
  }

  /** {@code callee(…)}. */
  default JsValue call(Operations ops, Operand callee, CallSite site) {
    return inherited(Construct.CALL).call(ops, callee, site);
  }

  /** {@code new callee(…)}, or without {@code hasArguments} just {@code new callee}. */
  default JsValue construct(Operations ops, Operand callee, CallSite site, boolean hasArguments) {
    return inherited(Construct.CONSTRUCT).construct(ops, callee, site, hasArguments);
  }

  /** GetValue. */
  default JsValue getValue(Operations ops, Reference reference) {
    return inherited(Construct.GET_VALUE).getValue(ops, reference);
  }

  /** PutValue. */
  default void putValue(Operations ops, Reference reference, JsValue value) {
    inherited(Construct.PUT_VALUE).putValue(ops, reference, value);
  }

  /** The clause through which {@code form} is traced; null leaves it out of traces. */
  default @Nullable Clause clauseOf(Form form) {
    return null;
  }
}
