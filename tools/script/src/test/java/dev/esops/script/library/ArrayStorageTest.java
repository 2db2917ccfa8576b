package dev.esops.script.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.esops.Edition;
import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsValue;
import dev.esops.common.realm.ArrayObject;
import dev.esops.script.Script;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An array behaves the same whether it keeps numbers unboxed, keeps values, or changes over. */
class ArrayStorageTest {
  /** The first has the bits that mark a hole. */
  private static final List<String> NUMBERS =
      List.of(
          "nan(-1, 0x7fffffff)",
          "nan(-1, 0x7ff7ffff)",
          "nan(-1, -1)",
          "NaN",
          "0",
          "-0",
          "1",
          "2.5",
          "-7");

  private static final List<String> OTHERS = List.of("undefined", "null", "'b'", "true");

  private static final List<String> ACTIONS =
      List.of(
          "P.push.call(a, V)",
          "P.push.call(a, V, V, V)",
          "P.pop.call(a)",
          "P.shift.call(a)",
          "P.unshift.call(a, V, V)",
          "P.splice.call(a, I, I)",
          "P.splice.call(a, I, I, V, V, V)",
          "P.slice.call(a, I)",
          "P.concat.call([V, , V], a, Array(I), [V])",
          "P.reverse.call(a)",
          "P.sort.call(a)",
          "P.fill.call(a, V, I, I)",
          "P.copyWithin.call(a, I, I)",
          "P.toSpliced.call(a, I, I, V)",
          "P.toReversed.call(a)",
          "P.map.call(a, x => x)",
          "P.indexOf.call(a, V)",
          "P.includes.call(a, V)",
          "Array.from(a)",
          "Object.keys(a).filter(key => key != 'length')",
          "delete a[I]",
          "setLength(a, I)",
          "set(a, I, V)",
          "set(a, a.length, V)");

  /** The model is an ordinary object, which the generic methods treat as they would an array. */
  private static final String PRELUDE =
      """
      var P = Array.prototype, log = '';
      var nan = (low, high) => new Float64Array(new Int32Array([low, high]).buffer)[0];
      function model(a) {
        return Object.assign({length: a.length, [Symbol.isConcatSpreadable]: true}, a);
      }
      function setLength(a, n) {
        if (!Array.isArray(a)) for (var i = n; i < a.length; i++) delete a[i];
        a.length = n;
      }
      function set(a, i, value) {
        if (Array.isArray(a)) return void (store(a, i, value) || (a[i] = value));
        a[i] = value;
        a.length = Math.max(a.length, i + 1);
      }
      function show(x) {
        if (Object(x) !== x) return x === 0 ? String(1 / x) : typeof x + x;
        for (var text = '[', i = 0; i < x.length; i++) text += (i in x ? show(x[i]) : '_') + ' ';
        return text + ']';
      }
      """;

  private static final Map<String, ?> GLOBALS =
      Map.of(
          "store",
          JsFunction.of(
              "store",
              (ops, self, arguments) ->
                  store(
                      (ArrayObject) arguments.at(0),
                      (int) ops.toNumber(arguments.at(1)),
                      arguments.at(2))),
          "layout",
          JsFunction.of("layout", (ops, self, arguments) -> layout((ArrayObject) arguments.at(0))),
          "decimal",
          new BigDecimal("1.50"));

  /** What an inline cache does. */
  private static boolean store(ArrayObject array, int index, JsValue value) {
    if (value instanceof JsNumber number && array.takesNumberAt(index)) {
      array.setNumberAt(index, number.value());
      assertEquals(number.value(), array.numberAt(index));
      return true;
    }
    if (array.takesValueAt(index)) {
      array.setValueAt(index, value);
      assertSame(value, array.valueAt(index));
      return true;
    }
    return false;
  }

  private static String layout(ArrayObject array) {
    StringBuilder slots = new StringBuilder();
    for (int i = 0; i < array.length(); i++) {
      slots.append(array.hasNumberAt(i) ? 'n' : array.hasValueAt(i) ? 'v' : '_');
    }
    for (int outside : new int[] {Integer.MIN_VALUE, -1, slots.length(), Integer.MAX_VALUE}) {
      assertFalse(array.hasNumberAt(outside) || array.hasValueAt(outside));
    }
    return slots.toString();
  }

  private static @Nullable Object evaluate(String source) {
    return Script.compile(Edition.newest(), PRELUDE + source).evaluate(GLOBALS);
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String fillIn(Random random, String template) {
    return Pattern.compile("\\b[IV]\\b")
        .matcher(template)
        .replaceAll(
            found ->
                found.group().equals("I")
                    ? String.valueOf(random.nextInt(8))
                    : pick(random, random.nextInt(25) == 0 ? OTHERS : NUMBERS));
  }

  @Test
  void agreesWithAnOrdinaryObject() {
    Random random = new Random(8);
    List<String> starts = List.of("[]", "Array(I)", "[V, V, V]", "[V, , V]", "Array(I).slice(1)");
    for (int i = 0; i < 300; i++) {
      String start = fillIn(random, pick(random, starts));
      StringBuilder steps = new StringBuilder();
      for (int k = 0; k < 20; k++) {
        steps.append("log += show(" + fillIn(random, pick(random, ACTIONS)) + ") + show(a);\n");
      }
      assertEquals(
          evaluate("var a = model(" + start + ");" + steps),
          evaluate("var a = " + start + ";" + steps),
          start + "\n" + steps);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      nnn   | a = [1, NaN, nan(-1, 0x7fffffff)]
      n_n   | a = [1, , 3]
      vv    | a = [1, 'b']
      _n_   | a = Array(3); a[1] = 1
      _v_   | a = Array(3); a[1] = 'b'
      nnn   | a = Array(3).fill(0)
      nn    | a = []; a.push(1); a.unshift(0)
      vv    | a = [1, 2]; a[0] = 'b'; a[0] = 1
      vv    | a = [1]; a.push(decimal)
      nn    | a = ['a', 'b'].map(x => x.length)
      nn    | a = [1, 2, 3].slice(1)
      nn    | a = [1, 2, 3].splice(1)
      n__nn | a = [1].concat(Array(2), [2], 3)
      vvv   | a = [1].concat(['b'], [2])
      nnn   | a = [...[3, 1], 2].sort().toReversed().with(0, 5)
      vvv   | a = [1, , 3].toReversed()
      nn    | a = JSON.parse('[1, 2]')
      nn_   | a = [1, 2, 3]; a.length = 2; a.length = 3
      nn    | a = []; a.push(1); store(a, 1, 2)
      vv    | a = []; a.push('a'); store(a, 1, 2)
      n     | a = []; a.push(1); store(a, 1, 'b')
      n     | a = []; a.push(1); Object.preventExtensions(a); store(a, 1, 2)
      v     | a = []; a.push('a'); Object.defineProperty(a, 'length', {writable: false}); store(a, 1, 2)
      n_n   | a = [1, , 3]; P[1] = 0; store(a, 1, 2)
      """)
  void takesTheNarrowestStorage(String layout, String source) {
    assertEquals(layout, evaluate("var a;" + source + "; layout(a)"));
  }

  @Test
  void aNumberFromJavaGoesBackWhole() {
    Script script = Script.compile(Edition.newest(), "[1].concat([decimal])");
    assertEquals(new BigDecimal("1.50"), script.evaluateAsList(GLOBALS, BigDecimal.class).get(1));
  }
}
