package dev.esops.es2019;

import dev.esops.Hint;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.common.NumericGrammar;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.OrdinaryToPrimitive;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.TopicalEdition;
import dev.esops.common.older.OlderConversions;
import dev.esops.common.older.ToIndex;
import dev.esops.common.years.Es2019;
import dev.esops.spi.Form;
import dev.esops.spi.Realm;
import dev.esops.trace.Clause;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** ECMAScript 2019: symbols, {@code Symbol.toPrimitive}, SameValueZero and [[IsHTMLDDA]]. */
public final class Es2019Provider extends TopicalEdition {
  /** For {@link java.util.ServiceLoader}. */
  public Es2019Provider() {
    super(
        "es2019",
        "ECMAScript 2019",
        2019,
        List.of("es10", "10", "2019"),
        Es2019.CHANGES.capabilities());
  }

  @Override
  public boolean isStandard() {
    return true;
  }

  @Override
  public List<Clause> clauses() {
    return withShared(
        ReferenceType.TOPIC,
        ToPrimitive.TOPIC,
        TypeConversion.TOPIC,
        Equality.TOPIC,
        Relational.TOPIC,
        Instances.TOPIC,
        PrimaryExpressions.TOPIC,
        PropertyAccess.TOPIC,
        Calls.TOPIC,
        UnaryExpressions.TOPIC,
        BinaryExpressions.TOPIC,
        Assignment.TOPIC);
  }

  @Override
  public Optional<String> clauseNumber(String subject) {
    return CitedClauses.TABLE.number(id(), subject);
  }

  @Override
  public Realm newRealm(Settings settings) {
    return Es2019Library.newRealm(settings);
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
      case PROPERTY_ACCESS -> PropertyAccess.ALGORITHMS;
      case CALLS -> Calls.ALGORITHMS;
      case UNARY -> UnaryExpressions.ALGORITHMS;
      case BINARY -> BinaryExpressions.ALGORITHMS;
      case ASSIGNMENT -> Assignment.ALGORITHMS;
    };
  }

  @Override
  public double parseNumber(String text) {
    return NumericGrammar.BINARY_AND_OCTAL.parse(text);
  }

  @Override
  public JsValue toPrimitive(Operations ops, JsValue value, Hint hint) {
    return OlderConversions.toPrimitive(ToPrimitive.TO_PRIMITIVE, ops, value, hint);
  }

  @Override
  public JsValue ordinaryToPrimitive(Operations ops, JsObject object, Hint hint) {
    return OrdinaryToPrimitive.run(ToPrimitive.ORDINARY, ops, object, hint);
  }

  @Override
  public boolean toBoolean(Operations ops, JsValue value) {
    return value instanceof JsObject object
        ? TypeConversion.toBoolean(ops, object)
        : super.toBoolean(ops, value);
  }

  @Override
  public int toUint8Clamp(Operations ops, JsValue value) {
    return OlderConversions.toUint8Clamp(TypeConversion.TO_UINT8_CLAMP, ops, value);
  }

  @Override
  public JsValue canonicalNumericIndexString(Operations ops, String text) {
    return OlderConversions.canonicalNumericIndexString(
        TypeConversion.CANONICAL_NUMERIC_INDEX_STRING, ops, text);
  }

  @Override
  public long toIndex(Operations ops, JsValue value) {
    return ToIndex.run(TypeConversion.TO_INDEX, ops, value, Operation.SAME_VALUE_ZERO);
  }

  @Override
  public boolean ordinaryHasInstance(Operations ops, JsValue constructor, JsValue value) {
    return Instances.INSTANCEOF.ordinaryHasInstance(ops, constructor, value);
  }

  @Override
  public @Nullable Clause clauseOf(Form form) {
    return PrimaryExpressions.TOPIC.clauseOf(form);
  }
}
