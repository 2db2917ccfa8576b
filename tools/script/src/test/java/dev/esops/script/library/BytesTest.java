package dev.esops.script.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Outcome;
import dev.esops.Settings;
import dev.esops.script.Script;
import dev.esops.script.ways.Way;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** ArrayBuffer, DataView and the typed arrays. */
class BytesTest {
  private static final Edition NEWEST = Edition.of("es2025");

  @TestFactory
  List<DynamicTest> results() {
    return ScriptTable.of(
        """
        es5 | typeof Uint8Array | undefined
        es2019 | typeof BigInt64Array + typeof Float16Array + typeof new Int8Array().at | undefinedundefinedundefined
        es2019+ | new Uint8Array([300, -1, 1.9, NaN, 2 ** 64 + 4096, '7']) | 44,255,1,0,0,7
        es2019+ | new Uint8ClampedArray([300, -1, 0.5, 1.5, NaN]) | 255,0,0,2,0
        es2019+ | new Uint8Array(new Uint16Array([0x102]).buffer) | 2,1
        es2019+ | var v = new DataView(new Uint8Array([0, 255, 254]).buffer, 1); [v.getInt16(0), v.getUint16(0, true)] | -2,65279
        es2019+ | new DataView(new ArrayBuffer(2)).getInt32(0) | RangeError
        es2019+ | new Int32Array(new ArrayBuffer(8), 1) | RangeError
        es2019+ | var a = new Uint8Array(4); a.subarray(1, 3).fill(7); a | 0,7,7,0
        es2019+ | var a = Uint8Array.of(1, 2, 3, 4); new Uint16Array(a.buffer).set(a.subarray(0, 2)); a | 1,0,2,0
        es2019+ | Float64Array.of(10, NaN, 9, -1).sort() | -1,9,10,NaN
        es2019+ | Int8Array.from('132').sort((a, b) => b - a) | 3,2,1
        es2019+ | var a = new Uint8Array(2); Object.defineProperty(a, 'length', {value: 1}); [a.length, a.join(''), [].join.call(a, '')] | 1,00,0
        es2019+ | Object.prototype[5] = Object.prototype['-0'] = 1; var a = new Uint8Array(1); [a[5], a['-0'], 5 in a] | ,,false
        es2019+ | var a = new Uint8Array(1); a[1.5] = a.NaN = a['01'] = 1; Object.keys(a) | 0,01
        es2019+ | var o = Object.create(new Uint8Array(1)); o.Infinity = 1; Object.keys(o).length | 0
        es2019 | 'use strict'; new Uint8Array(1)[1] = 1 | TypeError
        es2025 | 'use strict'; new Uint8Array(1)[1] = 1 | 1
        es2019 | Object.getOwnPropertyDescriptor(new Uint8Array(1), 0).configurable | false
        es2025 | Object.getOwnPropertyDescriptor(new Uint8Array(1), 0).configurable | true
        es2019 | var a = new Uint8Array(1); Object.create(a)[0] = 5; a | 5
        es2025 | var a = new Uint8Array(1); Object.create(a)[0] = 5; a | 0
        es2019 | var a = new Uint8Array(1); a.buffer.constructor = 1; new Uint8Array(a) | TypeError
        es2025 | var a = new Uint8Array(1); a.buffer.constructor = 1; new Uint8Array(a) | 0
        es2019 | new ArrayBuffer(1, {maxByteLength: 2}).byteLength | 1
        es2025 | new ArrayBuffer(1, {maxByteLength: 2}).maxByteLength | 2
        es2025 | new ArrayBuffer(1).transfer(2).byteLength | 2
        es2025 | BigUint64Array.of(-1n, 1n).sort() | 1,18446744073709551615
        es2025 | new BigInt64Array(1)[0] = 1 | TypeError
        es2025 | Float16Array.of(1.337, 65519, 65520, 2 ** -25, 1.5 * 2 ** -24) | 1.3369140625,65504,Infinity,0,1.1920928955078125e-7
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      es2019 | new Uint8Array(1)[0] = 300                        | ToUint8
      es2025 | new Uint8Array(1)[0] = 300                        | ToUint8
      es2025 | new Int8Array(1)[0] = 300                         | ToInt8
      es2025 | new Uint8ClampedArray(1)[0] = 300                 | ToUint8Clamp
      es2025 | new BigInt64Array(1)[0] = 1n                      | ToBigInt64
      es2025 | new DataView(new ArrayBuffer(2)).setInt16(0, 1e5) | ToInt16
      es2025 | new ArrayBuffer(2)                                | ToIndex
      es2019 | new Uint8Array(1)[0]                              | CanonicalNumericIndexString
      """)
  void aTraceShowsTheConversion(String edition, String source, String operation) {
    List<String> called =
        Script.compile(Edition.of(edition), source).explain(Map.of()).trace().allCalls().stream()
            .map(call -> call.clause().operation())
            .toList();
    assertTrue(called.contains(operation), called::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Int8",
        "Uint8",
        "Uint8Clamped",
        "Int16",
        "Uint16",
        "Int32",
        "Uint32",
        "Float16",
        "Float32",
        "Float64"
      })
  void hotLoopsGiveWhatTheStepsDo(String type) {
    String source =
        """
        var a = new %sArray(8), seed = 1, out = [];
        for (var i = 0; i < 3000; i++) {
          seed = seed * 16807 %% 2147483647;
          var k = seed %% 11 - 1, x = (seed - 2 ** 30) * 2 ** (i %% 100 - 32);
          a[i %% 50 ? k : k + 0.5] = i %% 97 ? x : [NaN, -0, 1 / 0, '3', null][i %% 5];
          a[0]++;
          if (i == 2000) Object.defineProperty(Object.getPrototypeOf(a), 'length', {value: -1});
          if (i == 2500) Object.defineProperty(a, 'byteLength', {value: -2});
          out.push(a[k], a[-0], a.length, a.byteLength);
        }
        out.join()
        """
            .formatted(type);
    assertEquals(
        Script.compile(Way.STEPWISE.of("es2025"), source).evaluate(),
        Script.compile(NEWEST, source).evaluate());
  }

  @Test
  void theyPrintTheirContent() {
    assertEquals("Uint8Array [1, 2]", outcome("Uint8Array.of(1, 2)").get().toString());
    assertEquals("ArrayBuffer [255, 0]", outcome("Uint16Array.of(255).buffer").get().toString());
    assertEquals(
        "BigInt64Array [0n, 0n, 0n, 0n, 0n, 0n, 0n, 0n, 0n, 0n, … 999990 more]",
        outcome("new BigInt64Array(1e6)").get().toString());
  }

  @Test
  void outcomesCompareByContent() {
    assertTrue(agree("Uint8Array.of(1, 2)", "Uint8Array.of(0, 1, 2).subarray(1)"));
    assertFalse(agree("Uint8Array.of(1, 2)", "Uint8Array.of(1, 3)"));
    assertFalse(agree("Uint8Array.of(1, 2)", "Int8Array.of(1, 2)"));
    assertFalse(agree("Uint8Array.of(1).buffer", "Uint8Array.of(2).buffer"));
    assertFalse(agree("new Uint8Array(1)", "Object.assign(new Uint8Array(1), {a: 1})"));
  }

  @Test
  void javaBytesAreAnArrayThatCanBeCopied() {
    byte[] bytes = {-1, 2};
    assertEquals(
        "true -1 255,9",
        Script.compile(
                NEWEST, "var a = new Uint8Array(b); a[1] = 9; `${Array.isArray(b)} ${b[0]} ${a}`")
            .evaluate(Map.of("b", bytes)));
    assertEquals(2, bytes[1]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ALLOCATION | new ArrayBuffer(2e9)
      ALLOCATION | for (var all = [];;) all.push(new Float64Array(1e5))
      ALLOCATION | Object.keys(new Uint8Array(5e6))
      WORK       | var a = new Uint8Array(1e6); for (var i = 0; i < 1e3; i++) a.fill(1)
      WORK       | var a = new Uint8Array(1e6); for (var i = 0; i < 1e3; i++) a.set(a)
      WORK       | var a = new Uint8Array(1e6); for (var i = 0; i < 1e2; i++) a.reverse()
      ALLOCATION | new SharedArrayBuffer(2e9)
      ALLOCATION | new ArrayBuffer(1).transfer(2e9)
      ALLOCATION | for (var b = new ArrayBuffer(1, {maxByteLength: 2e9});;) b.resize(2 * b.byteLength)
      ALLOCATION | for (var b = new SharedArrayBuffer(0, {maxByteLength: 2e9});;) b.grow(b.byteLength + 1e5)
      WORK       | var b = new ArrayBuffer(2e6, {maxByteLength: 2e6}); for (var i = 0; i < 1e3; i++) b.resize(1e6), b.resize(2e6)
      WORK       | new Uint8Array(1e6).sort()
      WORK       | new Uint8Array(3e6).indexOf(1)
      """)
  void bulkCountsAgainstTheLimits(Limit limit, String source) {
    Settings settings =
        Settings.DEFAULT.withLimit(Limit.WORK, 2_000_000).withLimit(Limit.ALLOCATION, 20_000_000);
    Script script = Script.compile(NEWEST.with(settings), source);
    assertEquals(limit, assertThrows(LimitException.class, script::evaluate).limit().orElseThrow());
  }

  private static boolean agree(String first, String second) {
    return outcome(first).agreesWith(outcome(second));
  }

  private static Outcome<JsValue> outcome(String source) {
    return Outcome.of(() -> Script.compile(NEWEST, source).run(NEWEST.withNewRealm()));
  }
}
