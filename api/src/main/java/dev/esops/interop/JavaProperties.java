package dev.esops.interop;

import dev.esops.ErrorType;
import dev.esops.JsFunction;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.internal.Internals;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The properties of an allowed class: its getters and setters, by JavaBeans' rules, and fields. */
final class JavaProperties {
  /** The allowed fields. A getter or setter of the same name comes first. */
  final Map<String, Field> fields = new TreeMap<>();

  private final Class<?> type;
  private final Map<String, Method> getters = new TreeMap<>();
  private final Map<String, List<Method>> setters = new TreeMap<>();

  JavaProperties(Class<?> type, Map<String, List<Method>> methods, List<Field> usable) {
    this.type = type;
    methods.values().forEach(overloads -> overloads.forEach(this::add));
    usable.forEach(field -> fields.putIfAbsent(field.getName(), field));
    // A fluent getter, such as name() beside setName, stays a method.
    setters.keySet().removeIf(name -> methods.containsKey(name) && !getters.containsKey(name));
  }

  static RuntimeException noSetter(Operations ops, Object target, PropertyKey key) {
    return ops.error(
        ErrorType.TYPE,
        "Cannot assign "
            + Printing.brief(key.asValue())
            + ": "
            + target.getClass().getSimpleName()
            + " has no allowed setter for it. Add one, or change a copy of the object");
  }

  /** A public field that is not allowed, which must not be taken for a missing property. */
  static PropertyDescriptor refusing(Field field) {
    Class<?> owner = field.getDeclaringClass();
    JsFunction refuse =
        JsFunction.of(
            field.getName(),
            (ops, self, arguments) -> {
              throw new IllegalArgumentException(
                  field.getName()
                      + " is a public field of "
                      + owner.getName()
                      + ". Allow it with Settings.withAllowedFields("
                      + owner.getSimpleName()
                      + ".class), "
                      + JavaMembers.BY_LEVEL
                      + ".");
            });
    return fixed(refuse, refuse, /* enumerable= */ true);
  }

  Set<String> names() {
    Set<String> names = new TreeSet<>(getters().keySet());
    names.addAll(setters.keySet());
    refusedFields().forEach(field -> names.remove(field.getName()));
    return names;
  }

  List<Field> refusedFields() {
    return Reflection.fieldsOf(type).stream()
        .filter(field -> !fields.containsKey(field.getName()))
        .filter(field -> !getters.containsKey(field.getName()))
        .toList();
  }

  Map<String, Function<Object, @Nullable Object>> getters() {
    Map<String, Function<Object, @Nullable Object>> all = new TreeMap<>();
    fields.keySet().forEach(name -> all.put(name, target -> get(name, target)));
    getters.keySet().forEach(name -> all.put(name, target -> get(name, target)));
    return all;
  }

  PropertyDescriptor accessor(String name, JavaClass home) {
    JsString key = JsValue.of(name);
    JavaMethod setter = setters.containsKey(name) ? new JavaMethod(type, setters.get(name)) : null;
    return fixed(
        Internals.ACCESS.getter(name, (ops, self, arguments) -> read(ops, self, key)),
        JsFunction.of(
            name, (ops, self, arguments) -> write(ops, self, key, arguments.at(0), setter, home)),
        /* enumerable= */ getters.containsKey(name) || fields.containsKey(name));
  }

  static PropertyDescriptor fixed(JsFunction get, JsFunction set, boolean enumerable) {
    return PropertyDescriptor.accessor(get, set).withEnumerable(enumerable).withConfigurable(false);
  }

  private JsValue read(Operations ops, JsValue self, JsString key) {
    String name = key.value();
    Member reader = getters.containsKey(name) ? getters.get(name) : fields.get(name);
    if (reader == null) {
      throw ops.error(
          ErrorType.TYPE, "Cannot read " + key + ": " + type.getSimpleName() + " has no getter");
    }
    Object member = get(name, JavaClass.targetOf(ops, self, reader, name));
    JsValue value =
        self instanceof JavaView view ? view.readFor(ops, member, key) : ops.fromJava(member);
    return reader instanceof Method ? Charges.forReturned(ops, member, value) : value;
  }

  private @Nullable Object get(String name, Object target) {
    Method getter = getters.get(name);
    return getter != null
        ? JavaMethod.invoke(getter, target)
        : get(Objects.requireNonNull(fields.get(name)), target);
  }

  static @Nullable Object get(Field field, @Nullable Object target) {
    try {
      return field.get(target);
    } catch (IllegalAccessException refused) {
      throw new IllegalStateException(field + " was made accessible", refused);
    }
  }

  private JsValue write(
      Operations ops,
      JsValue self,
      JsString key,
      JsValue value,
      @Nullable JavaMethod setter,
      JavaClass home) {
    String name = key.value();
    Field field = fields.get(name);
    if (setter != null) {
      setter.call(ops, home, self, List.of(value));
    } else if (field != null && !Modifier.isFinal(field.getModifiers())) {
      set(ops, JavaClass.targetOf(ops, self, field, name), field, value);
    } else {
      throw noSetter(ops, self instanceof JavaInstance held ? held.instance() : self, key);
    }
    Copies copies = self instanceof JavaView view ? view.copies() : null;
    if (copies != null) {
      copies.noteSaved(((JavaView) self).origin, name);
    }
    return JsValue.UNDEFINED;
  }

  /** {@code target} is null for a static field. */
  static void set(Operations ops, @Nullable Object target, Field field, JsValue value) {
    Type wanted =
        Generics.resolve(field.getGenericType(), target == null ? Object.class : target.getClass());
    Fit fit = JavaArguments.fit(ops, JavaResults.argument(ops, value), wanted);
    if (fit == null) {
      throw JavaArguments.misfit(
          ops, field.getType().getSimpleName() + " " + field.getName(), List.of(value));
    }
    try {
      field.set(target, fit.value());
    } catch (IllegalAccessException refused) {
      throw new IllegalStateException(field + " was made accessible", refused);
    }
  }

  private void add(Method method) {
    Class<?> result = method.getReturnType();
    if (method.getParameterCount() == 0 && result != void.class) {
      String name = propertyOf(method, "get");
      if (name == null && (result == boolean.class || result == Boolean.class)) {
        name = propertyOf(method, "is");
      }
      if (name != null) {
        getters.putIfAbsent(name, method);
      }
    } else if (method.getParameterCount() == 1) {
      String name = propertyOf(method, "set");
      if (name != null) {
        setters.computeIfAbsent(name, unused -> new ArrayList<>()).add(method);
      }
    }
  }

  /**
   * {@code getTotal} gives {@code total}, {@code getURL} {@code URL}, and {@code get_id} {@code
   * _id}.
   */
  private static @Nullable String propertyOf(Method method, String prefix) {
    if (!method.getName().startsWith(prefix) || method.getName().equals(prefix)) {
      return null;
    }
    String name = method.getName().substring(prefix.length());
    return name.length() > 1
            && Character.isUpperCase(name.charAt(0))
            && Character.isUpperCase(name.charAt(1))
        ? name
        : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }
}
