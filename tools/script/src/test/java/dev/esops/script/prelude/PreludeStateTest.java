package dev.esops.script.prelude;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.script.Prelude;
import dev.esops.script.Script;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each kind of state that a prelude can leave. A rule reads it and changes it, and must get what it
 * would straight after the prelude in a new realm, however often it has run before.
 */
class PreludeStateTest {
  /** An edition, a prelude and a rule. */
  private static final String COPIED =
      """
      es2025 § var o = {a: 1, b: {c: 2}}; o.self = o § [o.a++, o.b.c++, o.self === o, delete o.a, o.z = 1, Object.keys(o)]
      es2025 § var o = {}; for (var i = 0; i < 99; i++) o['k' + i] = {i}; delete o.k5 § var r = [o.k0?.i]; for (i = 0; i < 90; i++) delete o['k' + i]; o.x = 1; [r, o]
      es2025 § var o = {}; for (var i = 0; i < 99; i++) o['k' + i] = i; delete o.k5 § o['n' + i++] = 1; JSON.stringify({...o})
      es2025 § var o = {x: 0.5}; o.x = 1.5; var n = 1; n++ § [o.x += 0.25, n++]
      es2025 § var o = Object.seal({a: 1}), p = {}, q = Object.create(p) § o.b = 2; [o.a++, o.b, Object.isExtensible(p), Object.freeze(p) === q.__proto__]
      es2025 § var n = 0, o = {get a() { return n++ }, set a(v) { n += v }} § o.a = 5; [o.a, o.a]
      es2025 § var o = Object.create(Object.freeze({a: 1})), n = 0 § for (var i = 0; i < 3000; i++) Object.create(o).a = n++; o.a = 2; [o.a, n]
      es2025 § const next = (() => { let n = 0; return () => ++n })(), alias = next § [next(), alias()]
      es2025 § let a = 1; const k = 2 § a = a + 1; try { k = 3 } catch (e) { [a, k, e.name] }
      es2025 § let a = 1, b = 2; function set() { b = 9 } § var r = a++; set(); [r, b]
      es2025 § var fs = []; for (let i = 0; i < 3; i++) fs.push(() => i++) § fs.map(f => f() + f())
      es2025 § var f = (() => { const g = () => late; return g; let late })(), n = 0 § try { f() } catch (e) { [e.name, n++] }
      es2025 § function f(a) { eval('var b = {n: 1}'); return () => [a++, b.n++] } var g = f(1) § g()
      es2025 § with ({n: 1}) var f = () => n++ § f()
      es2025 § function f(a, b) { return [arguments, () => a] } var [args, get] = f(1, {n: 1}) § var was = [args[0], args[1].n++]; args[0] = 7; [was, get()]
      es2025 § function f(a) { Object.keys(arguments); return [arguments, () => a++] } var [args, bump] = f(1) § [args[0], bump(), args[0]]
      es2025 § var o = {n: 1, f() { return () => this.n++ }}, g = o.f() § [g(), o.n]
      es2025 § function F() {} F.n = 1; var f = new F § F.prototype.m = (F.prototype.m ?? 0) + 1; [F.n++, f.m, f instanceof F, F.name]
      es2025 § var o = {n: 1}, add = function (p, k) { return this.n += p.n++ + k }.bind(o, {n: 1}) § [add(2), o.n, add.name]
      es2025 § var a = [1, 2.5], b = [{n: 1}, , 's']; b.push(b); b.shift(); b.tag = 1 § [a.push(a[0]++), b.pop() === b, b.length, b.tag++]
      es2025 § var a = [[{n: 1}]], far = []; far[1e6] = a § [a[0][0].n++, far[1e6] === a, far.length--]
      es2025 § var list = null; for (var i = 0; i < 2e4; i++) list = [i, list] § list = list[1]; list[0]
      es2025 § var k = {}, m = new Map([[k, {n: 1}], [0, 0], ['s', 2]]); m.delete(0); m.set(m, k) § [m.get(k).n++, m.get(m) === k, m.delete('s'), m.set(3, 3).size]
      es2025 § var s = new Set([1, 2]) § [[...s], s.add(s.size + 1).size]
      es2025 § var k = {}, m = new WeakMap([[k, {n: 1}]]), s = new WeakSet([k]), r = new WeakRef(k) § [m.get(k).n++, s.delete(r.deref())]
      es2025 § var t = {}, r = new FinalizationRegistry(() => {}); r.register({}, 1, t) § r.unregister(t)
      es2025 § var b = new ArrayBuffer(8), u = new Uint8Array(b, 2), v = new DataView(b); u[0] = 5 § [u[0]++, v.getUint8(2), u.buffer === b, u.length]
      es2025 § var b = new ArrayBuffer(4, {maxByteLength: 16}), u = new Uint8Array(b) § b.resize(b.byteLength + 2); u.length
      es2025 § var b = new ArrayBuffer(4), gone = new ArrayBuffer(1); gone.transfer() § [gone.detached, b.detached, b.detached || b.transfer().byteLength]
      es2025 § var a = new Int32Array(new SharedArrayBuffer(4)) § Atomics.add(a, 0, 1)
      es2025 § var r = /a/g; r.test('aaa') § [r.lastIndex, r.test('aaa'), r.lastIndex]
      es2025 § var r = /a/; /(b+)/.test('abbc') § var was = [RegExp.$1, r.source]; r.compile('z'); /(c)/.test('c'); was
      es3    § function re() { return /a/g } re().test('aaa') § re().test('aaa'); re().lastIndex
      es2025 § var d = new Date(5) § d.setTime(d.getTime() + 1)
      es2026 § var s = new String('ab'), j = JSON.rawJSON('1e3'); s.n = 1 § [s.n++, s[1], j]
      es2025 § try { null.x } catch (e) { var error = e } § [error.message += '!', error.stack, error instanceof TypeError]
      es2025 § Error.stackTraceLimit = 1; [[1]].join() § [Error.stackTraceLimit++, new Error().stack]
      es2025 § class C { #n = {v: 1}; static #s = 1; #m() { return this.#n.v++ } get #g() { return C.#s++ } f() { return [this.#m(), this.#g] } } var c = new C § [c.f(), new C().f()]
      es2025 § var n = 0; class A { id = n++; f() { return this.id } } class B extends A { f() { return super.f() + 10 } } § new B().f()
      es2025 § class L extends Array {} var l = L.of(1) § [l.push(2), l.map(x => x) instanceof L]
      es2025 § var ids = (function* () { for (let i = 0, o = {n: 5}; ; i++) yield [() => i, o.n++] })(); ids.next() § var [get, n] = ids.next().value; [get(), n]
      es2025 § function* g(...all) { try { yield all[0].n++ } finally { yield 'end' } } var fresh = g({n: 1}), done = g({}); done.return() § [fresh.next(), fresh.return(), done.next()]
      es2025 § var p = Promise.resolve({n: 1}), never = new Promise(() => {}) § p.then(o => o.n++)
      es2025 § var order = []; (async () => { await 0; order.push('job') })(); order.push('script') § order.push('rule'); order
      es2025 § var n = 0, f = async () => { await 0; return n++ } § f()
      es2025 § var t = {n: 1}, p = new Proxy(t, {get: (o, k) => o[k]++}), f = new Proxy(() => t.n, {}) § [p.n, f()]
      es2025 § var s = Symbol.for('s'), own = Symbol(), o = {[s]: 1, [own]: 2} § [o[Symbol.for('s')]++, o[own]++]
      es2025 § var tag = s => s, get = () => tag`a`, first = get(), n = 0 § [get() === first, n++]
      es2025 § Array.prototype.sum = function () { return this.reduce((a, b) => a + b) } § var r = [1, 2].sum(); Array.prototype.sum = () => 0; r
      es2025 § Math.max = () => 'mine'; delete String.prototype.trim § var r = [Math.max(1), typeof ''.trim, Math.min(1)]; Math.min = () => 7; r
      es2025 § Object.prototype[0] = 'up'; Number.prototype.valueOf = () => 9 § var r = [[][0], new Number(1) + 1]; delete Object.prototype[0]; r
      es2025 § var map = [].map, A = Array, me = globalThis; map.n = 1 § [map === [].map, [] instanceof A, me === this, [].map.n++]
      es2025 § let Map = 'hidden', n = 0 § [Map, n++]
      es2025 § var f = Function('var n = 0; return () => n++')(); (0, eval)('var e = 1') § [f(), typeof e, delete e]
      es2025 § globalThis.a = 1; var b § [typeof a, delete a, delete b, Object.keys(globalThis)]
      es1    § function f(a) { return f.arguments[0] + o.n++ } var o = new Object(); o.n = 1 § f(1)
      """;

  /** The same, and what the reason names. */
  private static final String RERUN =
      """
      es2025 § var it = [1, 2].values() § it.next() § in it
      es2025 § var g = (function* () { for (var x of [1, 2, 3]) yield x })(); g.next() § g.next() § in g
      es2025 § var g = (async function* () { yield 1 })() § g.next() § in g
      es2025 § var n = 0, {promise, resolve} = Promise.withResolvers(); promise.then(v => n += v) § resolve(1); n++; promise.then(() => n) § a promise that something waits for
      es2025 § var p = Promise.reject({n: 1}); p.catch(() => {}) § p.catch(o => o.n++) § a rejected promise in p
      es2025 § var {proxy, revoke} = Proxy.revocable({a: 1}, {}) § try { proxy.a } catch { 'revoked' } finally { revoke() } § in revoke
      es2025 § var get = (() => { const deep = new Map([[1, [new Set([1]).values()]]]); return () => deep.get(1)[0] })() § get().next() § in deep
      es2025 § Object.keys.hidden = 'ab'.matchAll(/./g) § Object.keys.hidden.next() § in hidden
      """;

  static Stream<Arguments> copied() {
    return rows(COPIED);
  }

  static Stream<Arguments> rerun() {
    return rows(RERUN);
  }

  @ParameterizedTest
  @MethodSource
  void copied(String edition, String prelude, String rule) {
    assertEquals(Optional.empty(), check(Edition.of(edition), prelude, rule).reasonToRerun());
  }

  @ParameterizedTest
  @MethodSource
  void rerun(String edition, String prelude, String rule, String cause) {
    String reason = check(Edition.of(edition), prelude, rule).reasonToRerun().orElseThrow();
    assertTrue(reason.contains(cause), reason);
  }

  private static Prelude check(Edition js, String preludeText, String ruleText) {
    Script loaded = Script.compile(js, preludeText);
    Prelude prelude = Prelude.of(loaded);
    Script rule = Script.compile(prelude.edition(), ruleText);
    Operations kept = js.withNewRealm();
    loaded.run(kept);
    Object expected = kept.toJson(kept.settle(rule.run(kept)));
    assertNotEquals(
        Outcome.of(() -> String.valueOf(expected)),
        Outcome.of(() -> String.valueOf(kept.toJson(kept.settle(rule.run(kept))))),
        "The rule must notice a change that outlives it");

    assertEquals(expected, rule.evaluateAsJson(Map.of()));
    assertEquals(expected, rule.evaluateAsJson(Map.of()));
    assertEquals(
        expected, prelude.edition().explain(ops -> ops.toJson(ops.settle(rule.run(ops)))).result());
    return prelude;
  }

  private static Stream<Arguments> rows(String table) {
    return table.lines().map(line -> Arguments.of((Object[]) line.split(" +§ ")));
  }
}
