package dev.esops.script.library;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** WeakRef and FinalizationRegistry. */
class WeakRefsTest {
  @TestFactory
  List<DynamicTest> results() {
    return ScriptTable.bothWays(
        "var o = {}, registry = () => new FinalizationRegistry(() => {});",
        Map.of(),
        """
        es2020 | typeof WeakRef + typeof FinalizationRegistry | undefinedundefined
        es2021 es2026 | [new WeakRef(o).deref() === o, new WeakRef(o), registry()] | true,[object WeakRef],[object FinalizationRegistry]
        es2021 es2026 | class R extends WeakRef {} new R(o) instanceof R | true
        es2021 es2026 | WeakRef(o) | TypeError
        es2021 es2026 | new WeakRef(1) | TypeError
        es2022 | typeof new WeakRef(Symbol()).deref() | TypeError
        es2023 | typeof new WeakRef(Symbol()).deref() | symbol
        es2023 | new WeakRef(Symbol.for('a')) | TypeError
        es2021 es2026 | new FinalizationRegistry({}) | TypeError
        es2021 es2026 | var r = registry(); r.register({}, 1, o); r.register({}, 2, o); [r.unregister({}), r.unregister(o), r.unregister(o)] | false,true,false
        es2021 es2026 | registry().register(o, o) | TypeError
        es2021 es2026 | registry().register(o, 1, null) | TypeError
        es2021 es2026 | WeakSet.prototype.has.call(registry(), o) | TypeError
        """);
  }
}
