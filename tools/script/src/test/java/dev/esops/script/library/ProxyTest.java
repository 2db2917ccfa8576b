package dev.esops.script.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.Script;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ProxyTest {
  /** A proxy of {@code it} that notes each trap in {@code log}. */
  private static final String WATCH =
      "var log = [], watch = it => new Proxy(it, new Proxy({}, {get: (none, trap) => { log.push(trap) }})); ";

  @TestFactory
  List<DynamicTest> traps() {
    return ScriptTable.of(
        """
        es5 | typeof Proxy | undefined
        es2015+ | WATCH watch({}).a = 1; log | set,getOwnPropertyDescriptor,defineProperty
        es2015+ | WATCH Object.create(watch({})).a = 1; log | set
        es2015+ | WATCH watch({}) + ''; log | get,get,get,get
        es2015+ | WATCH JSON.stringify(watch({a: 1})); log | get,ownKeys,getOwnPropertyDescriptor,get
        es2015+ | WATCH watch({}) instanceof Array; 'a' in watch({}); delete watch({}).a; log | getPrototypeOf,has,deleteProperty
        es2015+ | WATCH new (watch(class {})); watch(Math.abs)(); log | construct,get,apply
        es2015+ | WATCH [Array.isArray(watch(watch([]))), typeof watch(Math.abs), log.length] | true,function,0
        es2015 | for (var k in new Proxy({}, {enumerate: () => ['z'][Symbol.iterator]()})); k | z
        es2016+ | for (var k in new Proxy({a: 1}, {enumerate: () => ['z'][Symbol.iterator]()})); k | a
        es2015+ | var {proxy, revoke} = Proxy.revocable({}, {}); revoke(); proxy.a | TypeError
        es2015 es2020 | var r = Proxy.revocable({}, {}); r.revoke(); typeof new Proxy(r.proxy, {}) | TypeError
        es2021+ | var r = Proxy.revocable({}, {}); r.revoke(); typeof new Proxy(r.proxy, {}) | object
        es2025 | var p = {}; for (var i = 0; i < 1e5; i++) p = new Proxy(p, {}); p.a | RangeError"""
            .replace("WATCH ", WATCH));
  }

  @TestFactory
  List<DynamicTest> invariants() {
    return ScriptTable.of(
        """
        es2015+ | new Proxy(Object.freeze({a: 1}), {get: () => 2}).a | TypeError
        es2015+ | new Proxy(Object.freeze({a: 1}), {set: () => true}).a = 2 | TypeError
        es2015+ | 'length' in new Proxy([], {has: () => false}) | TypeError
        es2015+ | Reflect.ownKeys(new Proxy([], {ownKeys: () => []})) | TypeError
        es2015+ | Object.getPrototypeOf(new Proxy(Object.seal({}), {getPrototypeOf: () => null})) | TypeError
        es2015+ | Object.isExtensible(new Proxy({}, {isExtensible: () => false})) | TypeError
        es2015+ | Object.preventExtensions(new Proxy({}, {preventExtensions: () => true})) | TypeError
        es2015+ | Object.getOwnPropertyDescriptor(new Proxy({}, {getOwnPropertyDescriptor: () => ({})}), 'a') | TypeError
        es2015 es2017 | Reflect.ownKeys(new Proxy({}, {ownKeys: () => ['a', 'a']})) | a,a
        es2018+ | Reflect.ownKeys(new Proxy({}, {ownKeys: () => ['a', 'a']})) | TypeError
        es2015 es2019 | delete new Proxy(Object.preventExtensions({a: 1}), {deleteProperty: () => true}).a | true
        es2020+ | delete new Proxy(Object.preventExtensions({a: 1}), {deleteProperty: () => true}).a | TypeError""");
  }

  @Test
  void printingRunsNoTrap() {
    Operations realm = Edition.newest().withNewRealm();
    JsValue proxy =
        Script.compile(realm.edition(), WATCH + "watch({a: [watch(watch({}))]})").run(realm);
    assertEquals("{a: [Proxy {…}]}", proxy.toString());
    assertEquals(JsValue.of(0), Script.compile(realm.edition(), "log.length").run(realm));
  }

  @Test
  void aResultIsReadThroughItsTraps() {
    Script script =
        Script.compile(
            Edition.newest(),
            "new Proxy({a: 0}, {get: (target, key) => key == 'a' ? new Proxy([1], {}) : undefined})");
    assertEquals(Map.of("a", List.of(1.0)), script.evaluate());
    assertEquals(Map.of("a", List.of(1)), script.evaluateAsJson(Map.of()));
  }
}
