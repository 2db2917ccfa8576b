package dev.esops.compare.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Feature tests as libraries write them, and what only looks like one. */
class GuardsTest {
  private static final Checker ES5 = Checker.of(Edition.of("es5"));

  private static List<String> found(String source, boolean certain) {
    return ES5.check(source).findings().stream()
        .filter(each -> each.kind() != Finding.Kind.SYNTAX && each.isCertain() == certain)
        .map(Finding::name)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "typeof Symbol",
        "if (typeof Symbol !== 'undefined') Symbol('a')",
        "'function' == typeof Symbol && Symbol.iterator && new Map()",
        "x = typeof Symbol < 'u' ? Symbol() : 0; y = typeof Set > 'u' ? 0 : new Set",
        "x = typeof Map === 'undefined' ? {} : new Map()",
        "var U = 'undefined'; if (typeof Map != U) new Map()",
        "Object.groupBy && Object.groupBy(a, f)",
        "Object.groupBy?.(a, f)",
        "if (Object.assign !== undefined) Object.assign(a); if (null != Array.of) Array.of()",
        "if (!Array.from) Array.from = function () {}; Array.from(a)",
        "Object.assign = Object.assign || shim; Object.assign(a)",
        "Object.hasOwn ??= shim; Object.hasOwn(a, b)",
        "Object.defineProperty(Array, 'of', {value: f}); Array.of(1)",
        "Object.defineProperties(Math, {sign: {value: f}}); Math.sign(1)",
        "window.Promise = window.Promise || Shim; Promise.resolve()",
        "if (!root.Promise) root.Promise = Shim; Promise.resolve()",
        "(function () { if (typeof globalThis === 'object') return; g.globalThis = g })(); globalThis.a",
        "$({target: 'Array', stat: true}, {from: f}); Array.from(a)",
        "if ('groupBy' in Object) Object.groupBy(a, f)",
        "if ('Promise' in window) Promise.resolve()",
        "if (root.Symbol) Symbol()",
        "var assign = Object.assign || shim; assign(a)",
        "var max = Number.MAX_SAFE_INTEGER ?? 1; (Math.imul || shim)(1, 2)",
        "function f() { if (typeof Map !== 'function') return; return new Map() }",
        "function f() { if (!self.WeakMap) { log(); throw e } else log(); new WeakMap() }",
        "for (;;) { if (!Object.entries) continue; Object.entries(a) }",
        "var has = typeof Symbol === 'function'; function f() { return has ? Symbol() : 0 }",
        "var lacks = !Array.from; if (lacks) shim(); else Array.from(a)",
        "function has() { return typeof Set == 'function' } if (has()) new Set()",
        "var P = typeof Promise !== 'undefined' ? Promise : null; if (P) Promise.all([])",
        "function make() { return new Map() } x = typeof Map == 'function' ? make : other",
        "try { new Proxy({}, {}) } catch (e) {}",
        "try { (function () { new RegExp('a', 'y') })() } catch {}",
        "if (window.Map) new window.Map(); self.Set && new Set(); global.WeakMap && new WeakMap",
        "if (typeof globalThis === 'object' && globalThis.Map) new Map()",
        "var g = typeof self !== 'undefined' ? self : this; if (g.Map) new g.Map()",
        "var {assign = shim} = Object; assign(a)",
        "var {groupBy} = Object; if (groupBy) groupBy(a)",
        "var from = Array.from; x = from ? from(a) : slice(a)",
        "var is = Object.is; if (!is) is = shim; is(a, b)",
        "(function (M) { if (M) new M() })(window.Map)",
        "function f(Map, Object) { new Map(); Object.assign() }",
        "import Promise from 'p'; Promise.any([])",
        "x = {Symbol: 1}.Symbol; Promise: for (;;) break Promise",
        "x = a.at ? a.at(-1) : a[a.length - 1]",
        "if (!Array.prototype.at) Array.prototype.at = shim; a.at(0)",
        "if (''.padStart) s.padStart(2); a.flat?.()",
        "RegExp.prototype.source; /a/.source; a.map(f).forEach(g); p.then(f)"
      })
  void aGuardedOrShadowedUseIsNoFinding(String source) {
    assertEquals(List.of(), found(source, true));
    assertEquals(List.of(), found(source, false));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (isNative(window.Map)) new Map()",
        "var native = isFunction(Array.from); if (native) Array.from(a)",
        "if (Object.hasOwnProperty('assign')) Object.assign(a)",
        "var ok = false; if (typeof Map == 'function') ok = true; if (ok) new Map()",
        "function f() { if (ok) Symbol() } var ok; try { Symbol(); ok = !0 } catch (e) {}",
        "var support = {iterable: 'Symbol' in self}; if (support.iterable) a[Symbol.iterator]",
        "var hasSymbols = require('has-symbols')(); if (hasSymbols) Symbol()",
        "function can() { try { Reflect.get; return true } catch (e) {} } if (can()) Reflect.get()",
        "if (!fails(function () { return Symbol() })) done()",
        "try { Object.entries(a) } catch (e) { report(e) }",
        "var natives = {from: Array.from}; if (natives.from) Array.from(a)",
        "if (name === 'Map' || name === 'Set') Array.from(a)",
        "switch (tag) { case '[object ArrayBuffer]': case other: new Uint8Array(a) }",
        "if (utils.isPromise(a)) Promise.all([a])",
        "if (typeof Symbol != 'undefined' && a[Symbol.iterator] || a['@@iterator'] != null) Array.from(a)",
        "with (sandbox) new Map()"
      })
  void whatMayBeAGuardLeavesAPossibleFinding(String source) {
    assertEquals(List.of(), found(source, true));
    assertFalse(found(source, false).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "if (typeof Symbol !== 'undefined') f(); Symbol() # Symbol",
        "if (typeof Symbol === 'undefined') Symbol() # Symbol",
        "if (Array.from) f(); else Array.from(a) # Array.from",
        "if (Array.isArray) Array.from(a) # Array.from",
        "if (typeof window !== 'undefined') new Map() # Map",
        "if (typeof Map == 'function' || other) new Map() # Map",
        "function f() { if (!Object.is) log(); Object.is(a, b) } # Object.is",
        "function f() { if (!Object.is) return } Object.is(a, b) # Object.is",
        "function make() { return new Map() } if (window.Map) make(); make() # Map",
        "function again() { again(); new Map() } # Map",
        "export function make() { return new Map() } if (window.Map) make() # Map",
        "var P = Promise || Shim # Promise",
        "typeof Symbol.iterator # Symbol",
        "if (globalThis.Map) f() # globalThis",
        "if (Object.is(a, b)) f() # Object.is",
        "if (a.every(Number.isInteger)) f() # Number.isInteger",
        "if (n > Number.EPSILON) f() # Number.EPSILON",
        "x = shim || Object.assign # Object.assign",
        "try { f() } catch (e) { new Set() } # Set",
        "try { new Set() } finally { f() } # Set",
        "try { later = function () { new Set() } } catch (e) {} # Set",
        "var {groupBy} = Object; groupBy(a) # Object.groupBy",
        "var O = Object; O['entries'](a) # Object.entries",
        "var from = Array.from; if (from) f(); from(a) # Array.from",
        "new window.Map() # Map",
        "exports.Map = Mine; new Map() # Map",
        "switch (tag) { case 'Set': break; case other: new Map() } # Map",
        "self.Object.values(a) # Object.values",
        "Array.prototype.at.call(a, 0) # Array.prototype.at",
        "var debug = false; if (debug) new Map() # Map",
        "var a = b, b = a; if (a) new Map() # Map",
        "if (options.find) new Map() # Map"
      })
  void anUnguardedUseIsCertain(String source, String name) {
    assertEquals(List.of(name), found(source, true));
  }

  @Test
  void aTestGuardsOnlyInTheEditionsThatFailIt() {
    String source = "if (typeof Promise === 'function') Promise.allSettled(a)";
    assertTrue(ES5.check(source).passes());
    assertFalse(Checker.of(Edition.of("es2017")).check(source).passes());
    assertEquals(Optional.of(Edition.of("es2020")), ES5.check(source).needs());
  }

  @Test
  void longChainsNeedNoDeepStack() {
    assertEquals(List.of("Map"), found("a" + " && a.b".repeat(20_000) + " && new Map()", true));
    assertEquals(List.of("Map"), found("if (a" + ".b".repeat(20_000) + ") new Map()", true));
  }
}
