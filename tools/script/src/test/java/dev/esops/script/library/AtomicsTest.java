package dev.esops.script.library;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** SharedArrayBuffer and Atomics, for one agent that cannot block. */
class AtomicsTest {
  @TestFactory
  List<DynamicTest> results() {
    return ScriptTable.bothWays(
        "var b = new SharedArrayBuffer(8), a = new Int32Array(b), u = new Uint8Array(b);",
        Map.of(),
        """
        es2017 es2026 | u[1] = 7; var c = b.slice(1, 3); [c, b instanceof ArrayBuffer, new Uint8Array(c)] | [object SharedArrayBuffer],false,7,0
        es2017 es2026 | ArrayBuffer.prototype.slice.call(b) | TypeError
        es2017 es2022 es2026 | new Int8Array(a).buffer | [object ArrayBuffer]
        es2023 | new SharedArrayBuffer(1, {maxByteLength: 2}).growable | undefined
        es2024+ | var g = new SharedArrayBuffer(1, {maxByteLength: 3}), v = new Int8Array(g); g.grow(2); [g.growable, g.maxByteLength, v.length] | true,3,2
        es2024+ | new SharedArrayBuffer(1, {maxByteLength: 3}).grow(0) | RangeError
        es2017 es2026 | [Atomics.add(u, 0, 250), Atomics.add(u, 0, 10), Atomics.sub(u, 0, 5), Atomics.and(u, 0, 6), Atomics.or(u, 0, 3), Atomics.xor(u, 0, 2), Atomics.exchange(u, 0, -2), Atomics.load(u, 0)] | 0,250,4,255,6,7,5,254
        es2017 es2026 | u[0] = 255; [Atomics.compareExchange(u, 0, 1, 2), Atomics.compareExchange(u, 0, -1, 3), u[0]] | 255,255,3
        es2017 es2026 | [Atomics.store(u, 0, '300.9'), u[0]] | 300,44
        es2019 | Atomics.store(a, 0, -0) | -0
        es2020 | Atomics.store(a, 0, -0) | 0
        es2020 es2026 | var n = new BigUint64Array(b); Atomics.sub(n, 0, 1n); Atomics.compareExchange(n, 0, -1n, 5n) + ',' + n | 18446744073709551615,5
        es2017 es2026 | Atomics.load(a, 2) | RangeError
        es2017 es2026 | Atomics.load(new Float32Array(b), 0) | TypeError
        es2017 es2026 | Atomics.load(new Uint8ClampedArray(b), 0) | TypeError
        es2020 | Atomics.load(Int8Array.of(3), 0) | TypeError
        es2021 | Atomics.load(Int8Array.of(3), 0) | 3
        es2024+ | var r = new ArrayBuffer(8, {maxByteLength: 8}); Atomics.store(new Int32Array(r), 1, {valueOf() { r.resize(6) }}) | RangeError
        es2019 | [1, 3, 4, 8].map(Atomics.isLockFree) | true,false,true,false
        es2020 | [1, 3, 4, 8].map(Atomics.isLockFree) | true,false,true,true
        es2017 es2026 | var seen = ''; try { Atomics.wait(a, 0, 0, {valueOf() { seen = 'read '; return 1e9 }}) } catch (e) { seen + e.name } | read TypeError
        es2018 | [Atomics.wake(a, 0), typeof Atomics.notify] | 0,undefined
        es2019 | [Atomics.notify(a, 0), typeof Atomics.wake] | 0,undefined
        es2019 es2026 | Atomics.notify(u, 0) | TypeError
        """);
  }
}
