package dev.esops.interop;

import dev.esops.JsValue;
import java.time.Instant;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads plain Java values as JavaScript ones, with the caller's adapters. Immutable. */
public final class JavaValues {
  public static final JavaValues PLAIN = new JavaValues(List.of());

  private record Adapter<T>(Class<T> type, Function<? super T, ?> convert) {
    @Nullable Object apply(Object value) {
      return convert.apply(type.cast(value));
    }
  }

  private final List<Adapter<?>> adapters;

  public final boolean adaptsPrimitives;

  private JavaValues(List<Adapter<?>> adapters) {
    this.adapters = adapters;
    this.adaptsPrimitives =
        adapts(String.class)
            || adapts(Integer.class)
            || adapts(Double.class)
            || adapts(Long.class)
            || adapts(Boolean.class);
  }

  private boolean adapts(Class<?> type) {
    for (Adapter<?> adapter : adapters) {
      if (adapter.type.isAssignableFrom(type)) {
        return true;
      }
    }
    return false;
  }

  /** As {@link #convert}, but what the shortcuts can read is left as it is. */
  public Object operand(@Nullable Object value) {
    if (value == null) {
      return JsValue.NULL;
    }
    if (adaptsPrimitives) {
      return convert(value);
    }
    if (value instanceof Integer
        || value instanceof String
        || value instanceof Double
        || value instanceof Long) {
      return value;
    }
    return value instanceof Boolean truth ? JsValue.of(truth) : convert(value);
  }

  public <T> JavaValues with(Class<T> type, Function<? super T, ?> convert) {
    List<Adapter<?>> more = new ArrayList<>(adapters);
    more.add(0, new Adapter<>(type, convert));
    return new JavaValues(List.copyOf(more));
  }

  public JsValue convert(@Nullable Object value) {
    if (value instanceof JsValue ready) {
      return ready;
    }
    if (value == null) {
      return JsValue.NULL;
    }
    return this == PLAIN ? everyday(value) : adapted(value);
  }

  /** Tests for classes, as finding that an object lacks an interface takes the JVM far longer. */
  private JsValue everyday(Object value) {
    if (value instanceof String text) {
      return JsValue.of(text);
    }
    if (value instanceof Number number) {
      return JsValue.of(
          number instanceof Integer whole
              ? whole.doubleValue()
              : number instanceof Double real ? real.doubleValue() : number.doubleValue());
    }
    if (value instanceof AbstractMap<?, ?> map) {
      return new MapView(map, map, this);
    }
    return value instanceof AbstractList<?> list
        ? new ListView(list, list, this)
        : standard(value, value);
  }

  private JsValue adapted(Object value) {
    for (int i = 0; i < adapters.size(); i++) {
      if (adapters.get(i).type.isInstance(value)) {
        return standard(adapters.get(i).apply(value), value);
      }
    }
    return standard(value, value);
  }

  /** A view takes its identity from {@code origin}, so an adapted object still equals itself. */
  @SuppressWarnings("JavaUtilDate")
  private JsValue standard(@Nullable Object value, Object origin) {
    if (value instanceof String text) {
      return JsValue.of(text);
    }
    if (value instanceof Number number) {
      return JsValue.of(number.doubleValue());
    }
    if (value instanceof Boolean truth) {
      return JsValue.of(truth);
    }
    if (value == null) {
      return JsValue.NULL;
    }
    if (value instanceof JsValue ready) {
      return ready;
    }
    if (value instanceof List<?> list) {
      return new ListView(origin, list, this);
    }
    if (value instanceof Map<?, ?> map) {
      return new MapView(origin, map, this);
    }
    if (value instanceof CharSequence || value instanceof Character) {
      return JsValue.of(value.toString());
    }
    if (value instanceof Instant instant) {
      return DateView.of(origin, instant);
    }
    if (value instanceof Date date) {
      return DateView.of(origin, Instant.ofEpochMilli(date.getTime()));
    }
    if (value.getClass().isArray()) {
      return new ListView(origin, JavaArrays.asList(value), this);
    }
    throw new IllegalArgumentException(
        value.getClass().getName()
            + " has no JavaScript counterpart. Pass a Boolean, Number, CharSequence, Character,"
            + " array, List, Map, Instant or Date, or give an adapter to Settings.withAdapter.");
  }
}
