package dev.esops.spi;

import dev.esops.Capability;

/** The methods of {@link Expressions} that no operator names. Each is named for its method. */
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
  PUT_VALUE("PutValue");

  private final String description;

  Construct(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }
}
