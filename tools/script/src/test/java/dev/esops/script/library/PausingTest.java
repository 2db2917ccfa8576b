package dev.esops.script.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.Explanation;
import dev.esops.JsValue;
import dev.esops.script.Script;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Generators, promises and async functions, with what each year changed. */
class PausingTest {
  /** Counts the jobs that run until the promise settles. */
  private static final String TICKS =
      "var n = 0, ticks = p => { var on = true; (function t() { if (on) Promise.resolve().then(() => { n++; t() }) })();"
          + " return p().then(() => (on = false, n)) }; ";

  @TestFactory
  List<DynamicTest> generators() {
    return ScriptTable.of(
        """
        es5 | function* g() {} | SyntaxError
        es2015+ | function* g(a) { var b = yield a; yield a + b } var i = g(1); [i.next().value, i.next(2).value, i.next().done] | 1,3,true
        es2015+ | function* g() { try { yield 1 } finally { yield 2 } } var i = g(); i.next(); [i.return(3).value, i.next().value] | 2,3
        es2015+ | function* g() { try { yield } catch (e) { return e } } var i = g(); i.next(); i.throw(4).value | 4
        es2015+ | function* g() { i.next() } var i = g(); i.next() | TypeError
        es2015+ | function* g({a}) {} g() | TypeError
        es2015+ | function* a() { return yield 1 } function* b() { yield yield* a() } var i = b(); i.next(); i.next(5).value | 5
        es2015+ | var s = ''; function* a() { try { yield } finally { s += 'closed' } } function* b() { var [x = yield] = a() } var i = b(); i.next(); i.return(); s | closed
        es2015+ | function* g() { return class extends (yield) { [yield]() { return 6 } } } var i = g(); i.next(); i.next(Object); new (i.next('m').value)().m() | 6
        es2015+ | function* g() { return [1, , yield] } var i = g(); i.next(); Object.keys(i.next(2).value) | 0,2
        es2015+ | [...Object.getPrototypeOf(function* () {}).constructor('a', 'yield a')(7)] | 7
        es2015+ | { function* inBlock() {} } typeof inBlock | undefined
        es2015 | function* g() { yield 8 } new g().next().value | 8
        es2016+ | function* g() {} new g() | TypeError
        es2024 | [].values().drop(1) | TypeError
        es2025+ | function* n() { for (let i = 0; ; i++) yield i } n().drop(1).filter(x => x % 2).flatMap(x => [x, -x]).take(3).toArray() | 1,-1,3
        es2025+ | var closed; Iterator.from({next: () => ({value: 1}), return: () => closed = {}}).some(x => x) && !!closed | true
        es2026 | Iterator.concat([1], new Set([2])).reduce((a, b) => a + b) | 3""");
  }

  @TestFactory
  List<DynamicTest> promises() {
    return ScriptTable.of(
        """
        es2015+ | ({}) instanceof Promise | false
        es2015+ | var s = ''; var p = Promise.resolve().then(() => s + 'b'); s += 'a'; p | ab
        es2015+ | Promise.all([1, {then: f => f(2)}, Promise.resolve(3)]) | 1,2,3
        es2015+ | Promise.race([new Promise(() => {}), Promise.reject(new RangeError)]) | RangeError
        es2015+ | var p = Promise.resolve().then(() => p); p | TypeError
        es2015+ | class P extends Promise {} P.resolve().then() instanceof P | true
        es2015+ | new Promise(f => name = Object.getOwnPropertyNames(f)[0]), name | length
        es2018+ | Promise.resolve(1).finally(() => 2) | 1
        es2020+ | Promise.allSettled([Promise.reject(1)]).then(JSON.stringify) | [{"status":"rejected","reason":1}]
        es2021+ | Promise.any([Promise.reject(1), Promise.reject(2)]).catch(e => e.errors) | 1,2
        es2024+ | var {promise, resolve} = Promise.withResolvers(); resolve(4); promise | 4
        es2025+ | Promise.try(x => x + 1, 4) | 5
        es2015 es2019 | var n = 0, r = Promise.resolve; Object.defineProperty(Promise, 'resolve', {get: () => (n++, r)}); Promise.all([1, 2]); n | 2
        es2020+ | var n = 0, r = Promise.resolve; Object.defineProperty(Promise, 'resolve', {get: () => (n++, r)}); Promise.all([1, 2]); n | 1
        es2026 | Array.fromAsync([1, Promise.resolve(2)], async x => 2 * x) | 2,4""");
  }

  @TestFactory
  List<DynamicTest> asyncFunctions() {
    return ScriptTable.of(
        """
        es2016 | async function f() {} | SyntaxError
        es2017+ | (async ({a}) => {})().catch(e => e.name) | TypeError
        es2017+ | var a = 1; (async () => a + await (a = 5) + a)() | 11
        es2017 es2018 | TICKS ticks(async () => { await Promise.resolve() }) | 4
        es2019+ | TICKS ticks(async () => { await Promise.resolve() }) | 2
        es2018+ | async function* g() { yield 1; return 2 } var i = g(); Promise.all([i.next(), i.next(), i.next()]).then(all => all.map(r => r.value)) | 1,2,
        es2018+ | (async () => { var s = ''; for await (const x of [1, Promise.resolve(2), 3]) s += x; return s })() | 123
        es2018+ | (async () => { var s = ''; async function* g() { try { yield 1; yield 2 } finally { s += 'closed' } } try { for await (const x of g()) { s += x; throw 'e' } } catch (e) { s += e } return s })() | 1closede
        es2018+ | (async () => { async function* inner() { try { yield 1 } catch (e) { yield e } finally { yield 'f' } } async function* g() { yield* inner() } var i = g(); return [await i.next(), await i.throw('t'), await i.return('r'), await i.next()].map(r => r.value).join() })() | 1,t,f,
        es2018+ | (async () => { async function* g() { try { return Promise.reject('r') } catch (e) { return 'caught ' + e } } return (await g().next()).value })() | caught r
        es2018+ | var s; async function* g() { try { yield } finally { s = await 3 } } (async () => { for await (var x of g()) break; return s })() | 3
        es2018 es2022 | async function* g() { yield* {[Symbol.asyncIterator]: () => ({next: () => ({value: Promise.resolve(1)})})} } g().next().then(r => typeof r.value) | number
        es2023+ | async function* g() { yield* {[Symbol.asyncIterator]: () => ({next: () => ({value: Promise.resolve(1)})})} } g().next().then(r => typeof r.value) | object
        es2018 es2024 | var s = 'open'; function* g() { try { yield Promise.reject() } finally { s = 'closed' } } (async () => { for await (var x of g()); })().catch(() => s) | open
        es2025+ | var s = 'open'; function* g() { try { yield Promise.reject() } finally { s = 'closed' } } (async () => { for await (var x of g()); })().catch(() => s) | closed"""
            .replace("TICKS ", TICKS));
  }

  @Test
  void aTraceGoesOnAcrossAPause() {
    Explanation<JsValue> explained =
        Script.compile(Edition.newest(), "(async () => (await '1') == 1 && [] + await 2)()")
            .explain(Map.of());
    assertEquals(JsValue.of("2"), explained.result());
    String trace = explained.trace().toString();
    assertTrue(trace.contains("IsLooselyEqual") && trace.contains("ToPrimitive"), trace);
  }
}
