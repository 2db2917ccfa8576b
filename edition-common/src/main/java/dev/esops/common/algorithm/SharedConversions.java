package dev.esops.common.algorithm;

import dev.esops.Hint;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.UnsupportedException;
import dev.esops.spi.EditionProvider;
import dev.esops.trace.Clause;
import java.util.Objects;

/**
 * A provider that runs each shared conversion declared in its {@link #conversions} topic. An
 * edition overrides those for which it has steps of its own, and the rest are refused.
 */
public abstract class SharedConversions extends SharedOperations implements EditionProvider {
  /** For an edition's provider. */
  protected SharedConversions() {}

  /** The topic that holds the declarations. It is first asked for when an algorithm must run. */
  protected abstract Topic conversions();

  @Override
  public JsValue toPrimitive(Operations ops, JsValue value, Hint hint) {
    return ConversionTables.toPrimitive(declared(Operation.TO_PRIMITIVE), ops, value, hint);
  }

  @Override
  public boolean toBoolean(Operations ops, JsValue value) {
    return ConversionTables.toBoolean(declared(Operation.TO_BOOLEAN), ops, value);
  }

  @Override
  public double toNumber(Operations ops, JsValue value) {
    return ConversionTables.toNumber(declared(Operation.TO_NUMBER), ops, value);
  }

  @Override
  public double toInteger(Operations ops, JsValue value) {
    return IntegerConversions.toInteger(declared(Operation.TO_INTEGER), ops, value);
  }

  @Override
  public int toInt32(Operations ops, JsValue value) {
    return (int) wrap(ops, value, Operation.TO_INT32);
  }

  @Override
  public long toUint32(Operations ops, JsValue value) {
    return wrap(ops, value, Operation.TO_UINT32);
  }

  @Override
  public int toInt16(Operations ops, JsValue value) {
    return (int) wrap(ops, value, Operation.TO_INT16);
  }

  @Override
  public int toUint16(Operations ops, JsValue value) {
    return (int) wrap(ops, value, Operation.TO_UINT16);
  }

  @Override
  public int toInt8(Operations ops, JsValue value) {
    return (int) wrap(ops, value, Operation.TO_INT8);
  }

  @Override
  public int toUint8(Operations ops, JsValue value) {
    return (int) wrap(ops, value, Operation.TO_UINT8);
  }

  @Override
  public JsString toString(Operations ops, JsValue value) {
    Clause clause = declared(Operation.TO_STRING);
    return ConversionTables.toString(
        clause, Objects.requireNonNull(conversions().numberToString), ops, value);
  }

  @Override
  public JsObject toObject(Operations ops, JsValue value) {
    return ConversionTables.toObject(declared(Operation.TO_OBJECT), ops, value);
  }

  @Override
  public PropertyKey toPropertyKey(Operations ops, JsValue value) {
    return ObjectOperations.toPropertyKey(declared(Operation.TO_PROPERTY_KEY), ops, value);
  }

  @Override
  public long toLength(Operations ops, JsValue value) {
    return IntegerConversions.toLength(declared(Operation.TO_LENGTH), ops, value);
  }

  @Override
  public JsValue requireObjectCoercible(Operations ops, JsValue value) {
    return ConversionTables.requireObjectCoercible(
        declared(Operation.REQUIRE_OBJECT_COERCIBLE), ops, value);
  }

  @Override
  public boolean isCallable(Operations ops, JsValue value) {
    return ObjectOperations.isCallable(declared(Operation.IS_CALLABLE), ops, value);
  }

  private long wrap(Operations ops, JsValue value, Operation operation) {
    return IntegerConversions.wrap(declared(operation), ops, value, operation);
  }

  private Clause declared(Operation operation) {
    Clause clause = conversions().clauseOf(operation);
    if (clause == null) {
      throw UnsupportedException.lacking(id(), operation);
    }
    return clause;
  }
}
