package dev.esops.spi;

import dev.esops.Capability;

/** A provider's methods that no other capability names. Each is named for its method. */
enum Construct implements Capability {
  UPDATE("++ and --"),
  CONDITIONAL("the ?: operator"),
  ASSIGN("assignment"),
  COMPOUND_ASSIGN("compound assignment"),
  COMPUTED_MEMBER("property access"),
  NAMED_MEMBER("property access"),
  OPTIONAL("optional chaining"),
  CALL("calls"),
  CONSTRUCT("the new operator"),
  GET_VALUE("GetValue"),
  PUT_VALUE("PutValue"),

  NUMERIC("arithmetic by numeric type"),
  NUMERIC_LESS_THAN("order by numeric type"),
  NUMERIC_EQUAL("equality by numeric type"),
  BIGINT_TO_STRING("BigInt::toString");

  private final String description;

  Construct(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }
}
