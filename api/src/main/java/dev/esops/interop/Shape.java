package dev.esops.interop;

import dev.esops.PropertyDescriptor;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What scripts may use of one class: a record's components, and allowed getters and methods. */
final class Shape {
  private static final ClassValue<Map<String, MethodHandle>> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected Map<String, MethodHandle> computeValue(Class<?> type) {
          Map<String, MethodHandle> accessors = new LinkedHashMap<>();
          for (RecordComponent component : type.getRecordComponents()) {
            accessors.put(
                component.getName(),
                handle(component.getAccessor())
                    .asType(MethodType.methodType(Object.class, Object.class)));
          }
          return accessors;
        }
      };

  private static final ClassValue<List<Method>> METHODS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          List<Method> all = List.of(type.getMethods());
          return all.stream()
              .filter(method -> isOffered(method) && !isRedundantBridge(method, all))
              .filter(method -> method.trySetAccessible() || failIfOwn(type, method))
              .sorted(Comparator.comparing(Method::toString))
              .toList();
        }
      };

  final Map<String, MethodHandle> components;

  /** Getters are accessors, so that printing and listing keys never run them. */
  final Map<String, PropertyDescriptor> members = new TreeMap<>();

  final Map<String, Method> getters = new TreeMap<>();

  private final Set<Method> offered = new HashSet<>();

  /** {@code allowed} are the allowed types that {@code type} is one of. */
  Shape(Class<?> type, boolean asRecord, List<Class<?>> allowed) {
    components = asRecord ? COMPONENTS.get(type) : Map.of();
    Map<String, List<Method>> overloads = new TreeMap<>();
    for (Class<?> owner : allowed) {
      for (Method method : METHODS.get(owner)) {
        overloads.computeIfAbsent(method.getName(), name -> new ArrayList<>()).add(method);
        offered.add(method);
        String property = propertyOf(method);
        if (property != null) {
          getters.putIfAbsent(property, method);
        }
      }
    }
    overloads.forEach(
        (name, methods) ->
            members.put(name, PropertyDescriptor.constant(JavaMethod.of(name, methods))));
    getters.forEach(
        (name, getter) ->
            members.put(name, ObjectView.computed(name, JavaMethod.of(name, List.of(getter)))));
    members.keySet().removeAll(components.keySet());
  }

  boolean offers(Method method) {
    return offered.contains(method);
  }

  /** Refuses a type that cannot be allowed. */
  static void check(Class<?> type) {
    if (type == Object.class || type.isPrimitive() || type.isArray() || isReflective(type)) {
      throw new IllegalArgumentException(
          "Scripts can never be allowed the methods of " + type.getTypeName());
    }
    METHODS.get(type);
  }

  /** Whether an instance would lead to classes that nobody allowed. */
  static boolean isReflective(Class<?> type) {
    return type == Class.class
        || type == Module.class
        || type == ModuleLayer.class
        || ClassLoader.class.isAssignableFrom(type)
        || type.getPackageName().equals("java.lang.reflect")
        || type.getPackageName().equals("java.lang.invoke");
  }

  static MethodHandle handle(Method method) {
    try {
      if (method.trySetAccessible()) {
        return MethodHandles.lookup().unreflect(method);
      }
    } catch (IllegalAccessException refused) {
      throw new IllegalArgumentException(closed(method.getDeclaringClass()), refused);
    }
    throw new IllegalArgumentException(closed(method.getDeclaringClass()));
  }

  private static boolean failIfOwn(Class<?> type, Method inaccessible) {
    if (inaccessible.getDeclaringClass() == type) {
      throw new IllegalArgumentException(closed(type));
    }
    return false;
  }

  private static String closed(Class<?> type) {
    return type.getName()
        + " is closed to esops. Make it public in an exported package, or add \"opens "
        + type.getPackageName()
        + " to dev.esops;\" to "
        + type.getModule()
        + ".";
  }

  private static boolean isOffered(Method method) {
    return !Modifier.isStatic(method.getModifiers())
        && !isReflective(method.getReturnType())
        && Arrays.stream(Object.class.getDeclaredMethods())
            .noneMatch(
                own ->
                    own.getName().equals(method.getName())
                        && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
  }

  /** A bridge is kept only where it makes public what a hidden superclass declares. */
  private static boolean isRedundantBridge(Method method, List<Method> all) {
    return method.isBridge()
        && all.stream()
            .anyMatch(
                other ->
                    !other.isBridge()
                        && other.getName().equals(method.getName())
                        && JavaMethod.isNarrower(other, method));
  }

  /** The JavaBeans name: {@code getTotal} gives {@code total}, and {@code getURL} {@code URL}. */
  private static @Nullable String propertyOf(Method method) {
    String name = method.getName();
    Class<?> result = method.getReturnType();
    boolean truth = result == boolean.class || result == Boolean.class;
    int start = name.startsWith("get") ? 3 : (truth && name.startsWith("is")) ? 2 : name.length();
    if (method.getParameterCount() > 0
        || result == void.class
        || start == name.length()
        || !Character.isUpperCase(name.charAt(start))) {
      return null;
    }
    return start + 1 < name.length() && Character.isUpperCase(name.charAt(start + 1))
        ? name.substring(start)
        : Character.toLowerCase(name.charAt(start)) + name.substring(start + 1);
  }
}
