package dev.esops.common.library.bytes;

import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;

/** The functions of Atomics that wait and notify, for an agent that cannot block. */
final class Waiting {
  private Waiting() {}

  /** The arguments of DoWait. The timeout is in milliseconds. */
  private record Request(AtomicAccess access, long expected, double timeout) {
    static Request of(BuiltinCall in) {
      TypedArray array = AtomicAccess.integerArray(in, /* waitable= */ true);
      AtomicAccess.requireShared(in, array);
      AtomicAccess access = AtomicAccess.of(in, array);
      long v =
          array.type.isBigInt()
              ? in.ops().toBigInt64(in.arg(2)).longValue()
              : in.ops().toInt32(in.arg(2));
      double q = in.number(3);
      return new Request(access, v, Double.isNaN(q) ? Double.POSITIVE_INFINITY : Math.max(q, 0));
    }
  }

  /** AgentCanSuspend is false, as on a browser's main thread, so no script can make Java sleep. */
  static JsValue waitSync(BuiltinCall in) {
    Request.of(in);
    throw in.typeError("Atomics.wait cannot be called here, as a script may not block its thread");
  }

  static JsValue notifyWaiters(BuiltinCall in) {
    AtomicAccess.of(in, AtomicAccess.integerArray(in, /* waitable= */ true));
    if (!in.arg(2).isUndefined()) {
      in.integer(in.arg(2));
    }
    return JsValue.of(0);
  }
}
