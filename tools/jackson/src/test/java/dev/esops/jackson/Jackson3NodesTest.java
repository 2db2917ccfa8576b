package dev.esops.jackson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.io.File;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class Jackson3NodesTest extends NodesContract<JsonNode> {
  private static final JsonMapper JSON = new JsonMapper();

  @Override
  Settings readBy(Settings settings) {
    return Jackson3Nodes.readBy(settings);
  }

  @Override
  Map<String, ?> variables(JsonNode object) {
    return Jackson3Nodes.variables(object);
  }

  @Override
  JsonNode evaluate(Script script, Map<String, ?> variables) {
    return Jackson3Nodes.evaluate(script, variables);
  }

  @Override
  JsonNode toNode(Operations ops, JsValue value) {
    return Jackson3Nodes.toNode(ops, value);
  }

  @Override
  TreeModel<JsonNode> model() {
    return new Jackson3Model();
  }

  @Override
  JsonNode parse(String json) {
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
  @EnabledIfSystemProperty(named = "jackson.expected", matches = "3")
  void jackson2IsNotOnTheClassPath() {
    assertThrows(
        ClassNotFoundException.class, () -> Class.forName("com.fasterxml.jackson.core.TreeNode"));
  }

  @Test
  @EnabledIfSystemProperty(named = "jackson.expected", matches = "3")
  void itWorksAsAModuleWithoutJackson2() throws ReflectiveOperationException {
    Path[] path =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.endsWith("test-classes"))
            .map(Path::of)
            .toArray(Path[]::new);
    Configuration modules =
        ModuleLayer.boot()
            .configuration()
            .resolve(
                ModuleFinder.of(path),
                ModuleFinder.of(),
                Set.of("dev.esops.jackson", "tools.jackson.databind"));
    ClassLoader loader =
        ModuleLayer.boot()
            .defineModulesWithOneLoader(modules, ClassLoader.getPlatformClassLoader())
            .findLoader("dev.esops.jackson");
    Class<?> mapper = loader.loadClass(JsonMapper.class.getName());
    Object node =
        mapper
            .getMethod("readTree", String.class)
            .invoke(mapper.getConstructor().newInstance(), "{\"n\": 1}");
    assertEquals(
        Map.of("n", 1),
        loader
            .loadClass(Jackson3Nodes.class.getName())
            .getMethod("variables", loader.loadClass(JsonNode.class.getName()))
            .invoke(null, node));
  }
}
