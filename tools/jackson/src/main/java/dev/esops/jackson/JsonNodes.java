package dev.esops.jackson;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lets scripts read Jackson's trees in place, and gives results as trees.
 *
 * <pre>{@code
 * Edition js = Edition.newest().with(JsonNodes.readBy(Settings.DEFAULT));
 * Script total = Script.compile(js, "({total: order.price * order.count})");
 * JsonNode answer = JsonNodes.evaluate(total, JsonNodes.variables(request));
 * }</pre>
 */
public final class JsonNodes {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private JsonNodes() {}

  /**
   * A copy of {@code settings} under which a node is the value that its JSON stands for, and a
   * missing node is undefined. Nothing is copied, and a script never changes a node.
   */
  public static Settings readBy(Settings settings) {
    return settings.withAdapter(JsonNode.class, NodeViews.ADAPTER);
  }

  /**
   * The members of a JSON object as a script's variables, for an edition whose settings come from
   * {@link #readBy}.
   *
   * @throws IllegalArgumentException if the node is not an object
   */
  public static Map<String, ?> variables(JsonNode object) {
    if (!object.isObject()) {
      throw new IllegalArgumentException(
          "Variables must be a JSON object, not " + object.getNodeType());
    }
    return new NodeViews.Members(object);
  }

  /** The result of {@link Script#evaluateAsJson} as a new tree. */
  public static JsonNode evaluate(Script script, Map<String, ?> variables) {
    return tree(script.evaluateAsJson(variables));
  }

  /** The result of {@link Operations#toJson} as a new tree. */
  public static JsonNode toNode(Operations ops, JsValue value) {
    return tree(ops.toJson(value));
  }

  private static JsonNode tree(@Nullable Object json) {
    if (json == null) {
      return NODES.nullNode();
    }
    if (json instanceof Map<?, ?> members) {
      ObjectNode object = NODES.objectNode();
      members.forEach((name, member) -> object.set((String) name, tree(member)));
      return object;
    }
    if (json instanceof List<?> elements) {
      ArrayNode array = NODES.arrayNode(elements.size());
      elements.forEach(element -> array.add(tree(element)));
      return array;
    }
    if (json instanceof Number number) {
      return number(number);
    }
    return json instanceof Boolean truth ? NODES.booleanNode(truth) : NODES.textNode((String) json);
  }

  private static JsonNode number(Number number) {
    if (number instanceof Integer) {
      return NODES.numberNode(number.intValue());
    }
    if (number instanceof Long) {
      return NODES.numberNode(number.longValue());
    }
    return number instanceof BigInteger big
        ? NODES.numberNode(big)
        : NODES.numberNode(number.doubleValue());
  }
}
