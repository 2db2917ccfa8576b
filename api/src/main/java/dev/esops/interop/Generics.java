package dev.esops.interop;

import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The little that is needed of Java's generic types. */
final class Generics {
  private static final ClassValue<Class<?>> WRAPPERS =
      new ClassValue<>() {
        @Override
        protected Class<?> computeValue(Class<?> primitive) {
          return MethodType.methodType(primitive).wrap().returnType();
        }
      };

  private Generics() {}

  @SuppressWarnings("unchecked") // int.class is a Class<Integer>.
  static <T> Class<T> boxed(Class<T> type) {
    return type.isPrimitive() ? (Class<T>) WRAPPERS.get(type) : type;
  }

  /** A type's argument at this position, or an array's component; else {@code Object}. */
  static Type argument(Type type, int position) {
    if (type instanceof Applied applied) {
      return position < applied.arguments.size() ? applied.arguments.get(position) : Object.class;
    }
    Class<?> component = erase(type).getComponentType();
    return component != null ? component : Object.class;
  }

  static Class<?> erase(Type type) {
    if (type instanceof Applied applied) {
      return applied.raw;
    }
    return type instanceof Class<?> plain ? plain : erase(resolve(type, Object.class));
  }

  /** The type as a member of {@code owner} has it: a class, or one with its arguments. */
  static Type resolve(Type type, Type owner) {
    if (type instanceof ParameterizedType generic) {
      return new Applied(
          (Class<?>) generic.getRawType(),
          Arrays.stream(generic.getActualTypeArguments())
              .map(each -> resolve(each, owner))
              .toList());
    }
    if (type instanceof GenericArrayType array) {
      return erase(resolve(array.getGenericComponentType(), owner)).arrayType();
    }
    if (type instanceof WildcardType wildcard) {
      return resolve(wildcard.getUpperBounds()[0], owner);
    }
    if (!(type instanceof TypeVariable<?> variable)) {
      return type;
    }
    Type given = argumentFor(variable, owner);
    if (given != null) {
      return given;
    }
    // A bound may mention its own variable, so its arguments are left out.
    Type bound = variable.getBounds()[0];
    return bound instanceof ParameterizedType generic
        ? generic.getRawType()
        : resolve(bound, owner);
  }

  /** A class with its type arguments, which are resolved too. */
  private record Applied(Class<?> raw, List<Type> arguments) implements Type {}

  private static @Nullable Type argumentFor(TypeVariable<?> variable, Type owner) {
    Class<?> raw = erase(owner);
    if (!(variable.getGenericDeclaration() instanceof Class<?> declaring)
        || !declaring.isAssignableFrom(raw)) {
      return null;
    }
    if (declaring == raw) {
      return owner instanceof Applied
          ? argument(owner, List.of(raw.getTypeParameters()).indexOf(variable))
          : null;
    }
    List<Type> parents = new ArrayList<>(List.of(raw.getGenericInterfaces()));
    if (raw.getGenericSuperclass() != null) {
      parents.add(raw.getGenericSuperclass());
    }
    for (Type parent : parents) {
      Type given = argumentFor(variable, resolve(parent, owner));
      if (given != null) {
        return given;
      }
    }
    return null;
  }
}
