package dev.esops.script.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.Operations;
import dev.esops.script.Script;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** {@code RegExp.$1} and its kin. The results are V8's. */
class LastMatchTest {
  @TestFactory
  List<DynamicTest> results() {
    return ScriptTable.bothWays(
        "var R = RegExp;"
            + "function all() { return [R.input, R.leftContext, R.lastMatch, R.rightContext, R.lastParen, R.$1, R.$2] }",
        Map.of(),
        """
        es3 es2026 | all() | ,,,,,,
        es3 es2026 | /(b)(x)?/.test('abc'); all() | abc,a,b,c,,b,
        es3 es2026 | /(b)(c)/.exec('abcd'); [R.$_, R['$`'], R['$&'], R["$'"], R['$+'], R.$9] | abcd,a,bc,d,c,
        es3 es2026 | /b/.test('abc'); /(x)/.test('y'); 'y'.replace(/x/g, ''); 'y'.replace('y', ''); all() | abc,a,b,c,,,
        es3 es2026 | var r = /(.)/g; r.test('abc'); r.test('abc'); all() | abc,a,b,c,b,b,
        es3 es2026 | 'a1b2c'.match(/([0-9])/g); all() | a1b2c,a1b,2,c,2,2,
        es3 es2026 | 'a1b2c'.search(/([0-9])/g); all() | a1b2c,a,1,b2c,1,1,
        es3 es2026 | 'a1b2c'.replace(/([0-9])/, ''); all() | a1b2c,a,1,b2c,1,1,
        es3 es2026 | 'a1b2c'.split(/([0-9])/); all() | a1b2c,a1b,2,c,2,2,
        es3 es2026 | /a/.test('a'); ''.split(/()/); all() | ,,,,,,
        es3 es2026 | 'abc'.replace(/(.)/g, function () { return R.$1 }) | ccc
        es3 es2026 | 'abc'.replace(/(.)/g, function (c) { if (c == 'a') /(z)/.test('z') }); R.$1 | z
        es3 es2026 | /(b)/.test('abc'); R.input = 5; R.$1 = 'x'; typeof R.$_ + all() | string5,a,b,c,b,b,
        es5 es2026 | (function () { 'use strict'; R.lastMatch = 1; return Object.keys(R).length })() | 0
        es2015 es2026 | var r = /(a)/; r.test('a'); r.compile('b'); R.$1 | a
        es2015 es2026 | class S extends RegExp {} new S('(b)').test('abc'); S.$1 | b
        es2020 es2026 | 'a1b2'.matchAll(/([0-9])/g).next(); R.$1 | 1
        es2026 | var sum = 0; for (var i = 0; i < 3000; i++) if (/(.)$/.test(i)) sum += +R.$1; sum | 13500
        """);
  }

  @Test
  void eachRealmHasItsOwn() {
    Edition edition = Edition.newest();
    Script script = Script.compile(edition, "var before = RegExp.$1; /(a)/.test('a'); before");
    assertEquals("", script.evaluate());
    assertEquals("", script.evaluate());
    Operations kept = edition.withNewRealm();
    assertEquals("", edition.toString(script.run(kept)));
    assertEquals("a", edition.toString(script.run(kept)));
  }
}
