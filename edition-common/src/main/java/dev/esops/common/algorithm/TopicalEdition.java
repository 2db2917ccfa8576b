package dev.esops.common.algorithm;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.spi.CallSite;
import dev.esops.spi.Operand;
import dev.esops.spi.OptionalChain;
import dev.esops.spi.Reference;
import dev.esops.spi.UpdateOp;
import java.util.List;
import java.util.Set;

/** A written edition that keeps its comparisons and expressions in one class for each topic. */
public abstract class TopicalEdition extends WrittenEdition {
  /** The topics. */
  protected enum Part {
    REFERENCES,
    EQUALITY,
    ORDER,
    PROPERTY_ACCESS,
    CALLS,
    UNARY,
    BINARY,
    ASSIGNMENT
  }

  /** An edition with this identity, which has these types, operations, operators and features. */
  protected TopicalEdition(
      String id, String title, int year, List<String> aliases, Set<Capability> capabilities) {
    super(id, title, year, aliases, capabilities);
  }

  /** It is first asked for a topic when an algorithm must run, so that the rest are not loaded. */
  protected abstract Algorithms algorithms(Part part);

  @Override
  public JsValue getValue(Operations ops, Reference reference) {
    return algorithms(Part.REFERENCES).getValue(ops, reference);
  }

  @Override
  public void putValue(Operations ops, Reference reference, JsValue value) {
    algorithms(Part.REFERENCES).putValue(ops, reference, value);
  }

  @Override
  public boolean sameType(Operations ops, JsValue x, JsValue y) {
    return algorithms(Part.EQUALITY).sameType(ops, x, y);
  }

  @Override
  public boolean sameValue(Operations ops, JsValue x, JsValue y) {
    return algorithms(Part.EQUALITY).sameValue(ops, x, y);
  }

  @Override
  public boolean sameValueZero(Operations ops, JsValue x, JsValue y) {
    return algorithms(Part.EQUALITY).sameValueZero(ops, x, y);
  }

  @Override
  public boolean sameValueNonNumber(Operations ops, JsValue x, JsValue y) {
    return algorithms(Part.EQUALITY).sameValueNonNumber(ops, x, y);
  }

  @Override
  public boolean looselyEqual(Operations ops, JsValue x, JsValue y) {
    return algorithms(Part.EQUALITY).looselyEqual(ops, x, y);
  }

  @Override
  public boolean strictlyEqual(Operations ops, JsValue x, JsValue y) {
    return algorithms(Part.EQUALITY).strictlyEqual(ops, x, y);
  }

  @Override
  public LessThan lessThan(Operations ops, JsValue x, JsValue y, boolean leftFirst) {
    return algorithms(Part.ORDER).lessThan(ops, x, y, leftFirst);
  }

  @Override
  public Reference computedMember(Operations ops, Operand base, Operand key, boolean strict) {
    return algorithms(Part.PROPERTY_ACCESS).computedMember(ops, base, key, strict);
  }

  @Override
  public Reference namedMember(Operations ops, Operand base, JsString name, boolean strict) {
    return algorithms(Part.PROPERTY_ACCESS).namedMember(ops, base, name, strict);
  }

  @Override
  public Reference optional(Operations ops, Operand base, OptionalChain chain) {
    return algorithms(Part.PROPERTY_ACCESS).optional(ops, base, chain);
  }

  @Override
  public JsValue call(Operations ops, Operand callee, CallSite site) {
    return algorithms(Part.CALLS).call(ops, callee, site);
  }

  @Override
  public JsValue construct(Operations ops, Operand callee, CallSite site, boolean hasArguments) {
    return algorithms(Part.CALLS).construct(ops, callee, site, hasArguments);
  }

  @Override
  public JsValue unary(Operations ops, UnaryOp op, Operand operand) {
    return algorithms(Part.UNARY).unary(ops, op, operand);
  }

  @Override
  public JsValue binary(Operations ops, BinaryOp op, Operand left, Operand right) {
    return algorithms(Part.BINARY).binary(ops, op, left, right);
  }

  @Override
  public JsValue conditional(Operations ops, Operand test, Operand consequent, Operand alternate) {
    return algorithms(Part.BINARY).conditional(ops, test, consequent, alternate);
  }

  @Override
  public JsValue update(Operations ops, UpdateOp update, Operand target) {
    return algorithms(Part.ASSIGNMENT).update(ops, update, target);
  }

  @Override
  public JsValue assign(Operations ops, Operand target, Operand value) {
    return algorithms(Part.ASSIGNMENT).assign(ops, target, value);
  }

  @Override
  public JsValue compoundAssign(Operations ops, BinaryOp op, Operand target, Operand value) {
    return algorithms(Part.ASSIGNMENT).compoundAssign(ops, op, target, value);
  }
}
