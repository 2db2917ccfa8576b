package example;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.spi.Dialect;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** Today's JavaScript, except that an empty array is falsy. */
public final class JsonLogicDialect extends Dialect {
  private static final Clause TRUTHY =
      Clause.of(
          "JL.1",
          "ToBoolean",
          "array",
          """
          1  if {array} has no elements: it counts as false
          2  an array with elements counts as true
          """);

  public JsonLogicDialect() {
    super("jsonlogic", "es2025", TRUTHY);
  }

  @Override
  public boolean toBoolean(Operations ops, JsValue value) {
    if (!(value instanceof JsObject array && array.className().equals("Array"))) {
      return super.toBoolean(ops, value);
    }
    Steps s = TRUTHY.enter(ops, array);
    if (s.step("1").holds(ops.toNumber(array.get(ops, "length")) == 0)) {
      return s.returns(false);
    }
    return s.step("2").returns(true);
  }
}
