package dev.esops.interop;

import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A Java value was read that has no JavaScript counterpart under the settings in force. */
public final class UnreadableValue extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final transient Object value;
  private final transient JavaValues values;

  /** {@code value} is what the caller's data holds. */
  UnreadableValue(String message, Object value, JavaValues values) {
    super(message);
    this.value = value;
    this.values = values;
  }

  /** The same failure, with the path from a script's variables to the value if one is found. */
  public IllegalArgumentException within(Map<String, ?> variables, String source) {
    String path = PathSearch.find(values, variables, value, source::contains);
    return path == null
        ? this
        : new IllegalArgumentException("Cannot read " + path + ": " + getMessage(), this);
  }

  /** The message for a class that no rule covers. */
  static String forClass(Class<?> type) {
    String start = type.getName() + " has no JavaScript counterpart. ";
    Class<?> named = Reflection.isReflective(type) ? null : nameable(type);
    if (named == null) {
      return start + "Only Settings.withAdapter can make a value of it.";
    }
    String literal = "(" + named.getSimpleName() + ".class";
    String allowing =
        Reflection.fieldsOf(named).isEmpty() ? "withAllowedTypes" : "withAllowedFields";
    return start
        + "Allow it with Settings."
        + (named.isRecord() ? "withRecords()" : allowing + literal + ")")
        + ", or convert it with Settings.withAdapter"
        + literal
        + ", ...). The access level members allows all such classes.";
  }

  /** The type or its nearest supertype that source code can name, and settings can allow. */
  private static @Nullable Class<?> nameable(Class<?> type) {
    Deque<Class<?>> candidates = new ArrayDeque<>(List.of(type));
    for (Class<?> next = candidates.poll(); next != null; next = candidates.poll()) {
      boolean hasName = !next.isAnonymousClass() && !next.isHidden() && !Proxy.isProxyClass(next);
      boolean isHidden =
          isOfJdk(next)
              && !(Modifier.isPublic(next.getModifiers())
                  && next.getModule().isExported(next.getPackageName()));
      if (hasName
          && !isHidden
          && next != Object.class
          && (next == type
              || (Reflection.isAllowable(next) && !Reflection.methodsOf(next).isEmpty()))) {
        return next;
      }
      if (next.getSuperclass() != null) {
        candidates.add(next.getSuperclass());
      }
      candidates.addAll(List.of(next.getInterfaces()));
    }
    return null;
  }

  private static boolean isOfJdk(Class<?> type) {
    return type.getClassLoader() == null
        || type.getClassLoader().equals(ClassLoader.getPlatformClassLoader());
  }
}
