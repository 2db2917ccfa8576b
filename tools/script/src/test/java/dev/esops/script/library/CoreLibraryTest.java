package dev.esops.script.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Outcome;
import dev.esops.script.Script;
import dev.esops.trace.Trace;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Objects, functions, arrays, errors and collections, where test262 does not reach or editions
 * differ.
 */
class CoreLibraryTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      es3 es5       | function f(a) { return a } (function () { return f.apply(null, arguments) })(7) | 7
      es3           | var s = new String('ab'); Array.prototype.pop.call(s); s.length                | 2
      es5           | Array.prototype.pop.call(new String('ab'))                                      | TypeError
      es3 es5       | [1, 2, 3].splice(1).length                                                      | 0
      es1 es2025    | var a = new Array(); a[4e9] = 1; a.length                                       | 4000000001
      es1 es2025    | var a = new Array(); a[4e9] = 1; a[1] = 2; a.length = 2; a.length = 4e9 + 1; a[4e9] | undefined
      es5 es2025    | var a = []; a[5000] = 1; for (var i = 0; i < 5000; i++) a[i] = 0; a[5000]++; a[5000] + Object.keys(a).pop() | "25000"
      es1 es2025    | var a = new Array(1, 2); a[1] = a; a + ''                                       | "1,"
      es3 es2025    | [3, , undefined, 10, 2].sort().join() + (4 in [3, , undefined, 10, 2].sort())   | "10,2,3,,false"
      es3 es2025    | var a = [], n = 0; while (a.length < 99) a.push(a.length); a.sort(function () { return n++ % 3 - 1 }).length | 99
      es5 es2025    | delete Math.PI; delete Math.abs; typeof Math.abs + Object.getOwnPropertyNames(Math).indexOf('abs') | "undefined-1"
      es5 es2025    | Object.freeze(Math); Math.abs = 1; Math.abs(-1)                                 | 1
      es2019 es2025 | var v = [].values; Array.prototype.values = 0; [][Symbol.iterator] === v         | true
      es2019 es2025 | var s = new Set([1, 2]), r = ''; s.forEach(x => { r += x; s.clear(); if (x < 4) s.add(x + 2) }); r | "135"
      es2019 es2025 | 1 / new Map([[-0, 0]]).keys().next().value                                      | Infinity
      es2019        | var i = {next: () => ({}), get return() { throw new RangeError() }}; for (var x of {[Symbol.iterator]: () => i}) null.x | RangeError
      es2025        | var i = {next: () => ({}), get return() { throw new RangeError() }}; for (var x of {[Symbol.iterator]: () => i}) null.x | TypeError
      es2019        | new Error('m', {cause: 1}).cause                                                | undefined
      es2025        | new Error('m', {cause: 1}).cause                                                | 1
      es2019 es2025 | try { (1).toLocaleString('de') } catch (e) {}                                    | Unsupported
      es2019 es2025 | Atomics.add.length                                                              | 3
      es2019 es2025 | Object.prototype.toString.call(Promise)                                         | "[object Function]"
      es2019 es2025 | Function.prototype.toString.call(Promise).includes('{ [native code] }')         | true
      es2019 es2025 | typeof Promise + typeof Atomics                                                 | "functionobject"
      es5           | typeof Promise + typeof [].flat                                                 | "undefinedundefined"
      """)
  void gives(String editions, String source, String expected) {
    for (String id : editions.split(" ", -1)) {
      Edition edition = Edition.of(id);
      Outcome<JsValue> outcome = Outcome.of(() -> Script.compile(edition, source).run(edition));
      assertEquals(
          expected, outcome.failure().map(EsopsException::name).orElse(outcome.toString()), id);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      switch (1) { case 1: }                                       | IsStrictlyEqual
      [1].indexOf(1)                                               | IsStrictlyEqual
      [1].lastIndexOf(1)                                           | IsStrictlyEqual
      Object.is(1, 1)                                              | SameValue
      Object.defineProperty(Math, 'PI', {value: Math.PI})          | SameValue
      [1].includes(1)                                              | SameValueZero
      new Set([1]).has(2)                                          | SameValue
      new Map(Array.from({length: 40}, (x, i) => [i])).get(39)     | SameValue
      """)
  void eachEqualityShowsWhereItIsUsed(String source, String equality) {
    Trace trace = Script.compile(Edition.of("es2025"), source).explain(Map.of()).trace();
    assertTrue(
        trace.allCalls().stream().anyMatch(call -> call.clause().operation().equals(equality)),
        trace::toString);
  }
}
