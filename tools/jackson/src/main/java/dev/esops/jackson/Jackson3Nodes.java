package dev.esops.jackson;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/**
 * Lets scripts read the trees of Jackson 3 in place, and gives results as trees. It does not need
 * Jackson 2.
 *
 * <pre>{@code
 * Edition js = Edition.newest().with(Jackson3Nodes.readBy(Settings.DEFAULT));
 * Script total = Script.compile(js, "({total: order.price * order.count})");
 * JsonNode answer = Jackson3Nodes.evaluate(total, Jackson3Nodes.variables(request));
 * }</pre>
 */
@SuppressWarnings("exports") // See module-info.java.
public final class Jackson3Nodes {
  private static final TreeModel<JsonNode> MODEL = new Jackson3Model();
  private static final NodeViews<JsonNode> VIEWS = new NodeViews<>(MODEL);

  private Jackson3Nodes() {}

  /**
   * A copy of {@code settings} under which a node is the value that its JSON stands for, and a
   * missing node is undefined. Nothing is copied, and a script never changes a node.
   */
  public static Settings readBy(Settings settings) {
    return settings.withAdapter(JsonNode.class, VIEWS);
  }

  /**
   * The members of a JSON object as a script's variables, for an edition whose settings come from
   * {@link #readBy}.
   *
   * @throws IllegalArgumentException if the node is not an object
   */
  public static Map<String, ?> variables(JsonNode object) {
    return VIEWS.variables(object);
  }

  /** The result of {@link Script#evaluateAsJson} as a new tree. */
  public static JsonNode evaluate(Script script, Map<String, ?> variables) {
    return MODEL.tree(script.evaluateAsJson(variables));
  }

  /** The result of {@link Operations#toJson} as a new tree. */
  public static JsonNode toNode(Operations ops, JsValue value) {
    return MODEL.tree(ops.toJson(value));
  }
}
