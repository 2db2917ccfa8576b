package dev.esops.jackson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.esops.Edition;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonNodesTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Edition JS = Edition.of("es2025").with(JsonNodes.readBy(Settings.DEFAULT));
  private static final int UNTIL_HOT = 2100;
  private static final String DATA =
      """
      {"order": {"items": [{"price": 2.5, "count": 2}, {"price": 1, "count": 3}], "note": null},
       "twins": [{}, {}], "tags": ["b", "a"], "paid": true, "big": 3000000000, "none": null}""";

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
    Script overText = Script.compile(JS, "with (JSON.parse(text)) JSON.stringify(" + source + ")");
    JsonNode expected = JSON.readTree(overText.evaluate(Map.of("text", DATA), String.class));
    Script overNodes = Script.compile(JS, source);
    Map<String, ?> variables = JsonNodes.variables(JSON.readTree(DATA));
    for (int run = 0; run < UNTIL_HOT; run++) {
      assertEquals(expected, JsonNodes.evaluate(overNodes, variables));
    }
  }

  @Test
  void nodesThatNoParserMakesAreRead() {
    JsonNode node =
        JSON.createObjectNode().put("f", 0.1f).put("b", new byte[] {1, 2}).putPOJO("p", "held");
    Script script = Script.compile(JS, "[n.f, n.b, n.p, typeof missing].join()");
    assertEquals(
        "0.1,AQI=,held,undefined", script.evaluate(Map.of("n", node, "missing", node.path("x"))));
  }

  @Test
  void aValueBecomesANode() {
    assertEquals(
        "[3,12345678901234567890,null]",
        JsonNodes.toNode(JS, Script.compile(JS, "[3, 12345678901234567890n, NaN]").run(JS))
            .toString());
  }

  @Test
  void losslessSettingsReachIntoNodes() throws IOException {
    Script rule = Script.compile(JS.with(JS.settings().withLossless(true)), "user.id > 0");
    Map<String, ?> data =
        JsonNodes.variables(JSON.readTree("{\"user\": {\"id\": 9007199254740993}}"));
    String message = assertThrows(IllegalArgumentException.class, () -> rule.test(data)).toString();
    assertTrue(message.contains("9007199254740993"), message);
  }

  @Test
  void variablesMustBeAnObject() {
    assertEquals(
        "Variables must be a JSON object, not ARRAY",
        assertThrows(
                IllegalArgumentException.class, () -> JsonNodes.variables(JSON.createArrayNode()))
            .getMessage());
  }
}
