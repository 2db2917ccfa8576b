package dev.esops.interop;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import org.jspecify.annotations.Nullable;

/**
 * One place in generated code that reads a name from records. It learns the accessor of each of the
 * first few classes that it meets, and the JVM inlines those.
 */
public record MemberSite(JavaValues values, MethodHandle reader) {
  /** Stands for a name that the owner does not have. */
  public static final Object ABSENT = new Object();

  private static final int MOST_CLASSES = 4;
  private static final MethodType READER = MethodType.methodType(Object.class, Object.class);
  private static final MethodHandle UNKNOWN = MethodHandles.empty(READER);
  private static final MethodHandle LEARN = own("learn", Object.class, Ways.class);
  private static final MethodHandle HAS_CLASS = own("hasClass", boolean.class, Class.class);
  private static final MethodHandle OR_NULL = own("orNull", Object.class);

  /** What has been learnt. Threads that race may lose a way, which is then learnt again. */
  private static final class Ways extends MutableCallSite {
    final JavaValues values;
    final String name;
    int classes;

    Ways(JavaValues values, String name) {
      super(READER);
      this.values = values;
      this.name = name;
    }
  }

  public static MemberSite of(JavaValues values, String name) {
    Ways ways = new Ways(values, name);
    ways.setTarget(LEARN.bindTo(ways));
    return new MemberSite(values, ways.dynamicInvoker());
  }

  /** The member as Java has it, or {@link #ABSENT}; null if it must be read the general way. */
  public @Nullable Object read(Operations ops, @Nullable Object owner) {
    Object data = JavaView.dataOf(ops, owner);
    if (!(data instanceof Record) || Internals.ACCESS.valuesInPlace(ops) != values) {
      return null;
    }
    try {
      return (Object) reader.invokeExact(data);
    } catch (Throwable thrown) {
      throw JavaMethod.unchecked(thrown);
    }
  }

  static @Nullable Object learn(Ways ways, Object owner) {
    if (ways.classes < MOST_CLASSES) {
      ways.classes++;
      ways.setTarget(
          MethodHandles.guardWithTest(
              HAS_CLASS.bindTo(owner.getClass()), wayFor(ways, owner), ways.getTarget()));
    }
    return null;
  }

  private static MethodHandle wayFor(Ways ways, Object owner) {
    Shape shape = ways.values.shapeOfRecord(owner);
    if (shape == null || shape.members.containsKey(ways.name)) {
      return UNKNOWN;
    }
    MethodHandle accessor = shape.components.get(ways.name);
    return accessor != null
        ? MethodHandles.filterReturnValue(accessor, OR_NULL)
        : MethodHandles.dropArguments(
            MethodHandles.constant(Object.class, ABSENT), 0, Object.class);
  }

  static boolean hasClass(Class<?> type, Object owner) {
    return owner.getClass() == type;
  }

  static Object orNull(@Nullable Object member) {
    return member != null ? member : JsValue.NULL;
  }

  /** A method of this class, whose last parameter is an object. */
  private static MethodHandle own(String name, Class<?> result, Class<?>... leading) {
    MethodType type = MethodType.methodType(result, leading).appendParameterTypes(Object.class);
    try {
      return MethodHandles.lookup().findStatic(MemberSite.class, name, type);
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("MemberSite has " + name, impossible);
    }
  }
}
