package dev.esops.common.library.bytes;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.library.promise.PromiseObject;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.internal.DataBlock;
import dev.esops.internal.SharedShape;
import dev.esops.internal.jobs.Jobs;
import dev.esops.spi.Budget;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The functions of Atomics that wait and notify, for an agent that cannot block. */
final class Waiting {
  private static final SharedShape RESULT = SharedShape.of("async", "value");
  private static final JsString TIMED_OUT = JsValue.of("timed-out");

  /** A timeout that is longer, some 30,000 years, is as good as none. */
  private static final double LONGEST_TIMEOUT = 1e15;

  /** The byte of a shared buffer at which an element starts. */
  private record Location(DataBlock block, long byteIndex) {
    static Location of(AtomicAccess access) {
      TypedArray array = access.array();
      return new Location(array.block, array.byteOffset + (long) access.index() * array.type.size);
    }
  }

  /** The realm's WaiterList Records. */
  private final Map<Location, Set<PromiseObject>> lists = new HashMap<>();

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

  /** DoWait, in the mode async. */
  static JsValue waitAsync(BuiltinCall in) {
    Request request = Request.of(in);
    if (!request.access.holds(request.expected)) {
      return in.newObject(RESULT, JsValue.FALSE, JsValue.of("not-equal"));
    } else if (request.timeout == 0) {
      return in.newObject(RESULT, JsValue.FALSE, TIMED_OUT);
    }
    Waiting waiting = in.realm().kept(Waiting.class, Waiting::new);
    Location location = Location.of(request.access);
    PromiseObject promise = PromiseObject.create(in.ops());
    in.budget().allocate(6 * Budget.OBJECT_BYTES, promise);
    if (request.timeout <= LONGEST_TIMEOUT) {
      Jobs.of(in.ops())
          .timers()
          .start(
              in.ops(),
              promise,
              (long) Math.ceil(request.timeout),
              later -> waiting.end(later, location, promise, TIMED_OUT));
    }
    waiting.lists.computeIfAbsent(location, unused -> new LinkedHashSet<>()).add(promise);
    return in.newObject(RESULT, JsValue.TRUE, promise);
  }

  static JsValue notifyWaiters(BuiltinCall in) {
    AtomicAccess access = AtomicAccess.of(in, AtomicAccess.integerArray(in, /* waitable= */ true));
    double c = in.arg(2).isUndefined() ? Double.POSITIVE_INFINITY : in.integer(in.arg(2));
    Waiting waiting = in.realm().kept(Waiting.class, Waiting::new);
    Location location = Location.of(access);
    int n = 0;
    for (; n < c && waiting.lists.containsKey(location); n++) {
      PromiseObject first = waiting.lists.get(location).iterator().next();
      waiting.end(in.ops(), location, first, JsValue.of("ok"));
    }
    return JsValue.of(n);
  }

  /** RemoveWaiter, then NotifyWaiter. */
  private void end(Operations ops, Location location, PromiseObject promise, JsString result) {
    Set<PromiseObject> list = Objects.requireNonNull(lists.get(location));
    list.remove(promise);
    if (list.isEmpty()) {
      lists.remove(location);
    }
    Jobs.of(ops).timers().cancel(promise);
    promise.resolve(ops, result);
  }
}
