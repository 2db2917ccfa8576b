package dev.esops;

/** The language types. */
public enum JsType implements Capability {
  UNDEFINED("Undefined"),
  NULL("Null"),
  BOOLEAN("Boolean"),
  NUMBER("Number"),
  STRING("String"),
  SYMBOL("Symbol"),
  BIGINT("BigInt"),
  OBJECT("Object");

  private final String specName;

  JsType(String specName) {
    this.specName = specName;
  }

  /** The standard's spelling, which also labels this type's row in a clause that is a table. */
  public String specName() {
    return specName;
  }

  @Override
  public String description() {
    return "the " + specName + " type";
  }
}
