package dev.esops.interop;

import dev.esops.Access;
import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.spi.Intrinsic;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The globals that {@link Access#ALL} adds: {@code Java}, and the roots of packages. */
public final class JavaClasses {
  private static final Set<String> ROOTS = Set.of("java", "javax", "jakarta", "com", "org", "edu");
  private static final int WORK_OF_LOADING = 1000;

  private static final Map<String, Class<?>> PRIMITIVES =
      Map.of(
          "boolean",
          boolean.class,
          "byte",
          byte.class,
          "short",
          short.class,
          "char",
          char.class,
          "int",
          int.class,
          "long",
          long.class,
          "float",
          float.class,
          "double",
          double.class);

  /** Made on first use, since linking these lambdas would slow every start. */
  private static final class Namespace {
    static final JsObject JAVA =
        JsObject.builder()
            .method("type", (ops, self, arguments) -> type(ops, ops.toString(arguments.at(0))))
            .method("to", (ops, self, arguments) -> to(ops, arguments.at(0), arguments.at(1)))
            .method("from", (ops, self, arguments) -> from(ops, arguments.at(0)))
            .build();
  }

  /** A name that is no class. Only using it as one is an error, as packages cannot be listed. */
  private static final class JavaPackage extends JsFunction {
    private final String name;

    JavaPackage(String name) {
      super(Intrinsic.FUNCTION_PROTOTYPE, false);
      this.name = name;
    }

    @Override
    public @Nullable PropertyDescriptor getOwnProperty(Operations ops, PropertyKey key) {
      if (!(key instanceof JsString part)) {
        return null;
      }
      String full = name.isEmpty() ? part.value() : name + "." + part.value();
      Class<?> found = load(ops, full);
      return PropertyDescriptor.constant(found != null ? admit(ops, found) : new JavaPackage(full));
    }

    @Override
    public boolean isConstructor() {
      return true;
    }

    @Override
    protected JsValue invoke(Operations ops, JsValue self, JsValue[] arguments) {
      throw missing(ops, name.substring(0, Math.max(name.lastIndexOf('.'), 0)));
    }

    @Override
    protected JsObject instantiate(Operations ops, JsValue[] arguments, JsFunction newTarget) {
      throw missing(ops, name);
    }
  }

  private JavaClasses() {}

  /** The global of this name, if the level of access has one; else null. */
  public static @Nullable JsValue global(Operations ops, String name) {
    if (!areOffered(ops)) {
      return null;
    }
    if (name.equals("Java")) {
      return Namespace.JAVA;
    }
    return isGlobal(name) ? new JavaPackage(name.equals("Packages") ? "" : name) : null;
  }

  /** What to add to the error for an undeclared name, if it is one of these; usually empty. */
  public static String aboutGlobal(Operations ops, String name) {
    // Outside javax.script, a missing org is more likely to be the caller's variable.
    boolean isMeant = name.equalsIgnoreCase("java") || JavaCalls.sharing(ops) != null;
    return isGlobal(name) && isMeant ? "; Java's classes need the access level all" : "";
  }

  /** The class as a script has it, unless the settings forbid that. */
  static JavaType admit(Operations ops, Class<?> type) {
    Class<?> named = type;
    while (named.isArray()) {
      named = named.getComponentType();
    }
    String refusal = named.isPrimitive() ? null : refusalOf(ops, named);
    if (refusal != null) {
      throw ops.error(ErrorType.TYPE, named.getName() + " cannot be used: " + refusal);
    }
    return JavaType.of(type);
  }

  private static @Nullable String refusalOf(Operations ops, Class<?> type) {
    if (Reflection.isReflective(type)) {
      return "no access level allows reflection or class loaders";
    }
    if (!Modifier.isPublic(type.getModifiers())
        || !type.getModule().isExported(type.getPackageName(), JavaClasses.class.getModule())) {
      return "it is not public, or its module does not export it";
    }
    return ops.settings().classFilter().filter(filter -> !filter.test(type.getName())).isPresent()
        ? "the class filter of the settings refuses it"
        : null;
  }

  private static boolean areOffered(Operations ops) {
    return ops.settings().access().orElse(null) == Access.ALL;
  }

  private static boolean isGlobal(String name) {
    return name.equals("Java") || name.equals("Packages") || ROOTS.contains(name);
  }

  private static JavaType type(Operations ops, String name) {
    String element = name;
    int dimensions = 0;
    for (; element.endsWith("[]") && dimensions < Byte.MAX_VALUE; dimensions++) {
      element = element.substring(0, element.length() - 2);
    }
    Class<?> found = PRIMITIVES.containsKey(element) ? PRIMITIVES.get(element) : load(ops, element);
    // A nested class may be written with dots.
    for (int dot = element.lastIndexOf('.');
        found == null && dot > 0;
        dot = element.lastIndexOf('.')) {
      element = element.substring(0, dot) + '$' + element.substring(dot + 1);
      found = load(ops, element);
    }
    if (found == null) {
      throw missing(ops, name);
    }
    for (int i = 0; i < dimensions; i++) {
      found = found.arrayType();
    }
    return admit(ops, found);
  }

  /** A new Java array or collection of the elements. */
  private static @Nullable Object to(Operations ops, JsValue array, JsValue type) {
    Class<?> wanted =
        type instanceof JavaType given
            ? given.type
            : type.isUndefined() ? Object[].class : type(ops, ops.toString(type)).type;
    Object given = JavaResults.argument(ops, array);
    Object elements = given instanceof Collection<?> all ? new ArrayList<>(all) : given;
    Fit fit = JavaArguments.fit(ops, elements, wanted);
    if (fit == null) {
      throw TypedResults.misfit(ops, "The argument of Java.to", array, wanted);
    }
    return fit.value();
  }

  /** A new JavaScript array of the elements. */
  private static JsValue from(Operations ops, JsValue collection) {
    if (collection.isNullish()) {
      return JsValue.NULL;
    }
    return ops.realm().newArray(TypedResults.listOf(ops, collection, JsValue.class));
  }

  private static @Nullable Class<?> load(Operations ops, String name) {
    if (!areOffered(ops)) {
      throw ops.error(ErrorType.TYPE, "Java's classes need the access level all");
    }
    ops.budget().spend(name.length());
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    try {
      return Class.forName(
          name, false, context != null ? context : JavaClasses.class.getClassLoader());
    } catch (ClassNotFoundException | NoClassDefFoundError absent) {
      ops.budget().spend(WORK_OF_LOADING);
      return null;
    }
  }

  private static JsException missing(Operations ops, String name) {
    return ops.error(ErrorType.TYPE, "There is no Java class " + Printing.shorten(name));
  }
}
