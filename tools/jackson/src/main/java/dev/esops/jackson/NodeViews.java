package dev.esops.jackson;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ContainerNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.esops.JsValue;
import dev.esops.interop.MemberSite;
import dev.esops.interop.TreeAdapter;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Nodes as the maps, lists and plain values that scripts read. */
final class NodeViews extends TreeAdapter<JsonNode> {
  static final NodeViews ADAPTER = new NodeViews();

  private NodeViews() {}

  @Override
  public boolean isContainer(Object value) {
    return value instanceof ObjectNode || value instanceof ArrayNode;
  }

  @Override
  public @Nullable Object member(@Nullable Object value, String name) {
    if (!(value instanceof ObjectNode object)) {
      return null;
    }
    JsonNode member = object.get(name);
    return member == null ? MemberSite.ABSENT : child(member);
  }

  @Override
  public int size(@Nullable Object value) {
    return value instanceof ArrayNode array ? array.size() : -1;
  }

  @Override
  public @Nullable Object element(@Nullable Object value, int index) {
    JsonNode element = value instanceof ArrayNode array ? array.get(index) : null;
    return element == null ? null : child(element);
  }

  @Override
  public Object apply(JsonNode node) {
    if (node instanceof ObjectNode object) {
      return new Members(object);
    }
    return node instanceof ArrayNode array ? new Elements(array) : other(node);
  }

  private static Object other(JsonNode node) {
    return switch (node.getNodeType()) {
      case OBJECT -> new Members(node);
      case ARRAY -> new Elements(node);
      case STRING, BINARY -> node.asText();
      case BOOLEAN -> node.booleanValue();
      // Widening would turn 0.1f into a number that its JSON does not say.
      case NUMBER -> node.isFloat() ? (Object) Double.valueOf(node.asText()) : node.numberValue();
      case NULL -> JsValue.NULL;
      case MISSING -> JsValue.UNDEFINED;
      case POJO -> {
        Object held = ((POJONode) node).getPojo();
        yield held instanceof JsonNode inner
            ? ADAPTER.apply(inner)
            : held == null ? JsValue.NULL : held;
      }
    };
  }

  /** An object or array stays a node, since its view takes its identity from that. */
  private static Object child(JsonNode node) {
    if (node instanceof ContainerNode) {
      return node;
    }
    // Asking a node for its type is a call that the JVM cannot inline.
    if (node instanceof TextNode text) {
      return text.textValue();
    }
    if (node instanceof DoubleNode real) {
      return real.doubleValue();
    }
    return node instanceof IntNode whole ? whole.intValue() : other(node);
  }

  static final class Members extends AbstractMap<String, Object> {
    private final JsonNode object;

    Members(JsonNode object) {
      this.object = object;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
      JsonNode member = key instanceof String name ? object.get(name) : null;
      return member == null ? null : child(member);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
      return key instanceof String name && object.has(name);
    }

    @Override
    public int size() {
      return object.size();
    }

    @Override
    public Set<String> keySet() {
      return new AbstractSet<>() {
        @Override
        public Iterator<String> iterator() {
          return object.fieldNames();
        }

        @Override
        public int size() {
          return object.size();
        }
      };
    }

    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
      return new AbstractSet<>() {
        @Override
        public Iterator<Map.Entry<String, Object>> iterator() {
          Iterator<Map.Entry<String, JsonNode>> members = object.properties().iterator();
          return new Iterator<>() {
            @Override
            public boolean hasNext() {
              return members.hasNext();
            }

            @Override
            public Map.Entry<String, Object> next() {
              Map.Entry<String, JsonNode> member = members.next();
              return Map.entry(member.getKey(), child(member.getValue()));
            }
          };
        }

        @Override
        public int size() {
          return object.size();
        }
      };
    }
  }

  private static final class Elements extends AbstractList<Object> implements RandomAccess {
    private final JsonNode array;

    Elements(JsonNode array) {
      this.array = array;
    }

    @Override
    public Object get(int index) {
      return child(array.get(Objects.checkIndex(index, array.size())));
    }

    @Override
    public int size() {
      return array.size();
    }
  }
}
