package dev.esops.jackson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.LargeIntegers;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every version of Jackson. The pom runs it against several. */
abstract class NodesContract<N> {
  private static final int UNTIL_HOT = 2100;
  private static final String DATA =
      """
      {"order": {"items": [{"price": 2.5, "count": 2}, {"price": 1, "count": 3}], "note": null},
       "twins": [{}, {}], "tags": ["b", "a"], "paid": true, "big": 3000000000, "none": null}""";

  private final Edition js = Edition.of("es2025").with(readBy(Settings.DEFAULT));

  abstract Settings readBy(Settings settings);

  abstract Map<String, ?> variables(N object);

  abstract N evaluate(Script script, Map<String, ?> variables);

  abstract N toNode(Operations ops, JsValue value);

  abstract TreeModel<N> model();

  abstract N parse(String json) throws IOException;

  /** An object with these as its members f, b and p. */
  abstract N unparsed(float real, byte[] bytes, Object pojo);

  abstract N missing();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "order",
        "order.items.reduce((sum, item) => sum + item.price * item.count, 0)",
        "[order === order, order.items[0] === order.items[0], twins[0] === twins[1]]",
        "[twins.indexOf(twins[1]), new Set([order, order]).size, tags.includes('a')]",
        "[typeof order.note, typeof order.absent, 'note' in order, none === null, tags[2]]",
        "[Object.keys(order), Array.isArray(tags), tags + '', paid, big + 1]",
        "({...order.items[0], gone: undefined})",
        "order.items.filter(item => item.count > 2).map(item => [item.price, item.tax ?? item.length])",
        "[order.note?.text, order.items.length, order.items[1].count, order.items.price]",
        "[tags.length, tags[1], tags[-1], tags[0.5], tags['0'], order[0], order.length, tags[9]]",
        "['note', 'absent', 'items', 'length'].map(key => [typeof order[key], typeof tags[key]])",
        "[!order, !twins[0], !tags, order == null, tags === undefined, order.note == null]",
        "[tags.length, tags[0], tags.unshift('c'), tags.length, tags[0], tags.indexOf('b')]",
        "[order.items[0].count, order.items[0].count++, order.items[0].count, order.valueOf === {}.valueOf]"
      })
  void nodesReadAsTheirParsedTextDoes(String source) throws IOException {
    Script overText = Script.compile(js, "with (JSON.parse(text)) JSON.stringify(" + source + ")");
    N expected = parse(overText.evaluate(Map.of("text", DATA), String.class));
    Script overNodes = Script.compile(js, source);
    Map<String, ?> variables = variables(parse(DATA));
    for (int run = 0; run < UNTIL_HOT; run++) {
      assertEquals(expected, evaluate(overNodes, variables));
    }
  }

  @Test
  void nodesThatNoParserMakesAreRead() {
    N node = unparsed(0.1f, new byte[] {1, 2}, "held");
    Script script = Script.compile(js, "[n.f, n.b, n.p, typeof missing].join()");
    assertEquals(
        "0.1,AQI=,held,undefined", script.evaluate(Map.of("n", node, "missing", missing())));
  }

  @Test
  void numbersThatNoScriptTouchesComeBackWhole() throws IOException {
    N order =
        parse("{\"id\": 1234567890123456789, \"n\": 5.0, \"all\": [12345678901234567890123]}");
    Map<String, ?> data =
        Map.of("order", order, "priced", model().tree(List.of(new BigDecimal("19.90"))));
    for (Edition edition :
        List.of(js, js.with(js.settings().withLargeIntegers(LargeIntegers.ROUNDED)))) {
      Script script = Script.compile(edition, "order.seen = true; delete order.seen; order");
      for (int run = 0; run < UNTIL_HOT; run++) {
        assertEquals(order, evaluate(script, data));
      }
    }
    assertEquals(
        "[1234567890123456789,19.90]",
        evaluate(Script.compile(js, "[order.id, priced[0]]"), data).toString());
  }

  @Test
  void aValueBecomesANode() {
    assertEquals(
        "[3,12345678901234567890,null]",
        toNode(js, Script.compile(js, "[3, 12345678901234567890n, NaN]").run(js)).toString());
  }

  @Test
  void variablesMustBeAnObject() {
    assertEquals(
        "Variables must be a JSON object, not ARRAY",
        assertThrows(IllegalArgumentException.class, () -> variables(parse("[]"))).getMessage());
  }

  @Test
  void aPojoNodeMayHoldANode() throws IOException {
    N holder = unparsed(0, new byte[0], parse("{\"x\": [7]}"));
    assertTrue(Script.compile(js, "p === p && p.x[0] === 7").test(variables(holder)));
  }

  @Test
  void numbersAreWrittenAndHandedOverWhole() {
    BigInteger huge = new BigInteger("12345678901234567890123");
    List<Number> numbers = List.of(1, 9007199254740993L, huge, new BigDecimal("19.90"), 0.1f, 2.5);
    assertEquals(
        "[1,9007199254740993,12345678901234567890123,19.90,0.1,2.5]",
        model().tree(numbers).toString());
    for (Number number : numbers) {
      assertEquals(number, variables(model().tree(Map.of("n", number))).get("n"));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 100})
  void bytesAreHandedOverAsTextNotYetMade(int count) {
    byte[] bytes = new byte[count];
    new Random(count).nextBytes(bytes);
    CharSequence text = (CharSequence) variables(unparsed(0, bytes, "")).get("b");
    assertFalse(text instanceof String);
    String expected = Base64.getEncoder().encodeToString(bytes);
    assertEquals(expected, text.toString());
    assertTrue(expected.contentEquals(text));
  }
}
