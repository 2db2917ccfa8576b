package dev.esops.script.library;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Weak collections, the algebra of sets, and grouping. */
class CollectionsTest {
  @TestFactory
  List<DynamicTest> weakCollections() {
    return ScriptTable.of(
        """
        es5 | typeof WeakMap | undefined
        es2019+ | var k = {}, m = new WeakMap([[k, 1]]); [m.get(k), m.has({}), m.get(1), m.delete(k), m.has(k)].join() | 1,false,,true,false
        es2019+ | var s = new WeakSet([Math]); s.has(Math) + ' ' + s | true [object WeakSet]
        es2019+ | new WeakMap().set('key', 1) | TypeError
        es2019+ | WeakMap.prototype.has.call(new WeakSet(), {}) | TypeError
        es2019 | new WeakSet().add(Symbol()) | TypeError
        es2025 | var k = Symbol(); new WeakSet([k]).has(k) | true
        es2025 | new WeakSet().add(Symbol.for('a')) | TypeError
        """);
  }

  @TestFactory
  List<DynamicTest> sets() {
    return ScriptTable.of(
        """
        es2019 | new Set().union(new Set()) | TypeError
        es2025 | var a = new Set('abc'), b = new Set('dcb'); ['union', 'intersection', 'difference', 'symmetricDifference'].map(m => [...a[m](b)].join('')).join() | abcd,bc,a,ad
        es2025 | [...new Set('abc').intersection(new Map([['c', 1], ['a', 2]]))].join() | c,a
        es2025 | var a = new Set('a'), b = new Set('ab'); [a.isSubsetOf(b), a.isSupersetOf(b), b.isSupersetOf(a), b.isDisjointFrom(a)].join() | true,false,true,false
        es2025 | new Set().union([1]) | TypeError
        es2025 | new Set().union({size: -1}) | RangeError
        """);
  }

  @TestFactory
  List<DynamicTest> groups() {
    return ScriptTable.of(
        """
        es2025 | JSON.stringify(Object.groupBy([1, 2, 3], x => x % 2 ? 'odd' : '__proto__')) | {"odd":[1,3],"__proto__":[2]}
        es2025 | JSON.stringify([...Map.groupBy('abc', (x, i) => i ? 0 : -0)]) | [[0,["a","b","c"]]]
        es2019+ | JSON.stringify(Object.fromEntries(new Map([['a', 1], [2, 3]]))) | {"2":3,"a":1}
        es2019+ | Object.fromEntries(['ab']) | TypeError
        """);
  }
}
