package dev.esops.common.algorithm;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;

/** Climbs a chain of prototypes, which a script can make as long as it likes. */
public final class Prototypes {
  private Prototypes() {}

  /** The prototype of a value known to be an object, or the value null, for one unit of work. */
  public static JsValue of(Operations ops, JsValue object) {
    ops.budget().spend(1);
    JsObject prototype = ((JsObject) object).getPrototypeOf(ops);
    return prototype != null ? prototype : JsValue.NULL;
  }
}
