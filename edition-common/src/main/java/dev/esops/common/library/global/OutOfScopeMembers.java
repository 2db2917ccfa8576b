package dev.esops.common.library.global;

import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.outOfScope;
import static dev.esops.common.realm.Declaration.prototype;

import dev.esops.JsValue;
import dev.esops.UnsupportedException;
import dev.esops.common.library.iterator.Iterators;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import java.util.List;

/** The members of the globals that this library leaves out, for tools that ask who has what. */
final class OutOfScopeMembers {
  static final Blueprint PROMISE =
      object(
          "Promise",
          outOfScope("all", 2015),
          outOfScope("race", 2015),
          outOfScope("reject", 2015),
          outOfScope("resolve", 2015),
          outOfScope("allSettled", 2020),
          outOfScope("any", 2021),
          outOfScope("withResolvers", 2024),
          outOfScope("try", 2025),
          prototype(
              object(
                  "Promise.prototype",
                  outOfScope("catch", 2015),
                  outOfScope("then", 2015),
                  outOfScope("finally", 2018))));

  static final Blueprint PROXY = object("Proxy", outOfScope("revocable", 2015));

  static final Blueprint ATOMICS =
      object(
          "Atomics",
          outOfScope("add", 2017),
          outOfScope("and", 2017),
          outOfScope("compareExchange", 2017),
          outOfScope("exchange", 2017),
          outOfScope("isLockFree", 2017),
          outOfScope("load", 2017),
          outOfScope("or", 2017),
          outOfScope("store", 2017),
          outOfScope("sub", 2017),
          outOfScope("wait", 2017),
          method("wake", 3, 2017, OutOfScopeMembers::refuse).withdrawnIn(2019),
          outOfScope("xor", 2017),
          outOfScope("notify", 2019),
          outOfScope("waitAsync", 2024));

  static final Blueprint SHARED_ARRAY_BUFFER =
      object(
          "SharedArrayBuffer",
          prototype(
              object(
                  "SharedArrayBuffer.prototype",
                  Declaration.getter("byteLength", 2017, OutOfScopeMembers::refuse),
                  outOfScope("slice", 2017),
                  outOfScope("grow", 2024),
                  Declaration.getter("growable", 2024, OutOfScopeMembers::refuse),
                  Declaration.getter("maxByteLength", 2024, OutOfScopeMembers::refuse))));

  static final Blueprint FINALIZATION_REGISTRY =
      object(
          "FinalizationRegistry",
          prototype(
              object(
                  "FinalizationRegistry.prototype",
                  outOfScope("register", 2021),
                  outOfScope("unregister", 2021))));

  static final Blueprint WEAK_REF =
      object("WeakRef", prototype(object("WeakRef.prototype", outOfScope("deref", 2021))));

  static final Blueprint ITERATOR =
      object(
          "Iterator",
          outOfScope("from", 2025),
          outOfScope("concat", 2026),
          prototype(Iterators.PROTOTYPE));

  private OutOfScopeMembers() {}

  private static Blueprint object(String title, Declaration... members) {
    return Blueprint.object(title, () -> List.of(members));
  }

  private static JsValue refuse(BuiltinCall in) {
    throw UnsupportedException.outOfScope("shared memory");
  }
}
