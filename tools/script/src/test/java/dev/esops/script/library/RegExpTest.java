package dev.esops.script.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.Settings;
import dev.esops.common.Library;
import dev.esops.common.LibraryRule;
import dev.esops.common.NumericGrammar;
import dev.esops.internal.printing.Likeness;
import dev.esops.script.Script;
import dev.esops.script.SyntaxException;
import dev.esops.spi.Dialect;
import dev.esops.spi.Realm;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** RegExp, its literals, and the methods of strings that take one. */
class RegExpTest {
  private static final Edition LATEST = Edition.of("es2025");

  private static JsValue run(Edition edition, String source) {
    return Script.compile(edition, source).run(edition.withNewRealm());
  }

  @TestFactory
  List<DynamicTest> literals() {
    return ScriptTable.of(
        """
        es1 | typeof RegExp | undefined
        es1 | /a/ | SyntaxError
        es3 | function f() { return /a/ } f() === f() | true
        es5+ | function f() { return /a/ } f() === f() | false
        es3+ | /a/ === /a/ | false
        es3 | function f() { return /a/g.test("a") } [f(), f(), f()] | true,false,true
        es5+ | function f() { return /a/g.test("a") } [f(), f(), f()] | true,true,true
        es3 | if (0) /(/; 1 | 1
        es3 | try { /(/ } catch (e) { e.name + "!" } | SyntaxError!
        es5+ | if (0) /(/; 1 | SyntaxError
        es5+ | if (0) /a/gg; 1 | SyntaxError
        es3 es5 | /a/y | SyntaxError
        es3+ | RegExp = null; /a/.test("a") | true
        """);
  }

  @TestFactory
  List<DynamicTest> objects() {
    return ScriptTable.of(
        """
        es3 es2019 es2025 | Object.prototype.toString.call(RegExp.prototype) | [object Object]
        es5 | Object.prototype.toString.call(RegExp.prototype) | [object RegExp]
        es5 | RegExp.prototype.test("a") + "" + RegExp.prototype | true/(?:)/
        es3 es2019 es2025 | RegExp.prototype.exec("a") | TypeError
        es2019+ | RegExp.prototype.source + RegExp.prototype.global | (?:)undefined
        es3 es5 | /a/.hasOwnProperty("source") | true
        es5 | Object.getOwnPropertyNames(/a/) | source,global,ignoreCase,multiline,lastIndex
        es2019+ | Object.getOwnPropertyNames(/a/) | lastIndex
        es3+ | var r = /a/; r.global = true; delete r.lastIndex; [r.global, r.lastIndex] | false,0
        es3 es5 | new RegExp(/a/, "g") | TypeError
        es2019+ | new RegExp(/a/i, "g") | /a/g
        es3+ | var r = /a/; [RegExp(r) === r, new RegExp(r) === r] | true,false
        es3+ | new RegExp("/[/]\\n", "mig") | /\\/[/]\\n/gim
        es3+ | new RegExp("(") | SyntaxError
        es3 es5 | /a/g.flags + typeof /a/.compile | undefinedundefined
        es2019+ | /a/g.compile("b", "i") | /b/i
        es2019 | [/a/.dotAll, /a/.hasIndices, /a/.unicodeSets, typeof RegExp.escape] | false,,,undefined
        es2025 | RegExp.escape("a.b -\\n") | \\x61\\.b\\x20\\x2d\\n
        es3+ | /(a)/.test("a"); RegExp.$1 === "a" | true
        es2019+ | class R extends RegExp { exec() { return null } } [new R("a").test("a"), "a".replace(new R("a"), "b")] | false,a
        """);
  }

  @TestFactory
  List<DynamicTest> lastIndexAndResults() {
    return ScriptTable.of(
        """
        es3 es5 | var r = /a/; r.lastIndex = 3; r.test("b"); r.lastIndex | 0
        es2019+ | var r = /a/; r.lastIndex = 3; r.test("b"); r.lastIndex | 3
        es3 es5 | var r = /a/g; r.lastIndex = -1; r.test("a") | false
        es2019+ | var r = /a/g; r.lastIndex = -1; r.test("a") | true
        es5+ | Object.freeze(/a/g).test("a") | TypeError
        es5 | Object.keys(/(a)/.exec("a")) | 0,1,index,input
        es2019+ | Object.keys(/(a)/.exec("a")) | 0,1,index,input,groups
        es2025 | var m = /(?<x>b)(c)?/d.exec("ab"); [m.indices, m.indices.groups.x, m.groups.x].join(";") | 1,2,1,2,;1,2;b
        es3 es5 | var r = /a/; r.exec = function () { return null }; [r.test("a"), "a".search(r)] | true,0
        es2019+ | var r = /a/; r.exec = function () { return null }; [r.test("a"), "a".search(r)] | false,-1
        es2019 | var r = /a/; Object.defineProperty(r, "flags", {value: ""}); Object.defineProperty(r, "global", {get() { throw new RangeError() }}); "a".match(r) | RangeError
        es2025 | var r = /a/; Object.defineProperty(r, "flags", {value: ""}); Object.defineProperty(r, "global", {get() { throw new RangeError() }}); "a".match(r) | a
        """);
  }

  @TestFactory
  List<DynamicTest> methodsOfStrings() {
    return ScriptTable.of(
        """
        es3+ | "a1b22".match(/\\d+/g) | 1,22
        es3+ | "a b".replace(/\\b/g, "-") | -a- -b-
        es3+ | "abc".replace(/(b)/, "[$1$10$2$01$0$$$`$'$<x>]") | a[bb0$2b$0$ac$<x>]c
        es3+ | "abab".replace(/(x)?b/g, function (m, x, at, s) { return x + m + at + s.length }) | aundefinedb14aundefinedb34
        es3+ | "a1b2c".split(/(\\d)/, 4) | a,1,b,2
        es3+ | ["".split(/a/).length, "".split(/a*/).length, "ab".split(/a*?/)] | 1,0,a,b
        es2019+ | "2024-06".replace(/(?<y>\\d+)-(?<m>\\d+)/, "$<m>/$<y>$<z>") | 06/2024
        es2019+ | "a".includes(/a/) | TypeError
        es2019 | typeof "".matchAll + typeof "".replaceAll | undefinedundefined
        es2025 | [..."a1b2".matchAll(/\\d/g)].map(m => m.index) | 1,3
        es2025 | "a".matchAll(/a/) | TypeError
        es2025 | "a".replaceAll(/a/, "") | TypeError
        es2025 | "a.a".replaceAll(".", "$&$&") + "ab".replaceAll("", "-") | a..a-a-b-
        """);
  }

  @TestFactory
  List<DynamicTest> methodsAreFoundWhereTheyAre() {
    return ScriptTable.of(
        """
        es3+ | var r = /a/; r.test = function () { return 1 }; r.test("a") | 1
        es3+ | RegExp.prototype.test = function () { return 1 }; /a/.test("a") | 1
        es2019+ | var m = new Map(); m.get = () => 1; m.get(0) | 1
        es2019+ | var s = new Set([1]); Object.setPrototypeOf(s, Map.prototype); s.has(1) | TypeError
        es2019+ | class M extends Map { has() { return 1 } } new M().has(0) | 1
        """);
  }

  /** A property of its own sends a regular expression through every step of the protocol. */
  @Test
  void theDirectWayGivesWhatTheProtocolGives() {
    String script =
        """
        const sources = ["", "a", "a*", "a*?", "(a)|(?<n>b)", "\\\\b", "^", "$", "(?=b)", ".", "(?<=a)b?"];
        const subjects = ["", "a", "aab", "b ab\\na", "\\u{1F600}a\\u{1F600}"];
        const uses = [
          (r, s) => r.test(s), (r, s) => s.match(r), (r, s) => s.search(r),
          (r, s) => s.split(r), (r, s) => s.split(r, 2), (r, s) => [...r[Symbol.matchAll](s)],
          (r, s) => s.replace(r, "-"), (r, s) => s.replace(r, "[$`$1$<n>$']"),
          (r, s) => s.replace(r, (...all) => JSON.stringify([all, r.lastIndex++]))];
        const differences = [];
        let compared = 0;
        for (const source of sources) for (const flags of ["", "g", "y", "gy", "gmu"])
          for (const subject of subjects) for (const use of uses) for (const start of [0, 2]) {
            const [direct, stepwise] = [{}, {own: 1}].map(extra => {
              const r = Object.assign(new RegExp(source, flags), extra, {lastIndex: start});
              return JSON.stringify([use(r, subject), r.lastIndex]);
            });
            compared++;
            if (direct !== stepwise) differences.push([source, flags, subject, use, direct, stepwise]);
          }
        compared + ":" + differences.join("\\n")
        """;
    assertEquals(JsValue.of("4950:"), run(LATEST, script));
  }

  /** No bundled edition has these rules, which are those of 2015 and 2016. */
  @Test
  void theFirstEditionsWithSymbolsReadFlagsAsProperties() {
    Library library =
        Library.asOf(
            2016,
            NumericGrammar.UNICODE_SPACES,
            Set.of(
                LibraryRule.UNCOERCED_THIS,
                LibraryRule.EXEC_READS_FLAG_PROPERTIES,
                LibraryRule.REGEXP_GETTERS_REFUSE_PROTOTYPE));
    Edition older =
        Edition.of(
            new Dialect("older", "es2019") {
              @Override
              public Realm newRealm(Settings settings) {
                return library.newRealm(settings);
              }
            });
    String sticky = "Object.defineProperty(/b/, 'sticky', {value: true}).test('ab')";
    assertEquals(JsValue.FALSE, run(older, sticky));
    assertEquals(JsValue.TRUE, run(LATEST, sticky));
    assertThrows(JsException.class, () -> run(older, "RegExp.prototype.source"));
  }

  @Test
  void aBadLiteralIsReportedAtItsPlace() {
    SyntaxException error =
        assertThrows(SyntaxException.class, () -> Script.compile(LATEST, "1;\n  /a{2,1}/"));
    assertEquals(List.of(2, 3), List.of(error.line(), error.column()));
  }

  @Test
  void printsAsItsLiteralAndComparesBySourceAndFlags() {
    assertEquals("[/a\\/\\d/gi]", run(LATEST, "[new RegExp('a/\\\\d', 'ig')]").toString());
    JsValue older = run(Edition.of("es5"), "/a/g");
    assertTrue(Likeness.alike(older, run(LATEST, "/a/g")));
    assertFalse(Likeness.alike(older, run(LATEST, "/a/")));
    assertFalse(Likeness.alike(older, run(LATEST, "/b/g")));
    String long1 = "new RegExp('a'.repeat(600) + 1)";
    assertFalse(Likeness.alike(run(LATEST, long1), run(LATEST, long1.replace("+ 1", "+ 2"))));
  }
}
