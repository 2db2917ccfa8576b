package dev.esops.interop;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The classes that settings let scripts reach by reflection. */
final class AllowedTypes {
  static final AllowedTypes NONE = new AllowedTypes(false, List.of());

  final boolean records;
  final List<Class<?>> types;
  private final Map<Class<?>, Optional<Shape>> shapes = new ConcurrentHashMap<>();

  private AllowedTypes(boolean records, List<Class<?>> types) {
    this.records = records;
    this.types = types;
  }

  AllowedTypes withRecords() {
    return new AllowedTypes(true, types);
  }

  AllowedTypes with(List<Class<?>> more) {
    more.forEach(Shape::check);
    List<Class<?>> all = new ArrayList<>(types);
    all.addAll(more);
    return new AllowedTypes(records, List.copyOf(all));
  }

  /** Null if nothing of the class is allowed. */
  @Nullable Shape shapeOf(Class<?> type) {
    if (this == NONE) {
      return null;
    }
    Optional<Shape> known = shapes.get(type);
    return (known != null ? known : shapes.computeIfAbsent(type, this::find)).orElse(null);
  }

  private Optional<Shape> find(Class<?> type) {
    List<Class<?>> allowed = types.stream().filter(each -> each.isAssignableFrom(type)).toList();
    boolean asRecord = type.isRecord() && (records || allowed.contains(type));
    return (!asRecord && allowed.isEmpty()) || isData(type) || Shape.isReflective(type)
        ? Optional.empty()
        : Optional.of(new Shape(type, asRecord, allowed));
  }

  /** These stay data, so that scripts never get the methods that would change them. */
  private static boolean isData(Class<?> type) {
    return type.isArray()
        || type == Character.class
        || Collection.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type)
        || CharSequence.class.isAssignableFrom(type);
  }
}
