package dev.esops.jackson;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BinaryNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import dev.esops.JsValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The nodes of Jackson 2, through methods that 2.13 already had. */
final class Jackson2Model implements TreeModel<JsonNode> {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  @Override
  public Class<JsonNode> nodeClass() {
    return JsonNode.class;
  }

  @Override
  public Enum<?> typeOf(JsonNode node) {
    return node.getNodeType();
  }

  @Override
  public boolean isObject(JsonNode node) {
    return node.isObject();
  }

  @Override
  public boolean isArray(JsonNode node) {
    return node.isArray();
  }

  @Override
  public int size(JsonNode container) {
    return container.size();
  }

  @Override
  public Iterator<String> names(JsonNode object) {
    return object.fieldNames();
  }

  @Override
  public @Nullable JsonNode member(JsonNode object, String name) {
    return object.get(name);
  }

  @Override
  public JsonNode element(JsonNode array, int index) {
    return array.get(index);
  }

  @Override
  public @Nullable Object valueOf(JsonNode node) {
    return switch (node.getNodeType()) {
      case STRING -> node.textValue();
      case NUMBER -> node.numberValue();
      case BOOLEAN -> node.booleanValue();
      case NULL -> null;
      case MISSING -> JsValue.UNDEFINED;
      case BINARY -> new Base64Text(((BinaryNode) node).binaryValue());
      case POJO -> ((POJONode) node).getPojo();
      case OBJECT, ARRAY -> throw new IllegalArgumentException("A container has no single value");
    };
  }

  @Override
  public JsonNode newObject() {
    return NODES.objectNode();
  }

  @Override
  public void put(JsonNode object, String name, JsonNode member) {
    ((ObjectNode) object).set(name, member);
  }

  @Override
  public JsonNode newArray(int capacity) {
    return NODES.arrayNode(capacity);
  }

  @Override
  public void add(JsonNode array, JsonNode element) {
    ((ArrayNode) array).add(element);
  }

  @Override
  public JsonNode nullNode() {
    return NODES.nullNode();
  }

  @Override
  public JsonNode node(boolean truth) {
    return NODES.booleanNode(truth);
  }

  @Override
  public JsonNode node(String text) {
    return NODES.textNode(text);
  }

  @Override
  public JsonNode node(int number) {
    return NODES.numberNode(number);
  }

  @Override
  public JsonNode node(long number) {
    return NODES.numberNode(number);
  }

  @Override
  public JsonNode node(float number) {
    return NODES.numberNode(number);
  }

  @Override
  public JsonNode node(double number) {
    return NODES.numberNode(number);
  }

  @Override
  public JsonNode node(BigInteger number) {
    return NODES.numberNode(number);
  }

  @Override
  public JsonNode node(BigDecimal number) {
    // The factory of older versions strips trailing zeros.
    return DecimalNode.valueOf(number);
  }
}
