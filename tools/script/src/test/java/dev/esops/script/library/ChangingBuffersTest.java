package dev.esops.script.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.internal.ByteRange;
import dev.esops.script.Script;
import dev.esops.script.ways.Way;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Buffers that are resized, transferred or detached, and their views. */
class ChangingBuffersTest {
  /** Before ES2024, only a host can do this. */
  private static final JsFunction DETACH =
      JsFunction.of(
          "detach",
          (ops, self, arguments) -> {
            ((ByteRange) arguments.at(0)).block.detach();
            return JsValue.UNDEFINED;
          });

  /** Four bytes, a view that tracks them, one of the middle two, and an argument that resizes. */
  private static final String RESIZABLE =
      """
      var b = new ArrayBuffer(4, {maxByteLength: 8}), a = new Uint8Array(b), mid = new Uint8Array(b, 1, 2);
      a.set([1, 2, 3, 4]);
      var resizing = (size, value) => ({valueOf() { b.resize(size); return value }});
      """;

  @TestFactory
  List<DynamicTest> resizing() {
    return ScriptTable.bothWays(
        RESIZABLE,
        Map.of(),
        """
        es2024+ | [b.resizable, b.maxByteLength, new ArrayBuffer(3).resizable, new ArrayBuffer(3).maxByteLength] | true,8,false,3
        es2024+ | b.resize(3); b.resize(6); [a, mid].join(' ') | 1,2,3,0,0,0 2,3
        es2024+ | b.resize(9) | RangeError
        es2024+ | new ArrayBuffer(1).resize(1) | TypeError
        es2024+ | new ArrayBuffer(2, {maxByteLength: 1}) | RangeError
        es2024+ | b.resize(2); [mid.length, mid.byteLength, mid.byteOffset, mid[0], 0 in mid, Object.keys(mid).length] | 0,0,0,,false,0
        es2024+ | b.resize(2); mid[0] = 9; b.resize(3); mid | 2,0
        es2024+ | b.resize(2); mid.at(0) | TypeError
        es2024+ | b.resize(2); [].includes.call(mid, undefined) | false
        es2024+ | var w = new Uint16Array(b, 2); b.resize(7); [w.length, w.byteLength] | 2,4
        es2024+ | var v = new DataView(b, 2); b.resize(5); [v.byteLength, v.getInt8(2)] | 3,0
        es2024+ | var v = new DataView(b, 2); b.resize(1); v.byteLength | TypeError
        es2024+ | new DataView(b).setInt16(2, resizing(3, 1)) | RangeError
        es2024+ | new DataView(b, 0, resizing(1, 2)) | RangeError
        es2024+ | var s = a.subarray(1), t = a.subarray(1, 4); b.resize(6); [s.length, t.length] | 5,3
        es2024+ | var seen = []; a.forEach(x => { seen.push(x); b.resize(2) }); seen | 1,2,,
        es2024+ | var seen = []; [].forEach.call(a, x => { seen.push(x); b.resize(2) }); seen | 1,2
        es2024+ | var seen = []; for (var x of a) { seen.push(x); b.resize(5) } seen | 1,2,3,4,0
        es2024+ | for (var x of mid) b.resize(2) | TypeError
        es2024+ | a.includes(undefined, resizing(2, 0)) | true
        es2024+ | a.indexOf(undefined, resizing(2, 0)) | -1
        es2024+ | a.map(x => (b.resize(2), x + 1)) | 2,3,0,0
        es2024+ | a.fill(resizing(6, 7)) | 7,7,7,7,0,0
        es2024+ | a.fill(7, resizing(2, 1)) | 1,7
        es2024+ | a.slice(resizing(2, 1)) | 2,0,0
        es2024+ | a.slice(resizing(1, 3)) | 0
        es2024+ | new Uint8Array(b.slice(resizing(2, 1))) | 2,0,0
        es2024+ | a.with(0, resizing(2, 9)) | 9,2,0,0
        es2024+ | a.with(5, resizing(6, 9)) | 1,2,3,4
        es2024+ | a.sort((x, y) => (b.resize(2), y - x)) | 4,3
        es2024+ | a.set([7, resizing(1, 8), 9]); a | 7
        es2024+ | a.copyWithin(0, resizing(3, 1)) | 2,3,3
        es2024 es2025 | a.copyWithin(1, resizing(3, 0)) | 1,2,3
        es2026 | a.copyWithin(1, resizing(3, 0)) | 1,1,2
        es2024 | Reflect.preventExtensions(mid) | true
        es2025+ | Reflect.preventExtensions(mid) | false
        es2025+ | Object.preventExtensions(a) | TypeError
        es2026 | a.toBase64({get alphabet() { b.resize(1) }}) | AQ==
        es2026 | mid.setFromBase64('AQ==', {get alphabet() { b.resize(1) }}) | TypeError
        es2024+ | var c = b.transfer(); [b.detached, b.byteLength, b.maxByteLength, a.length, c.maxByteLength, new Uint8Array(c)] | true,0,0,0,8,1,2,3,4
        es2024+ | var c = b.transferToFixedLength(9); [c.resizable, new Uint8Array(c)] | false,1,2,3,4,0,0,0,0,0
        es2024+ | b.resize(2); new Uint8Array(b.transfer(4)) | 1,2,0,0
        es2024+ | try { b.transfer(9) } catch (e) { e.name + b.detached } | RangeErrorfalse
        es2024+ | b.transfer(); b.transfer() | TypeError
        """);
  }

  @TestFactory
  List<DynamicTest> detaching() {
    return ScriptTable.bothWays(
        """
        var a = Uint8Array.of(2, 1), b = a.buffer;
        var detaching = value => ({valueOf() { detach(b); return value }});
        """,
        Map.of("detach", DETACH),
        """
        es2015+ | detach(b); [a.length, a.byteLength, a.byteOffset] | 0,0,0
        es2015+ | detach(b); a.join() | TypeError
        es2015+ | a.slice(detaching(0)) | TypeError
        es2015+ | a.copyWithin(1, detaching(0)) | TypeError
        es2015+ | new DataView(b).getInt8(detaching(0)) | TypeError
        es2015 es2020 | detach(b); a[0] | TypeError
        es2015 es2020 | detach(b); 5 in a | TypeError
        es2015 es2020 | a[0] = detaching(1) | TypeError
        es2015 es2020 | detach(b); for (var k in a); | TypeError
        es2015 es2020 | detach(b); b.byteLength | TypeError
        es2015 es2020 | detach(b); Reflect.ownKeys(a) | 0,1
        es2021 es2026 | a[0] = detaching(1); [a[0], 0 in a, b.byteLength, Reflect.ownKeys(a).length] | ,false,0,0
        es2016 | var keys = a.keys(); detach(b); [...keys] | 0,1
        es2017 | var keys = a.keys(); detach(b); [...keys] | TypeError
        es2017 | new Uint8Array(b, 0, detaching(1)).length | 0
        es2018 | new Uint8Array(b, 0, detaching(1)).length | TypeError
        es2017 | a.fill(0, detaching(2)).length | 0
        es2018 | a.fill(0, detaching(2)).length | TypeError
        es2018 | typeof new DataView(b, 0, detaching(1)) | object
        es2019 | typeof new DataView(b, 0, detaching(1)) | TypeError
        es2022 | a.set([detaching(1)]) | TypeError
        es2023 | a.set([detaching(1)]) | undefined
        es2022 | a.sort(() => detach(b)).length | TypeError
        es2023 | a.sort(() => detach(b)).length | 0
        es2023 | a.constructor = {[Symbol.species]: function (b, at, n) { return new Uint8Array(n) }}; detach(b); a.subarray().length | 2
        es2024 | a.constructor = {[Symbol.species]: function (b, at, n) { return new Uint8Array(n) }}; detach(b); a.subarray().length | 0
        """);
  }

  @Test
  void hotCodeSeesEveryChangeOfSize() {
    String source =
        RESIZABLE
            + """
            var out = [], v = new DataView(b, 1, 2), w = new Int16Array(b, 2);
            for (var i = 0; i < 3000; i++) {
              if (i > 2000 && i < 2900) b.resize(i * 7 % 9);
              if (i == 2900) b.transfer();
              a[i % 5] = i; mid[1]++; w[0]--;
              out.push(a[i % 7], mid[1], w[0], a.length, mid.length, w.byteLength, b.byteLength);
              try { out.push(v.byteLength) } catch (e) { out.push(e.name) }
            }
            out.join()
            """;
    assertEquals(
        Script.compile(Way.STEPWISE.of("es2025"), source).evaluate(),
        Script.compile(Way.FAST.of("es2025"), source).evaluate());
  }

  @Test
  void growingAByteAtATimeTakesLinearWorkAndNoRoomForTheMaximum() {
    String source =
        "var b = new ArrayBuffer(1e7, {maxByteLength: 2e9});"
            + "for (var i = 1; i <= 1e4; i++) b.resize(1e7 + i); b.byteLength";
    assertEquals(
        10_010_000, Script.compile(Edition.newest(), source).evaluate(Map.of(), int.class));
  }

  @Test
  void javaGetsTheBytesThatThereAreNow() {
    assertArrayEquals(new byte[] {1, 2, 3}, bytes("b.resize(3); b"));
    assertArrayEquals(new byte[] {1, 2, 3, 4, 0}, bytes("b.resize(5); a"));
    assertArrayEquals(new byte[0], bytes("b.resize(0); mid"));
    assertArrayEquals(new byte[0], bytes("b.transfer(); mid"));
    assertArrayEquals(new byte[2], bytes("new SharedArrayBuffer(2)"));
  }

  @Test
  void transferringJavasBufferLeavesTheOriginalAlone() {
    ByteBuffer given = ByteBuffer.wrap(new byte[] {1, 2});
    Script script = Script.compile(Edition.newest(), "new Uint8Array(b.transfer())[0] = 9; b");
    assertEquals(ByteBuffer.allocate(0), script.evaluate(Map.of("b", given)));
    assertEquals(ByteBuffer.wrap(new byte[] {1, 2}), given);
  }

  private static byte[] bytes(String source) {
    return Script.compile(Edition.newest(), RESIZABLE + source).evaluate(Map.of(), byte[].class);
  }
}
