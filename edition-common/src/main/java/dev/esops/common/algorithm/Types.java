package dev.esops.common.algorithm;

import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;

/** Whether two values have one type. */
public final class Types {
  private Types() {}

  /** Asks SameType, unless these steps run for an edition whose text has no name for the test. */
  public static boolean haveOneType(Operations ops, JsValue x, JsValue y) {
    return ops.edition().supports(Operation.SAME_TYPE) ? ops.sameType(x, y) : x.type() == y.type();
  }
}
