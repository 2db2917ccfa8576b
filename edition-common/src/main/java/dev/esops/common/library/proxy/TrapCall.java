package dev.esops.common.library.proxy;

import dev.esops.ErrorType;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Perform;
import org.jspecify.annotations.Nullable;

/** One use of a trap. It holds the target and handler, as the trap may revoke its proxy. */
record TrapCall(Operations ops, Trap trap, JsValue function, JsObject handler, JsObject target) {
  /** Calls it with the target, and then these. */
  JsValue call(JsValue... more) {
    JsValue[] arguments = new JsValue[1 + more.length];
    arguments[0] = target;
    System.arraycopy(more, 0, arguments, 1, more.length);
    return Perform.call(ops, function, handler, arguments);
  }

  boolean test(JsValue... more) {
    return ops.toBoolean(call(more));
  }

  boolean isTargetExtensible() {
    return Perform.isExtensible(ops, target);
  }

  @Nullable PropertyDescriptor targetProperty(PropertyKey key) {
    return target.getOwnProperty(ops, key);
  }

  /** Refuses an answer that breaks an invariant. */
  void require(boolean holds, String rule) {
    if (!holds) {
      throw ops.error(ErrorType.TYPE, "A proxy's " + trap.key.value() + " trap " + rule);
    }
  }

  /** The same for an answer about one property. */
  void require(boolean holds, PropertyKey key, String rule) {
    if (!holds) {
      require(false, rule + ": " + Printing.brief(key.asValue()));
    }
  }
}
