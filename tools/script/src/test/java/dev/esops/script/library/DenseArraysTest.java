package dev.esops.script.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.script.Script;
import dev.esops.spi.Dialect;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shortcuts for dense arrays give what the steps give, whatever a script does meanwhile. */
class DenseArraysTest {
  private static final class BySteps extends Dialect {
    BySteps(String base) {
      super("by-steps", base);
    }
  }

  private static final List<String> NUMBERS =
      List.of(
          "0",
          "-0",
          "1",
          "2",
          "-1",
          "-3",
          "2.5",
          "7",
          "100",
          "NaN",
          "undefined",
          "'1'",
          "Infinity",
          "{valueOf: function () { a.pop(); return 1 }}",
          "{valueOf: function () { a.push(9); return 2 }}");

  private static final List<String> VALUES =
      List.of(
          "0", "-0", "1", "2", "NaN", "undefined", "null", "true", "'1'", "'b'", "o", "Math.abs");

  private static final List<String> ACTIONS =
      List.of(
          "a.push(V)",
          "a.push(V, V, V)",
          "a.pop()",
          "a.shift()",
          "a.unshift(V)",
          "a.unshift(V, V, V, V, V)",
          "a.splice(N, N)",
          "a.splice(N)",
          "a.splice(N, N, V)",
          "a.splice(N, N, V, V, V)",
          "a.slice(N, N)",
          "a = a.concat(V, [V, , V, , ], list)",
          "a = list.concat(a)",
          "a.reverse()",
          "a.indexOf(V)",
          "a.indexOf(V, N)",
          "a.lastIndexOf(V, N)",
          "a.includes(V, N)",
          "list.includes(V)",
          "a.sort()",
          "a.fill(V, N, N)",
          "a = Array(5).fill(V, N)",
          "a.copyWithin(N, N, N)",
          "a.toReversed()",
          "a.toSorted()",
          "a.toSpliced(N, N, V, V)",
          "a.toSpliced(N)",
          "a['with'](N, V)",
          "[a, [a, list]].flat(N)",
          "a.flatMap(function (x) { return [x, a.pop()] })",
          "a.join()",
          "delete a[1]",
          "a.length = 3",
          "a.length += 2",
          "a[a.length + 1] = V",
          "a.map(function (x) { a.shift(); return x })",
          "a.filter(function (x) { return x })",
          "JSON.stringify(a)",
          "Object.keys(a)",
          "Array.from(a)");

  private static final List<String> DISTURBANCES =
      List.of(
          "Array.prototype[1] = 'inherited'",
          "Object.prototype[2] = 'inherited'",
          "Object.preventExtensions(a)",
          "Object.defineProperty(a, 'length', {writable: false})",
          "Object.defineProperty(a, 1, {value: 5, writable: false})",
          "a.__proto__ = [8, 8, 8]",
          "a.constructor = null",
          "Array.prototype[Symbol.isConcatSpreadable] = false",
          "Object.defineProperty(Array, Symbol.species, {value: function () { return [4, 4, 4] }})");

  private static final String PRELUDE =
      """
      var o = {}, a = [1, 2, 'b', 0], log = '';
      function show(x) {
        if (!(x instanceof Array)) return x === 0 ? String(1 / x) : typeof x + x;
        for (var text = '[', i = 0; i < x.length; i++) text += ({}.hasOwnProperty.call(x, i) ? show(x[i]) : '_') + ' ';
        return text + ']';
      }
      """;

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String program(Random random) {
    StringBuilder source = new StringBuilder(PRELUDE);
    for (int i = 0; i < 25; i++) {
      String action =
          Pattern.compile("\\b[NV]\\b")
              .matcher(pick(random, random.nextInt(40) == 0 ? DISTURBANCES : ACTIONS))
              .replaceAll(found -> pick(random, found.group().equals("N") ? NUMBERS : VALUES));
      source.append(
          "try { log += show("
              + action
              + ") } catch (e) { log += e.name } log += show(a) + '\\n';\n");
    }
    return source.append("log").toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"es3", "es5", "es2025"})
  void randomProgramsAgree(String id) {
    Random random = new Random(12);
    Edition bySteps = Edition.of(new BySteps(id));
    Map<String, ?> data = Map.of("list", List.of(1, "b", Double.NaN));
    for (int i = 0; i < 300; i++) {
      String source = program(random);
      assertEquals(
          Script.compile(bySteps, source).evaluate(data),
          Script.compile(Edition.of(id), source).evaluate(data),
          source);
    }
  }

  @TestFactory
  List<DynamicTest> readingAnArrayInPlaceIsNotNoticed() {
    return ScriptTable.of(
        """
        es2019+ | var a = [1, , 3], s = ''; for (var x of a) { s += x; if (x === 1) a.push(4) } s | 1undefined34
        es2019+ | var s = ''; for (var x of [1, 2]) { s += x; [].values().__proto__.next = null } s | 12
        es2019+ | var s; for (var x of [1, 2]) { Object.prototype.return = function () { s = this.next(); return s }; break } s.value | 2
        es2019+ | Array.prototype[Symbol.iterator] = () => 'ab'[Symbol.iterator](); [...[1]].join() | a,b
        es2019 es2020 es2021 es2022 es2023 es2024 es2025 | String.prototype[Symbol.split] = () => 'mine'; 'a,b'.split(',') | mine
        es2026 | String.prototype[Symbol.split] = () => 'mine'; 'a,b'.split(',') | a,b
        es2019+ | var a = [1, , 3], b = [0, ...a, 4]; a[0] = 9; b.join() + (2 in b) | 0,1,,3,4true
        es3+ | Array.prototype[0] = 'x'; [, 1].join() + [][0] | x,1x
        """);
  }
}
