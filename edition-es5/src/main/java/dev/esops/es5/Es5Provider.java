package dev.esops.es5;

import dev.esops.Hint;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.Settings;
import dev.esops.common.NumericGrammar;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.TopicalEdition;
import dev.esops.common.years.Es5;
import dev.esops.spi.Form;
import dev.esops.spi.Realm;
import dev.esops.trace.Clause;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** ECMAScript 5.1: nested steps, SameValue, strict mode, and operands converted left first. */
public final class Es5Provider extends TopicalEdition {
  /** For {@link java.util.ServiceLoader}. */
  public Es5Provider() {
    super(
        "es5",
        "ECMAScript 5.1",
        2011,
        List.of("es5.1", "5", "5.1", "2011"),
        Es5.CHANGES.capabilities());
  }

  @Override
  public boolean isStandard() {
    return true;
  }

  @Override
  public List<Clause> clauses() {
    return withShared(
        ReferenceType.TOPIC,
        PropertyLookup.TOPIC,
        PropertyChanges.TOPIC,
        PropertyDefinition.TOPIC,
        DefaultValue.TOPIC,
        TypeConversion.TOPIC,
        Equality.TOPIC,
        Relational.TOPIC,
        PrimaryExpressions.TOPIC,
        LeftHandSide.TOPIC,
        UnaryExpressions.TOPIC,
        BinaryExpressions.TOPIC,
        HasInstance.TOPIC,
        Assignment.TOPIC);
  }

  @Override
  public Optional<String> clauseNumber(String subject) {
    return CitedClauses.TABLE.number(id(), subject);
  }

  @Override
  public Realm newRealm(Settings settings) {
    return Es5Library.newRealm(settings);
  }

  @Override
  protected Topic conversions() {
    return TypeConversion.TOPIC;
  }

  @Override
  protected Algorithms algorithms(Part part) {
    return switch (part) {
      case REFERENCES -> ReferenceType.ALGORITHMS;
      case EQUALITY -> Equality.ALGORITHMS;
      case ORDER -> Relational.ALGORITHMS;
      case PROPERTY_ACCESS, CALLS -> LeftHandSide.ALGORITHMS;
      case UNARY -> UnaryExpressions.ALGORITHMS;
      case BINARY -> BinaryExpressions.ALGORITHMS;
      case ASSIGNMENT -> Assignment.ALGORITHMS;
    };
  }

  @Override
  public double parseNumber(String text) {
    return NumericGrammar.BYTE_ORDER_MARK.parse(text);
  }

  @Override
  public JsValue defaultValue(Operations ops, JsObject object, Hint hint) {
    return DefaultValue.of(ops, object, hint);
  }

  @Override
  public boolean isCallable(Operations ops, JsValue value) {
    return TypeConversion.isCallable(ops, value);
  }

  @Override
  public @Nullable Clause clauseOf(Form form) {
    return PrimaryExpressions.TOPIC.clauseOf(form);
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(
      Operations ops, JsObject object, PropertyKey key) {
    return PropertyLookup.getOwnProperty(ops, object, key);
  }

  @Override
  public @Nullable PropertyDescriptor getProperty(
      Operations ops, JsObject object, PropertyKey key) {
    return PropertyLookup.getProperty(ops, object, key);
  }

  @Override
  public JsValue get(Operations ops, JsObject object, PropertyKey key) {
    return PropertyLookup.get(ops, object, key);
  }

  @Override
  public boolean canPut(Operations ops, JsObject object, PropertyKey key) {
    return PropertyLookup.canPut(ops, object, key);
  }

  @Override
  public boolean hasProperty(Operations ops, JsObject object, PropertyKey key) {
    return PropertyLookup.hasProperty(ops, object, key);
  }

  @Override
  public boolean set(
      Operations ops, JsObject object, PropertyKey key, JsValue value, boolean throwing) {
    return PropertyChanges.put(ops, object, key, value, throwing);
  }

  @Override
  public boolean delete(Operations ops, JsObject object, PropertyKey key, boolean throwing) {
    return PropertyChanges.delete(ops, object, key, throwing);
  }

  @Override
  public JsValue fromPropertyDescriptor(Operations ops, @Nullable PropertyDescriptor property) {
    return PropertyChanges.fromPropertyDescriptor(ops, property);
  }

  @Override
  public boolean defineOwnProperty(
      Operations ops,
      JsObject object,
      PropertyKey key,
      PropertyDescriptor change,
      boolean throwing) {
    return PropertyDefinition.define(ops, object, key, change, throwing);
  }
}
