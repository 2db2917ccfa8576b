package dev.esops.interop;

import dev.esops.EsopsException;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.spi.CallSite;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@link dev.esops.Access#MEMBERS} adds to Java data. */
public final class JavaMembers {
  /** Ends the message of an error that this level would have avoided. */
  static final String BY_LEVEL = "or with the access level members";

  /** Their arguments can ask for any amount of memory that lasts. */
  private static final Set<String> WITHHELD_FROM_STRINGS = Set.of("formatted", "intern");

  private static final ClassValue<Optional<JavaClass>> CLASSES =
      new ClassValue<>() {
        @Override
        protected Optional<JavaClass> computeValue(Class<?> type) {
          return Reflection.isReflective(type) ? Optional.empty() : Optional.of(describe(type));
        }
      };

  private record Receiver(Object instance, @Nullable JavaClass javaClass) implements JavaInstance {}

  private JavaMembers() {}

  /**
   * What {@code owner.name()} calls: {@code found}, or Java's method where that is no function.
   * Only calls see such a method, so {@code order.size} stays undefined for a map without that key.
   */
  public static JsValue orMethod(Operations ops, CallSite site, JsValue found, JsValue owner) {
    if (found instanceof JsFunction || !areOffered(ops)) {
      return found;
    }
    JsString name = site.methodName();
    JavaInstance receiver = receiverOf(ops, owner);
    JavaClass type = receiver == null ? null : receiver.javaClass();
    JsFunction method = type == null || name == null ? null : type.methods.get(name.value());
    return method != null ? method : found;
  }

  /** What to add to the error for a missing method, if it is Java's; usually empty. */
  public static String aboutMethod(Operations ops, JsValue owner, JsString name) {
    Object instance = instanceOf(owner);
    boolean isFromJava = owner instanceof JavaInstance || JavaData.originOf(owner) != null;
    if (instance == null || !(isFromJava || JavaCalls.sharing(ops) != null)) {
      return "";
    }
    if (areOffered(ops)) {
      return owner instanceof JavaView view
              && view.isChanged()
              && hasMethod(instance.getClass(), name)
          ? "; Java's method would not see the changes that the script has made to its copy"
          : "";
    }
    // An enum is read as a plain string.
    return hasMethod(instance.getClass(), name) || (owner.isString() && hasMethod(Enum.class, name))
        ? "; it is a method of Java's, which the access level members allows"
        : "";
  }

  /** What a script catches for an exception of Java's; null if it cannot. */
  public static @Nullable JsException caught(Operations ops, Exception thrown) {
    Throwable original =
        thrown instanceof UndeclaredThrowableException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    return !areOffered(ops)
            || original instanceof EsopsException
            || original instanceof UnreadableValue
        ? null
        : JsException.throwing(ops, ops.fromJava(original));
  }

  /** Null for the classes of reflection. */
  static @Nullable JavaClass of(Class<?> type) {
    return CLASSES.get(type).orElse(null);
  }

  /** The Java object whose members a value has; null if there is none. */
  static @Nullable JavaInstance receiverOf(Operations ops, JsValue self) {
    JavaInstance known = JavaClass.receiverOf(self);
    if ((known != null && known.javaClass() != null) || !areOffered(ops)) {
      return known;
    }
    Object instance = self instanceof JavaView view && view.isChanged() ? null : instanceOf(self);
    return instance == null
        ? null
        : new Receiver(
            instance, of(instance instanceof Number ? Number.class : instance.getClass()));
  }

  /** An {@code Optional} that a method returns stays one, for {@code findFirst().orElse(0)}. */
  static @Nullable Object returned(Operations ops, @Nullable Object result) {
    JavaClass type =
        result != null && Reading.isOptional(result) && areOffered(ops)
            ? of(result.getClass())
            : null;
    return result == null || type == null
        ? result
        : new ObjectView(
            new Reading(ops, Internals.ACCESS.javaValues(ops.settings()), result), result, type);
  }

  private static boolean areOffered(Operations ops) {
    return Internals.ACCESS.javaValues(ops.settings()).offersMembers();
  }

  private static boolean hasMethod(Class<?> type, JsString name) {
    JavaClass known = of(type);
    return known != null && known.methods.containsKey(name.value());
  }

  private static @Nullable Object instanceOf(JsValue value) {
    if (value instanceof JavaInstance read) {
      return read.instance();
    }
    if (value instanceof MapView view) {
      return view.map;
    }
    if (value instanceof ListView view) {
      return view.origin.getClass().isArray() ? view.origin : view.collection;
    }
    if (value instanceof JsObject wrapper) {
      JsValue inner = wrapper.className().equals("Date") ? null : wrapper.internalValue();
      return inner == null ? null : instanceOf(inner);
    }
    if (value instanceof JsNumber number) {
      return number.value();
    }
    return value instanceof JsString text ? text.value() : null;
  }

  private static JavaClass describe(Class<?> type) {
    List<Method> methods = new ArrayList<>(Reflection.openMethodsOf(type));
    methods.removeIf(
        method -> type == String.class && WITHHELD_FROM_STRINGS.contains(method.getName()));
    boolean asRecord =
        type.isRecord()
            && Arrays.stream(type.getRecordComponents())
                .allMatch(component -> component.getAccessor().trySetAccessible());
    return new JavaClass(
        type,
        asRecord,
        List.of(type),
        methods,
        Reflection.fieldsOf(type).stream().filter(Field::trySetAccessible).toList());
  }
}
