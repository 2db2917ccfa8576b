package dev.esops.interop;

import dev.esops.Arguments;
import dev.esops.ErrorType;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.internal.Internals;
import dev.esops.spi.Intrinsic;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A Java class as a constructor that has its static members. Immutable, so threads share it. */
final class JavaType extends JsFunction {
  private static final ClassValue<JavaType> TYPES =
      new ClassValue<>() {
        @Override
        protected JavaType computeValue(Class<?> type) {
          return new JavaType(type);
        }
      };

  final Class<?> type;
  private final List<Constructor<?>> constructors;
  private final JavaMethod constructor;
  private final JsFunction construction;

  private JavaType(Class<?> type) {
    super(Intrinsic.FUNCTION_PROTOTYPE, false);
    this.type = type;
    this.constructors =
        Arrays.stream(type.getConstructors())
            .filter(each -> !Modifier.isAbstract(type.getModifiers()) && each.trySetAccessible())
            .sorted(Comparator.comparing(Constructor::toString))
            .toList();
    this.constructor = new JavaMethod(Object.class, constructors);
    this.construction = JsFunction.of("", (ops, self, arguments) -> newInstance(ops, arguments));
    store(JsValue.of("name"), PropertyDescriptor.constant(JsValue.of(type.getTypeName())));
    store(JsValue.of("class"), PropertyDescriptor.constant(this));
    store(
        JsSymbol.HAS_INSTANCE,
        PropertyDescriptor.constant(
            JsFunction.of("", (ops, self, arguments) -> isInstance(ops, arguments.at(0)))));
    for (Class<?> nested : type.getClasses()) {
      addAccessor(nested.getSimpleName(), ops -> JavaClasses.admit(ops, nested), null);
    }
    for (Field field : type.getFields()) {
      if (Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
        addAccessor(field.getName(), ops -> JavaProperties.get(field, null), field);
      }
    }
    Reflection.byName(
            Arrays.stream(type.getMethods())
                .filter(method -> Modifier.isStatic(method.getModifiers()))
                .filter(
                    method ->
                        !Reflection.isReflective(method.getReturnType())
                            && method.trySetAccessible())
                .sorted(Comparator.comparing(Method::toString))
                .toList())
        .forEach(this::addMethod);
  }

  static JavaType of(Class<?> type) {
    return TYPES.get(type);
  }

  @Override
  public boolean isConstructor() {
    return true;
  }

  @Override
  protected JsValue invoke(Operations ops, JsValue self, JsValue[] arguments) {
    throw ops.error(ErrorType.TYPE, type.getTypeName() + " is a Java class, so it needs new");
  }

  /** {@code new} must give an object, so what is read as a number or string is wrapped. */
  @Override
  protected JsObject instantiate(Operations ops, JsValue[] arguments, JsFunction newTarget) {
    if (!equals(newTarget)) {
      throw ops.error(ErrorType.TYPE, "A script cannot extend the Java class " + type.getName());
    }
    JsValue made = construction.call(ops, UNDEFINED, arguments);
    return made instanceof JsObject object ? object : ops.realm().newWrapper(made);
  }

  private @Nullable Object newInstance(Operations ops, Arguments arguments) {
    if (type.isArray()) {
      int length = TypedResults.of(ops, arguments.at(0), int.class);
      ops.budget().allocate((long) Charges.SLOT_BYTES * Math.max(length, 0));
      return Array.newInstance(type.getComponentType(), length);
    }
    Fit callback =
        arguments.at(0) instanceof JsFunction code ? Callback.fit(ops, code, type) : null;
    if (callback != null) {
      return callback.value();
    }
    if (constructors.isEmpty()) {
      throw ops.error(
          ErrorType.TYPE,
          type.getName()
              + (type.isInterface()
                  ? " is an interface. Only one with a single method can be made, from a function"
                  : " is abstract, or has no public constructor"));
    }
    Object made = constructor.callOn(ops, null, arguments);
    JsValue read = ops.fromJava(made);
    return made != null && !(read instanceof JavaInstance) && (read.isNumber() || read.isString())
        ? Internals.ACCESS.withOrigin(read, made, null)
        : read;
  }

  private boolean isInstance(Operations ops, JsValue value) {
    JavaInstance read = JavaClass.receiverOf(value);
    if (read != null) {
      return type.isInstance(read.instance());
    }
    return type.isInstance(
        value.isObject() ? JavaData.originOf(value) : JavaResults.argument(ops, value));
  }

  private void addMethod(String name, List<Method> overloads) {
    JavaMethod code = new JavaMethod(Object.class, overloads);
    JsFunction method =
        JsFunction.of(name, (ops, self, arguments) -> code.callOn(ops, null, arguments));
    store(JsValue.of(name), PropertyDescriptor.constant(method));
  }

  private void addAccessor(
      String name, Function<Operations, @Nullable Object> read, @Nullable Field field) {
    JsFunction setter =
        JsFunction.of(
            name,
            (ops, self, arguments) -> {
              if (field == null || Modifier.isFinal(field.getModifiers())) {
                throw ops.error(ErrorType.TYPE, type.getName() + "." + name + " is final");
              }
              JavaProperties.set(ops, null, field, arguments.at(0));
              return UNDEFINED;
            });
    JsFunction getter = Internals.ACCESS.getter(name, (ops, self, arguments) -> read.apply(ops));
    store(JsValue.of(name), JavaProperties.fixed(getter, setter, /* enumerable= */ false));
  }
}
