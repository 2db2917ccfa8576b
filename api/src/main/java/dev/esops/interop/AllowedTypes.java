package dev.esops.interop;

import java.lang.reflect.Field;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes that settings let scripts reach by reflection. */
final class AllowedTypes {
  static final AllowedTypes NONE = new AllowedTypes(false, false, List.of(), List.of());

  /** Whether the public members of every class are allowed. */
  final boolean members;

  private final boolean records;
  private final List<Class<?>> types;

  /** Those of the types whose public fields are allowed too. */
  private final List<Class<?>> withFields;

  private final Map<Class<?>, Optional<JavaClass>> classes = new ConcurrentHashMap<>();

  private AllowedTypes(
      boolean members, boolean records, List<Class<?>> types, List<Class<?>> withFields) {
    this.members = members;
    this.records = records;
    this.types = types;
    this.withFields = withFields;
  }

  AllowedTypes withRecords() {
    return new AllowedTypes(members, true, types, withFields);
  }

  AllowedTypes withMembers(boolean all) {
    return all == members ? this : new AllowedTypes(all, records, types, withFields);
  }

  AllowedTypes with(List<Class<?>> more, boolean fields) {
    more.forEach(Reflection::checkAllowable);
    return new AllowedTypes(
        members, records, joined(types, more), fields ? joined(withFields, more) : withFields);
  }

  List<Object> contents() {
    return List.of(members, records, types, withFields);
  }

  /** Null if nothing of the class is allowed. */
  @Nullable JavaClass classOf(Class<?> type) {
    if (this == NONE) {
      return null;
    }
    if (members) {
      return isData(type) && !CharSequence.class.isAssignableFrom(type)
          ? null
          : JavaMembers.of(type);
    }
    Optional<JavaClass> known = classes.get(type);
    return (known != null ? known : classes.computeIfAbsent(type, this::find)).orElse(null);
  }

  /** Whether the class, or one of its supertypes, was allowed by name. */
  boolean names(Class<?> type) {
    return !supertypesOf(type, types).isEmpty();
  }

  private Optional<JavaClass> find(Class<?> type) {
    List<Class<?>> allowed = supertypesOf(type, types);
    boolean asRecord = type.isRecord() && (records || allowed.contains(type));
    return (!asRecord && allowed.isEmpty()) || isData(type) || Reflection.isReflective(type)
        ? Optional.empty()
        : Optional.of(
            new JavaClass(
                type,
                asRecord,
                allowed,
                allowed.stream().flatMap(owner -> Reflection.methodsOf(owner).stream()).toList(),
                supertypesOf(type, withFields).stream()
                    .flatMap(AllowedTypes::openFieldsOf)
                    .toList()));
  }

  private static Stream<Field> openFieldsOf(Class<?> owner) {
    List<Field> fields = Reflection.fieldsOf(owner);
    for (Field field : fields) {
      if (!field.trySetAccessible()) {
        throw new IllegalArgumentException(Reflection.closed(field.getDeclaringClass()));
      }
    }
    return fields.stream();
  }

  private static List<Class<?>> supertypesOf(Class<?> type, List<Class<?>> candidates) {
    return candidates.stream().filter(each -> each.isAssignableFrom(type)).toList();
  }

  private static List<Class<?>> joined(List<Class<?>> first, List<Class<?>> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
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
