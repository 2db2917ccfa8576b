package dev.esops.script.library;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The later array methods, and the order that {@code sort} gives. */
class ArrayMethodsTest {
  @TestFactory
  List<DynamicTest> fillAndCopyWithin() {
    return ScriptTable.of(
        """
        es5 | [].fill(0) | TypeError
        es2019+ | Array(4).fill(7, 1, -1).map(x => x + 1).join() | ,8,8,
        es2019+ | Object.freeze([1]).fill(0) | TypeError
        es2019+ | var a = [1, 2, 3]; a.fill(9, {valueOf() { a.length = 1; return 2 }}).join() | 1,,9
        es2019+ | Array(2 ** 32 - 1).fill(0) | Limit
        es2019+ | [1, 2, 3, 4, 5].copyWithin(1, 0).join() | 1,1,2,3,4
        es2019+ | Object.keys([1, , 3].copyWithin(0, 1)).join() | 1,2
        es2019+ | JSON.stringify([].copyWithin.call({0: 'a', 1: 'b', length: 3}, 1, 0)) | {"0":"a","1":"a","2":"b","length":3}
        """);
  }

  @TestFactory
  List<DynamicTest> flattening() {
    return ScriptTable.of(
        """
        es2019+ | JSON.stringify([1, , [2, [3, [4]]]].flat()) | [1,2,[3,[4]]]
        es2019+ | JSON.stringify([[1, [2, [3]]]].flat(Infinity)) + JSON.stringify([[1]].flat(-1)) | [1,2,3][[1]]
        es2019+ | JSON.stringify([1, 2].flatMap((x, i) => [x, [i]])) | [1,[0],2,[1]]
        es2019+ | var a = []; a[0] = a; a.flat(Infinity) | RangeError
        """);
  }

  @TestFactory
  List<DynamicTest> copies() {
    return ScriptTable.of(
        """
        es2019 | [].toSorted() | TypeError
        es2025 | var a = [3, , 1]; [a.toSorted(), a.toReversed(), a.with(-1, 0), a].join(';') | 1,3,;1,,3;3,,0;3,,1
        es2025 | var a = [, 1]; [0 in a.with(1, 0), 1 in a.toReversed(), 0 in a.toSpliced()].join() | true,true,true
        es2025 | [1, 2, 3].toSpliced(1, 1, 'a', 'b') + ';' + [1, 2, 3].toSpliced(1) | 1,a,b,3;1
        es2025 | [1].with(1, 0) | RangeError
        es2025 | [1, 2, 3].findLast(x => x < 3) + ' ' + [1].findLastIndex(x => x > 3) | 2 -1
        """);
  }

  @TestFactory
  List<DynamicTest> anInconsistentComparatorGivesWhatV8Gives() {
    return ScriptTable.of(
        """
        es3+ | [3, 1, 2].sort(function (a, b) { return a > b }).join() | 3,1,2
        es3+ | [3, 1, 2].sort(function () { return -1 }).join() | 2,1,3
        es3+ | ['b1', 'a1', 'b2', 'a2'].sort(function (a, b) { return a.charAt(0) > b.charAt(0) ? 1 : -1 }).join() | a2,a1,b2,b1
        es3+ | var s = ''; [3, 1, 4, 2, 5].sort(function (a, b) { s += ' ' + a + b; return a - b }); s.slice(1) | 13 41 43 23 21 53 54
        es2019+ | var a = Array.from({length: 500}, (_, i) => i * 37 % 500); a.join() === a.slice().sort((x, y) => x > y).join() | true
        es2019+ | Array.from({length: 500}, (_, i) => i).sort((x, y) => x % 3 - y % 3).every((x, i, a) => !i || x % 3 > a[i - 1] % 3 || x === a[i - 1] + 3) | true
        """);
  }

  @TestFactory
  List<DynamicTest> anIteratorGoesOnAfterAnElementThrowsUnlessItIsAGenerator() {
    return ScriptTable.of(
        """
        es2019 es2020 es2025 es2026 | var i = [].values.call({length: 2, get 0() { throw 1 }, 1: 'b'}); try { i.next() } catch (e) {} i.next().value | b
        es2021 es2022 es2023 es2024 | var i = [].values.call({length: 2, get 0() { throw 1 }, 1: 'b'}); try { i.next() } catch (e) {} i.next().value | undefined
        es2019 es2020 es2025 es2026 | var i = [].values.call({length: 2, get 0() { return i.next().value }, 1: 'b'}); i.next().value | b
        es2021 es2022 es2023 es2024 | var i = [].values.call({length: 2, get 0() { return i.next().value }, 1: 'b'}); i.next().value | TypeError
        """);
  }
}
