package dev.esops.jackson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.LargeIntegers;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class JsonNodesTest extends NodesContract<JsonNode> {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Edition JS = Edition.of("es2025").with(JsonNodes.readBy(Settings.DEFAULT));

  @Override
  Settings readBy(Settings settings) {
    return JsonNodes.readBy(settings);
  }

  @Override
  Map<String, ?> variables(JsonNode object) {
    return JsonNodes.variables(object);
  }

  @Override
  JsonNode evaluate(Script script, Map<String, ?> variables) {
    return JsonNodes.evaluate(script, variables);
  }

  @Override
  JsonNode toNode(Operations ops, JsValue value) {
    return JsonNodes.toNode(ops, value);
  }

  @Override
  TreeModel<JsonNode> model() {
    return new Jackson2Model();
  }

  @Override
  JsonNode parse(String json) throws IOException {
    return JSON.readTree(json);
  }

  @Override
  JsonNode unparsed(float real, byte[] bytes, Object pojo) {
    return JSON.createObjectNode().put("f", real).put("b", bytes).putPOJO("p", pojo);
  }

  @Override
  JsonNode missing() {
    return JSON.missingNode();
  }

  @Test
  @EnabledIfSystemProperty(named = "jackson.expected", matches = "2.*")
  void theOldVersionIsTheOnlyOnePresent() {
    assertEquals(System.getProperty("jackson.expected"), JSON.version().toString());
    assertEquals(JSON.version().toString(), JSON.getFactory().version().toString());
    assertThrows(
        ClassNotFoundException.class, () -> Class.forName("tools.jackson.databind.JsonNode"));
  }

  @Test
  void losslessSettingsReachIntoNodes() throws IOException {
    Script rule =
        Script.compile(
            JS.with(JS.settings().withLossless(true).withLargeIntegers(LargeIntegers.ROUNDED)),
            "user.id > 0");
    Map<String, ?> data =
        JsonNodes.variables(JSON.readTree("{\"user\": {\"id\": 9007199254740993}}"));
    String message = assertThrows(IllegalArgumentException.class, () -> rule.test(data)).toString();
    assertTrue(message.contains("9007199254740993"), message);
  }
}
