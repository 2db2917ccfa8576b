package dev.esops;

import dev.esops.trace.ClauseKind;

/** The abstract operations of {@link Operations}, for asking which of them an edition has. */
public enum Operation implements Capability, ClauseKind {
  TO_PRIMITIVE("ToPrimitive"),
  DEFAULT_VALUE("[[DefaultValue]]"),
  ORDINARY_TO_PRIMITIVE("OrdinaryToPrimitive"),
  TO_BOOLEAN("ToBoolean"),
  TO_NUMERIC("ToNumeric"),
  TO_NUMBER("ToNumber"),
  TO_INTEGER("ToInteger"),
  TO_INTEGER_OR_INFINITY("ToIntegerOrInfinity"),
  TO_INT32("ToInt32"),
  TO_UINT32("ToUint32"),
  TO_INT16("ToInt16"),
  TO_UINT16("ToUint16"),
  TO_INT8("ToInt8"),
  TO_UINT8("ToUint8"),
  TO_UINT8_CLAMP("ToUint8Clamp"),
  TO_BIGINT("ToBigInt"),
  STRING_TO_BIGINT("StringToBigInt"),
  TO_BIGINT64("ToBigInt64"),
  TO_BIGUINT64("ToBigUint64"),
  TO_STRING("ToString"),
  TO_OBJECT("ToObject"),
  TO_PROPERTY_KEY("ToPropertyKey"),
  TO_LENGTH("ToLength"),
  CANONICAL_NUMERIC_INDEX_STRING("CanonicalNumericIndexString"),
  TO_INDEX("ToIndex"),
  REQUIRE_OBJECT_COERCIBLE("RequireObjectCoercible"),
  IS_CALLABLE("IsCallable"),
  SAME_TYPE("SameType"),
  SAME_VALUE("SameValue"),
  SAME_VALUE_ZERO("SameValueZero"),
  SAME_VALUE_NON_NUMBER("SameValueNonNumber"),
  LESS_THAN("relational comparison"),
  LOOSELY_EQUAL("loose equality"),
  STRICTLY_EQUAL("strict equality");

  private final String description;

  Operation(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }
}
