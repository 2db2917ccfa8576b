package dev.esops.es1;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.Hint;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.WrittenEdition;
import dev.esops.spi.CallSite;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.spi.UpdateOp;
import dev.esops.trace.Clause;
import java.util.List;
import java.util.Set;

/** What the first and third editions, whose steps jump, have in common. Neither has anchors. */
abstract class GotoEdition extends WrittenEdition {
  GotoEdition(
      String id, String title, int year, List<String> aliases, Set<Capability> capabilities) {
    super(id, title, year, aliases, capabilities);
  }

  static Topic newTopic() {
    return new Topic(null);
  }

  /** The clauses of both editions, and those of one edition's own topic. */
  static List<Clause> clausesWith(Topic own) {
    return Topic.clausesOf(
        NativeObjects.TOPIC,
        DefaultValue.TOPIC,
        TypeConversion.TOPIC,
        Relational.TOPIC,
        PrimaryExpressions.TOPIC,
        LeftHandSide.TOPIC,
        UnaryExpressions.TOPIC,
        NumericExpressions.TOPIC,
        BinaryExpressions.TOPIC,
        Assignment.TOPIC,
        own);
  }

  @Override
  public boolean isStandard() {
    return true;
  }

  @Override
  protected Topic conversions() {
    return TypeConversion.TOPIC;
  }

  @Override
  public JsValue defaultValue(Operations ops, JsObject object, Hint hint) {
    return DefaultValue.of(ops, object, hint);
  }

  @Override
  public double toInteger(Operations ops, JsValue value) {
    return TypeConversion.toInteger(ops, value);
  }

  @Override
  public LessThan lessThan(Operations ops, JsValue x, JsValue y, boolean leftFirst) {
    return Relational.lessThan(ops, x, y);
  }

  @Override
  public JsValue update(Operations ops, UpdateOp update, Operand target) {
    return Assignment.update(ops, update, target);
  }

  @Override
  public JsValue conditional(Operations ops, Operand test, Operand consequent, Operand alternate) {
    return BinaryExpressions.conditional(ops, test, consequent, alternate);
  }

  @Override
  public JsValue assign(Operations ops, Operand target, Operand value) {
    return Assignment.simple(ops, target, value);
  }

  @Override
  public JsValue compoundAssign(Operations ops, BinaryOp op, Operand target, Operand value) {
    return Assignment.compound(ops, op, target, value);
  }

  @Override
  public Reference computedMember(Operations ops, Operand base, Operand key, boolean strict) {
    return LeftHandSide.member(ops, base, key);
  }

  @Override
  public Reference namedMember(Operations ops, Operand base, JsString name, boolean strict) {
    return LeftHandSide.member(ops, base, Operand.of(name));
  }

  @Override
  public JsValue call(Operations ops, Operand callee, CallSite site) {
    return LeftHandSide.call(ops, callee, site);
  }

  @Override
  public JsValue get(Operations ops, JsObject object, PropertyKey key) {
    return NativeObjects.get(ops, object, key);
  }

  @Override
  public boolean set(
      Operations ops, JsObject object, PropertyKey key, JsValue value, boolean throwing) {
    return NativeObjects.put(ops, object, key, value);
  }

  @Override
  public boolean hasProperty(Operations ops, JsObject object, PropertyKey key) {
    return NativeObjects.hasProperty(ops, object, key);
  }

  @Override
  public boolean delete(Operations ops, JsObject object, PropertyKey key, boolean throwing) {
    return NativeObjects.delete(ops, object, key);
  }
}
