package dev.esops.script.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.Limit;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class TextBuiltinsTest {
  @TestFactory
  List<DynamicTest> strings() {
    return ScriptTable.of(
        """
        es1 | "a undefined b".split(void 0).length | 2
        es3+ | "a undefined b".split(void 0).length | 1
        es1 | "a,b,c".split(",", 2).length | 3
        es3+ | "a,b,c".split(",", 2).length | 2
        es1+ | "".split("").length + "," + "".split(",").length + "," + ",".split(",").length | 0,1,2
        es1 | "abc".substring(1, void 0) | a
        es3+ | "abc".substring(1, void 0) | bc
        es1+ | "abcabc".lastIndexOf("bc", NaN) + "," + "abcabc".lastIndexOf("bc", 3) | 4,1
        es1 | typeof "".substr | undefined
        es3+ | "abcdef".substr(-4, 2) | cd
        es5 | "".substr.call(null, 1) | ull
        es2019+ | "".substr.call(null, 1) | TypeError
        es5+ | "".slice.call(null, 1) | TypeError
        es3+ | "abc".replace("b", "[$`$&$'$$$1$]") | a[abc$$1$]c
        es3+ | "abc".match("b.") | bc
        es3+ | "abc".search("b.") | 1
        es5 | typeof "".codePointAt + typeof "".bold + typeof String.raw | undefinedundefinedundefined
        es2019+ | [String.fromCodePoint(0x1F600).codePointAt(0), "a".codePointAt(1)] | 128512,
        es2019+ | String.fromCodePoint(0x110000) | RangeError
        es2019+ | String.raw({raw: "abc"}, 1, 2, 3) | a1b2c
        es2019+ | [String.fromCharCode(0xE9).normalize("NFD").length, String.fromCharCode(0xFB01).normalize("NFKC")] | 2,fi
        es2019+ | "a".normalize("nfc") | RangeError
        es2019+ | "a".link('"') + "b".bold() | <a href="&quot;">a</a><b>b</b>
        es2019 | typeof "".isWellFormed | undefined
        es2025 | var s = String.fromCharCode(0xD800); [s.isWellFormed(), s.toWellFormed().charCodeAt(0)] | false,65533
        es2019+ | "abc".search({[Symbol.search]: s => s + "!"}) | abc!
        es2019+ | "abc".includes({[Symbol.match]: true}) | TypeError
        es5 | "\\u180Ea\\uFEFF".trim().length | 1
        es2019+ | "\\u180Ea\\uFEFF".trim().length | 2
        """);
  }

  @TestFactory
  List<DynamicTest> caseAndOrder() {
    return ScriptTable.of(
        """
        es1 | escape("\\u00DF\\u00E9".toUpperCase()) | %DF%C9
        es3+ | escape("\\u00DF\\u00E9".toUpperCase()) | SS%C9
        es1 | escape("A\\u03A3".toLowerCase()) | a%u03C3
        es3+ | escape("A\\u03A3 A\\u03A3.B".toLowerCase()) | a%u03C2%20a%u03C3.b
        es1 es3 es5 | escape("\\uD801\\uDC00".toLowerCase()) | %uD801%uDC00
        es2019+ | escape("\\uD801\\uDC00".toLowerCase()) | %uD801%uDC28
        es3+ | ["o\\u0308".localeCompare("\\u00F6"), "a".localeCompare("c"), "a".localeCompare("Z")] + "" | 0,-1,-1
        """);
  }

  @TestFactory
  List<DynamicTest> numbers() {
    return ScriptTable.of(
        """
        es3 es5 | (1).toFixed(21) | RangeError
        es3 es5 | (1).toPrecision(22) | RangeError
        es2019+ | (1).toPrecision(100).length | 101
        es3 es5 | (1).toFixed.call("1", -1) | RangeError
        es2019+ | (1).toFixed.call("1", -1) | TypeError
        es3+ | NaN.toFixed(-1) | RangeError
        es3+ | NaN.toExponential(-1) + Infinity.toPrecision(0) | NaNInfinity
        es5 | (0).toExponential(2) | 0e+0
        es3 es2019 es2025 | (0).toExponential(2) | 0.00e+0
        es3+ | (250).toPrecision(1) + " " + (-1e-7).toFixed(2) + " " + 1e21.toFixed(2) | 3e+2 -0.00 1e+21
        es1 | (1).toString(37) | RuntimeError
        es1 | parseInt("-019") + "," + parseInt("019", 10) | -1,19
        es3+ | parseInt("-019") | -19
        es1+ | parseInt("-0") | -0
        es1+ | parseInt("0x") + "," + parseInt("0x1f", 16) + "," + parseInt("0x1f", 17) | NaN,31,0
        es2025 | Number(2n ** 53n + 3n) | 9007199254740996
        es2025 | [BigInt.asIntN(8, 128n), BigInt.asUintN(8, -1n), BigInt.asIntN(2 ** 53 - 1, -1n)] + "" | -128,255,-1
        """);
  }

  @TestFactory
  List<DynamicTest> math() {
    return ScriptTable.of(
        """
        es1 | Math.max(1, 2, 3) + "," + Math.min(1) | 2,NaN
        es3+ | Math.max(1, 2, 3) + "," + Math.min(1) | 3,1
        es1+ | Math.min(0, -0) | -0
        es1+ | Math.round(-0.5) | -0
        es1+ | Math.round(0.49999999999999994) + "," + Math.round(4503599627370497) | 0,4503599627370497
        es1+ | Math.pow(-1, Infinity) + "," + (Math.exp(1) == Math.E) | NaN,true
        es2019+ | var off = 0; for (var i = -1074; i < 1024; i++) off += Math.log2(2 ** i) !== i; off | 0
        es2019+ | Math.hypot(NaN, 1, -Infinity) + "," + Math.hypot(-3) | Infinity,3
        es2025 | [65519.99, 65520, 2 ** -25, 1.337].map(x => Math.f16round(x)) + "" | 65504,Infinity,0,1.3369140625
        """);
  }

  @TestFactory
  List<DynamicTest> escapes() {
    return ScriptTable.of(
        """
        es1+ | escape("a b+\\u0100") + unescape("%41%u0042%u00%4") | a%20b+%u0100AB%u00%4
        es3+ | encodeURI("/\\uD83D\\uDE00#") + encodeURIComponent("/") | /%F0%9F%98%80#%2F
        es3+ | decodeURI("%2f%41") + decodeURIComponent("%2f") | %2fA/
        es3+ | encodeURI("\\uDC00") | URIError
        es3+ | decodeURI("%C0%80") | URIError
        es3+ | decodeURI("%ED%A0%80") | URIError
        es3+ | decodeURI("%F4%90%80%80") | URIError
        """);
  }

  @TestFactory
  List<DynamicTest> json() {
    return ScriptTable.of(
        """
        es5 | escape(JSON.stringify("\\uD800")) | %22%uD800%22
        es2019+ | JSON.stringify("\\uD800") | "\\ud800"
        es5+ | JSON.stringify({a: [[], {b: void 0}]}, null, "-").split("\\n") + "" | {,-"a": [,--[],,--{},-],}
        es5+ | var a = []; a[0] = {a: a}; JSON.stringify(a) | TypeError
        es5+ | var a = []; JSON.stringify([a, a]) | [[],[]]
        es5+ | Object.keys(JSON.parse('{"__proto__": 1}')) + "" | __proto__
        es5+ | JSON.parse("-0") | -0
        es5+ | JSON.parse("01") | SyntaxError
        es5+ | JSON.parse("[1,]") | SyntaxError
        """);
  }

  @Test
  void jsonWritesJavaValues() {
    Script script = Script.compile(Edition.of("es5"), "JSON.stringify(data)");
    Object data = Map.of("list", List.of(1, "a", Instant.EPOCH));
    assertEquals(
        "{\"list\":[1,\"a\",\"1970-01-01T00:00:00.000Z\"]}", script.evaluate(Map.of("data", data)));
  }

  @TestFactory
  List<DynamicTest> limits() {
    Settings small =
        Settings.DEFAULT.withLimit(Limit.WORK, 2_000_000).withLimit(Limit.STRING_LENGTH, 1_000_000);
    return ScriptTable.of(
        small,
        """
        es2025 | JSON.parse("[".repeat(1e5)) | Limit
        es2025 | JSON.parse("[".repeat(200) + "]".repeat(200)).length | 1
        es2025 | var a = []; for (var i = 0; i < 1e4; i++) a = [a]; JSON.stringify(a) | RangeError
        es2025 | JSON.stringify(Array(4e9)) | Limit
        es2025 | JSON.stringify({}, Array(4e9)) | Limit
        es2025 | JSON.parse("[1,2]", function () { this[1] = [1, 2]; }) | RangeError
        es2025 | "ab".repeat(2 ** 40) | Limit
        es2025 | "".repeat(2 ** 40).length | 0
        es2025 | "a".padEnd(2 ** 53) | Limit
        es2025 | "a".repeat(1e6).indexOf("a".repeat(5e5) + "b") | Limit
        es2025 | "a".repeat(1e6).lastIndexOf("a".repeat(5e5) + "b") | Limit
        es2025 | "a".repeat(1e4).replace("a", "$'".repeat(1e4)) | Limit
        es2025 | "\\u0301\\u0316".repeat(1e5).localeCompare("a") | Limit
        es2025 | BigInt.asUintN(2 ** 53 - 1, -1n) | Limit
        """);
  }

  @TestFactory
  List<DynamicTest> allocation() {
    return ScriptTable.of(
        Settings.DEFAULT.withLimit(Limit.ALLOCATION, 1_000_000),
        """
        es2025 | "a".repeat(1e5).length | 100000
        es2025 | "a".repeat(1e5).split("") | Limit
        es2025 | JSON.parse("[" + "{},".repeat(5e4) + "1]") | Limit
        es2025 | var s = "a".repeat(1e5), o = {toJSON: () => JSON.stringify([s, o])}; JSON.stringify(o) | Limit
        """);
  }
}
