package dev.esops.interop;

import dev.esops.ErrorType;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What scripts may use of one class: a record's components, and allowed properties and methods. */
public final class JavaClass {
  final Map<String, MethodHandle> components;

  /** Whether the class is one of the allowed types, and not merely a record. */
  final boolean isAllowed;

  /** Properties are accessors, so that printing and listing keys never run them. */
  final Map<String, PropertyDescriptor> members = new HashMap<>();

  /** With those that a property of the same name hides. */
  final Map<String, JsFunction> methods = new HashMap<>();

  /** How to read each property that can be read. */
  final Map<String, Function<Object, @Nullable Object>> getters = new TreeMap<>();

  private final Map<String, PropertyDescriptor> unlisted = new HashMap<>();
  private final Set<Member> offered = new HashSet<>();

  /** {@code allowed} are those of the types that {@code type} is one of. */
  JavaClass(
      Class<?> type,
      boolean asRecord,
      List<Class<?>> allowed,
      List<Method> usable,
      List<Field> fields) {
    components = asRecord ? Reflection.componentsOf(type) : Map.of();
    isAllowed = !allowed.isEmpty();
    if (isAllowed) {
      offered.addAll(usable);
      Map<String, List<Method>> byName = Reflection.byName(usable);
      byName.forEach(
          (name, overloads) ->
              methods.put(name, new JavaMethod(type, overloads).asFunction(name, this)));
      methods.forEach((name, method) -> members.put(name, PropertyDescriptor.constant(method)));
      addProperties(new JavaProperties(type, byName, fields), allowed);
      members.keySet().removeAll(components.keySet());
      addText(type);
    }
  }

  /**
   * What an allowed type adds to a string, number or date, for a key that JavaScript has nothing
   * under; null for any other object.
   */
  public static @Nullable PropertyDescriptor addedTo(JsObject object, PropertyKey key) {
    JavaInstance receiver =
        object.getClass() == JsObject.class || object instanceof ObjectView
            ? null
            : receiverOf(object);
    JavaClass type = receiver == null ? null : receiver.javaClass();
    return type != null && key instanceof JsString name ? type.members.get(name.value()) : null;
  }

  /** The Java object that a value stands for, if it was read as one whose class offers a member. */
  static Object targetOf(Operations ops, JsValue self, Member member, String name) {
    JavaInstance receiver = JavaMembers.receiverOf(ops, self);
    if (receiver == null || !offers(receiver, member)) {
      throw ops.error(ErrorType.TYPE, name + " must be called on the object that has it");
    }
    return receiver.instance();
  }

  static boolean offers(@Nullable JavaInstance receiver, Member member) {
    JavaClass type = receiver == null ? null : receiver.javaClass();
    return type != null && type.offered.contains(member);
  }

  /** What an object answers to as if it inherited it. */
  @Nullable PropertyDescriptor unlisted(PropertyKey key) {
    return key instanceof JsString name ? unlisted.get(name.value()) : null;
  }

  static @Nullable JavaInstance receiverOf(JsValue self) {
    if (self instanceof JavaInstance instance) {
      return instance;
    }
    return self instanceof JsObject wrapper && wrapper.internalValue() instanceof JavaInstance held
        ? held
        : null;
  }

  private void addProperties(JavaProperties properties, List<Class<?>> allowed) {
    offered.addAll(properties.fields.values());
    getters.putAll(properties.getters());
    properties.names().forEach(name -> members.put(name, properties.accessor(name, this)));
    for (Field field : properties.refusedFields()) {
      // What only a subtype declares stays out of the keys, but reading it is no less a mistake.
      Class<?> owner = field.getDeclaringClass();
      (allowed.stream().anyMatch(owner::isAssignableFrom) ? members : unlisted)
          .putIfAbsent(field.getName(), JavaProperties.refusing(field));
    }
  }

  /** The {@code toString} of {@code Object} gives only an address, which no script should see. */
  private void addText(Class<?> type) {
    try {
      Method toString = Object.class.getMethod("toString");
      if (type.getMethod("toString").getDeclaringClass() != Object.class) {
        offered.add(toString);
        unlisted.put(
            "toString",
            PropertyDescriptor.constant(
                new JavaMethod(type, List.of(toString)).asFunction("toString", this)));
      }
    } catch (NoSuchMethodException impossible) {
      throw new LinkageError("Every class has toString", impossible);
    }
  }
}
