package dev.esops.interop;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of a class's members can be offered to scripts at all, and the way to call them. */
final class Reflection {
  private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

  /** Besides the packages of reflection: what calls a method by its name, or reads any memory. */
  private static final Set<String> BACK_DOORS =
      Set.of(
          "java.beans.EventHandler",
          "java.beans.Expression",
          "java.beans.Statement",
          "java.beans.XMLDecoder",
          "sun.misc.Unsafe",
          "sun.reflect.ReflectionFactory");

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

  private Reflection() {}

  static Map<String, MethodHandle> componentsOf(Class<?> record) {
    return COMPONENTS.get(record);
  }

  static List<Method> methodsOf(Class<?> type) {
    return METHODS.get(type);
  }

  /**
   * Every public instance method that can be called, with {@code equals}, {@code hashCode} and
   * {@code toString}. A class that is closed, as many of the JDK's are, has those of its
   * supertypes.
   */
  static List<Method> openMethodsOf(Class<?> type) {
    Map<List<Object>, Method> bySignature = new LinkedHashMap<>();
    List<Method> own = List.of(type.getMethods());
    for (Method method : own) {
      boolean isUseful = isOffered(method) || OF_EVERY_OBJECT.contains(method.getName());
      Method open =
          isUseful && !Modifier.isStatic(method.getModifiers()) && !isRedundantBridge(method, own)
              ? openDeclaration(method, type)
              : null;
      if (open != null) {
        bySignature.putIfAbsent(List.of(open.getName(), List.of(open.getParameterTypes())), open);
      }
    }
    return bySignature.values().stream().sorted(Comparator.comparing(Method::toString)).toList();
  }

  static Map<String, List<Method>> byName(List<Method> methods) {
    return methods.stream()
        .collect(Collectors.groupingBy(Method::getName, TreeMap::new, Collectors.toList()));
  }

  private static @Nullable Method openDeclaration(Method method, Class<?> type) {
    if (method.trySetAccessible()) {
      return method;
    }
    return supertypesOf(type)
        .flatMap(parent -> Arrays.stream(parent.getMethods()))
        .filter(
            other ->
                other.getName().equals(method.getName()) && isOffered(other) == isOffered(method))
        .filter(other -> JavaMethod.isNarrower(method, other) && other.trySetAccessible())
        .findFirst()
        .orElse(null);
  }

  private static Stream<Class<?>> supertypesOf(Class<?> type) {
    return Stream.concat(
            Stream.<Class<?>>ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
        .flatMap(parent -> Stream.concat(Stream.of(parent), supertypesOf(parent)));
  }

  /** The public instance fields. */
  static List<Field> fieldsOf(Class<?> type) {
    return Arrays.stream(type.getFields())
        .filter(field -> !Modifier.isStatic(field.getModifiers()))
        .toList();
  }

  /** Whether {@link #checkAllowable} would accept the type. */
  static boolean isAllowable(Class<?> type) {
    try {
      checkAllowable(type);
      return true;
    } catch (IllegalArgumentException refused) {
      return false;
    }
  }

  /** Whether {@code Object} declares a method with this one's name and parameters. */
  static boolean isOfObject(Method method) {
    return Arrays.stream(Object.class.getDeclaredMethods())
        .anyMatch(
            own ->
                own.getName().equals(method.getName())
                    && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
  }

  /** Refuses a type that cannot be allowed. */
  static void checkAllowable(Class<?> type) {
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
        || BACK_DOORS.contains(type.getName())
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

  static String closed(Class<?> type) {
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
        && !isOfObject(method);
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
}
