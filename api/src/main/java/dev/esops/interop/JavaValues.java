package dev.esops.interop;

import dev.esops.JsValue;
import java.lang.invoke.MethodType;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads plain Java values as JavaScript ones, with the caller's adapters. Immutable. */
public final class JavaValues {
  public static final JavaValues PLAIN = new JavaValues(List.of(), AllowedTypes.NONE, false);

  private record Adapter<T>(Class<T> type, Function<? super T, ?> convert) {
    @Nullable Object apply(Object value) {
      return convert.apply(type.cast(value));
    }
  }

  private final List<Adapter<?>> adapters;
  private final AllowedTypes allowed;

  /** The adapter that is tried first, if it is for a tree. */
  public final @Nullable TreeAdapter<?> tree;

  public final boolean lossless;

  /** Whether even a plain primitive must go through {@link #convert}. */
  public final boolean adaptsPrimitives;

  /**
   * Whether strings, numbers, booleans, maps and lists mean what they do with no settings, so that
   * code may use them without converting them first.
   */
  public final boolean readsInPlace;

  private JavaValues(List<Adapter<?>> adapters, AllowedTypes allowed, boolean lossless) {
    this.lossless = lossless;
    this.allowed = allowed;
    this.adapters = adapters;
    this.tree =
        !adapters.isEmpty() && adapters.get(0).convert instanceof TreeAdapter<?> first
            ? first
            : null;
    this.adaptsPrimitives =
        lossless
            || adapts(String.class)
            || adapts(Integer.class)
            || adapts(Double.class)
            || adapts(Long.class)
            || adapts(Boolean.class);
    this.readsInPlace = !adaptsPrimitives && !mayAdaptData();
  }

  /** Any map or list might implement an interface. */
  private boolean mayAdaptData() {
    for (Adapter<?> adapter : adapters) {
      Class<?> type = adapter.type;
      if (type.isInterface()
          || Map.class.isAssignableFrom(type)
          || Collection.class.isAssignableFrom(type)
          || Number.class.isAssignableFrom(type)) {
        return true;
      }
    }
    return false;
  }

  /** For values read in place: whether converting it could neither fail nor give null. */
  public boolean isSureToRead(Object value) {
    return value instanceof Boolean || value instanceof Long || isSureObject(value);
  }

  /** For values read in place: whether it is a node or record that is sure to be an object. */
  public boolean isSureObject(Object value) {
    return (tree != null && tree.isContainer(value))
        || (value instanceof Record && allowed.records && adapters.isEmpty());
  }

  /** Whether scripts may read any record. */
  public boolean readsRecords() {
    return allowed.records || !allowed.types.isEmpty();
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
    @SuppressWarnings("unchecked") // long.class is a Class<Long>.
    Class<T> boxed = (Class<T>) MethodType.methodType(type).wrap().returnType();
    more.add(0, new Adapter<>(boxed, Objects.requireNonNull(convert, "adapter")));
    return new JavaValues(List.copyOf(more), allowed, lossless);
  }

  public JavaValues withLossless(boolean lossless) {
    return lossless == this.lossless ? this : new JavaValues(adapters, allowed, lossless);
  }

  /** Equal for two that read values alike. */
  public List<Object> contents() {
    return List.of(adapters, allowed.records, allowed.types, lossless);
  }

  public JavaValues withRecords() {
    return new JavaValues(adapters, allowed.withRecords(), lossless);
  }

  public JavaValues withAllowed(List<Class<?>> types) {
    return new JavaValues(adapters, allowed.with(types), lossless);
  }

  public JsValue convert(@Nullable Object value) {
    if (value instanceof JsValue ready) {
      return ready;
    }
    if (value == null) {
      return JsValue.NULL;
    }
    return readsInPlace ? everyday(value) : adapted(value);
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
    if (value instanceof AbstractList<?> list) {
      return new ListView(list, list, this);
    }
    if (value instanceof Boolean truth) {
      return JsValue.of(truth);
    }
    return this == PLAIN ? standard(value, value) : adapted(value);
  }

  /** Each adapter applies at most once to a value, so every chain ends. */
  private JsValue adapted(Object given) {
    Object value = given;
    Object origin = given;
    boolean[] used = null;
    while (value != null && !(value instanceof JsValue)) {
      int next = adapterOf(value, used);
      if (next >= 0) {
        value = adapters.get(next).apply(value);
        if (readsInPlace && value instanceof AbstractMap<?, ?> map) {
          return new MapView(origin, map, this);
        }
        if (readsInPlace && value instanceof AbstractList<?> list) {
          return new ListView(origin, list, this);
        }
        used = used == null ? new boolean[adapters.size()] : used;
        used[next] = true;
      } else if (isOptional(value)) {
        value = contentOf(value);
        origin = used == null && value != null ? value : origin;
      } else {
        break;
      }
    }
    return used != null && value instanceof BuiltObject built && !built.isExtensible()
        ? new BuiltView(origin, built, this)
        : standard(value, origin);
  }

  /** The shape of a record that no adapter applies to, or null. */
  @Nullable Shape shapeOfRecord(Object value) {
    return value instanceof Record && adapterOf(value, null) < 0
        ? allowed.shapeOf(value.getClass())
        : null;
  }

  private int adapterOf(Object value, boolean @Nullable [] used) {
    for (int i = 0; i < adapters.size(); i++) {
      if (adapters.get(i).type.isInstance(value) && (used == null || !used[i])) {
        return i;
      }
    }
    return -1;
  }

  private static boolean isOptional(Object value) {
    return value instanceof Optional
        || value instanceof OptionalInt
        || value instanceof OptionalLong
        || value instanceof OptionalDouble;
  }

  private static @Nullable Object contentOf(Object optional) {
    if (optional instanceof OptionalInt whole) {
      return whole.isPresent() ? whole.getAsInt() : null;
    }
    if (optional instanceof OptionalLong whole) {
      return whole.isPresent() ? whole.getAsLong() : null;
    }
    if (optional instanceof OptionalDouble real) {
      return real.isPresent() ? real.getAsDouble() : null;
    }
    return ((Optional<?>) optional).orElse(null);
  }

  /** A view takes its identity from {@code origin}, so an adapted object still equals itself. */
  private JsValue standard(@Nullable Object value, Object origin) {
    if (value instanceof String text) {
      return JsValue.of(text);
    }
    if (value instanceof Number number) {
      if (lossless && !ExactNumbers.survivesAsDouble(number)) {
        throw new UnreadableValue(origin, number, this);
      }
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
    Shape shape = allowed.shapeOf(value.getClass());
    if (shape != null) {
      return new ObjectView(origin, value, shape, this);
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
    return uncommon(value, origin);
  }

  private JsValue uncommon(Object value, Object origin) {
    if (value instanceof Enum<?> constant) {
      return JsValue.of(constant.name());
    }
    if (isOptional(value)) {
      return convert(contentOf(value));
    }
    Instant instant = instantOf(value);
    if (instant != null) {
      return DateView.of(origin, instant);
    }
    if (value.getClass().isArray()) {
      return new ListView(origin, JavaArrays.asList(value), this);
    }
    String text = textOf(value);
    if (text != null) {
      return JsValue.of(text);
    }
    if (value instanceof Collection<?> collection) {
      return new ListView(origin, new CollectionList(collection), this);
    }
    FunctionalType functional = FunctionalType.of(value.getClass());
    if (functional != null) {
      return new JavaFunction(origin, value, functional);
    }
    throw new UnreadableValue(origin, value.getClass(), this);
  }

  @SuppressWarnings("JavaUtilDate")
  static @Nullable Instant instantOf(Object value) {
    if (value instanceof Instant instant) {
      return instant;
    }
    if (value instanceof Date date) {
      return Instant.ofEpochMilli(date.getTime());
    }
    if (value instanceof OffsetDateTime time) {
      return time.toInstant();
    }
    return value instanceof ZonedDateTime time ? time.toInstant() : null;
  }

  /** Times always have their seconds, as in JSON, though their {@code toString} may omit them. */
  private static @Nullable String textOf(Object value) {
    if (value instanceof LocalTime time) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    }
    if (value instanceof LocalDateTime time) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
    }
    return value instanceof UUID
            || value instanceof URI
            || value instanceof LocalDate
            || value instanceof Duration
        ? value.toString()
        : null;
  }
}
