package dev.esops.jackson;

import dev.esops.JsValue;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The adapter that gives nodes as the maps, lists and plain values that scripts read. */
final class NodeViews<N> implements Function<N, Object> {
  private final TreeModel<N> model;

  NodeViews(TreeModel<N> model) {
    this.model = model;
  }

  @Override
  public Object apply(N node) {
    if (model.isObject(node)) {
      return new Members(node);
    }
    if (model.isArray(node)) {
      return new Elements(node);
    }
    Object value = scalar(node);
    // A POJO node may hold another node, and an adapter is not applied to its own result.
    return model.nodeClass().isInstance(value) ? apply(model.nodeClass().cast(value)) : value;
  }

  Map<String, ?> variables(N object) {
    if (!model.isObject(object)) {
      throw new IllegalArgumentException(
          "Variables must be a JSON object, not " + model.typeOf(object));
    }
    return new Members(object);
  }

  /** An object or array stays a node, since its view takes its identity from that. */
  private Object child(N node) {
    return model.isObject(node) || model.isArray(node) ? node : scalar(node);
  }

  private Object scalar(N node) {
    Object value = model.valueOf(node);
    return value == null ? JsValue.NULL : value;
  }

  private final class Members extends AbstractMap<String, Object> {
    private final N object;

    Members(N object) {
      this.object = object;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
      N member = key instanceof String name ? model.member(object, name) : null;
      return member == null ? null : child(member);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
      return key instanceof String name && model.member(object, name) != null;
    }

    @Override
    public int size() {
      return model.size(object);
    }

    @Override
    public Set<String> keySet() {
      return byName(name -> name);
    }

    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
      return byName(name -> Map.entry(name, Objects.requireNonNull(get(name))));
    }

    private <T> Set<T> byName(Function<String, T> item) {
      return new AbstractSet<>() {
        @Override
        public Iterator<T> iterator() {
          Iterator<String> names = model.names(object);
          return new Iterator<>() {
            @Override
            public boolean hasNext() {
              return names.hasNext();
            }

            @Override
            public T next() {
              return item.apply(names.next());
            }
          };
        }

        @Override
        public int size() {
          return model.size(object);
        }
      };
    }
  }

  private final class Elements extends AbstractList<Object> implements RandomAccess {
    private final N array;

    Elements(N array) {
      this.array = array;
    }

    @Override
    public Object get(int index) {
      return child(model.element(array, Objects.checkIndex(index, size())));
    }

    @Override
    public int size() {
      return model.size(array);
    }
  }
}
