package dev.esops.common.library;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.common.LibraryRule;
import dev.esops.spi.Budget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The iterators over arrays, strings, maps and sets. */
public final class Iterators {
  /** Gives the next value, or null at the end. */
  @FunctionalInterface
  interface Source {
    @Nullable JsValue next(Invocation in);
  }

  private static final class IteratorObject extends LibraryObject {
    final Owner kind;
    @Nullable Source source;
    boolean running;

    IteratorObject(JsObject prototype, Owner kind, Source source) {
      super(prototype, kind.title.replace(".prototype", ""));
      this.kind = kind;
      this.source = source;
    }
  }

  private Iterators() {}

  /** Whether {@code next} is the built-in method for this very kind of iterator. */
  public static boolean isBuiltIn(JsObject iterator, JsValue next) {
    return iterator instanceof IteratorObject ours
        && next instanceof NativeFunction method
        && method.isMember(ours.kind, "next");
  }

  /**
   * The next value of such an iterator, or null. No script could see the result object, so none is
   * made.
   */
  public static @Nullable JsValue nextValue(Operations ops, JsObject iterator, JsValue next) {
    ops.budget().spend(2);
    return advance(
        ((NativeFunction) next).invocation(ops, iterator, new JsValue[0]),
        (IteratorObject) iterator);
  }

  static JsValue call(Invocation in, Owner kind) {
    if (kind == Owner.ITERATOR_PROTOTYPE) {
      return in.self();
    }
    if (!(in.self() instanceof IteratorObject iterator && iterator.kind == kind)) {
      throw in.wrongReceiver(kind.title.replace(".prototype", ""));
    }
    JsValue value = advance(in, iterator);
    in.budget().allocate(2 * Budget.OBJECT_BYTES + 2 * Budget.PROPERTY_BYTES);
    in.budget().spend(4);
    LibraryObject result = new LibraryObject(in.realm().object(Owner.OBJECT_PROTOTYPE), "Object");
    result.add("value", PropertyDescriptor.data(value == null ? JsValue.UNDEFINED : value));
    result.add("done", PropertyDescriptor.data(JsValue.of(value == null)));
    return result;
  }

  static JsValue create(Invocation in, Owner kind, Source source) {
    in.budget().allocate(3 * Budget.OBJECT_BYTES);
    return new IteratorObject(in.realm().object(kind), kind, source);
  }

  static JsValue overArray(Invocation in, JsObject array) {
    String wanted = in.name();
    long[] next = {0};
    return create(
        in,
        Owner.ARRAY_ITERATOR_PROTOTYPE,
        step -> {
          long index = next[0];
          if (index >= step.lengthOf(array)) {
            return null;
          }
          next[0]++;
          JsValue key = JsValue.of((double) index);
          return wanted.equals("keys")
              ? key
              : select(step, wanted, key, array.get(step.ops(), index));
        });
  }

  static JsValue overString(Invocation in) {
    String text = in.ops().toString(in.ops().requireObjectCoercible(in.self()));
    int[] next = {0};
    return create(
        in,
        Owner.STRING_ITERATOR_PROTOTYPE,
        step -> {
          int start = next[0];
          if (start == text.length()) {
            return null;
          }
          next[0] = text.offsetByCodePoints(start, 1);
          return next[0] - start == 1
              ? JsValue.of(text.charAt(start))
              : step.string(text.substring(start, next[0]));
        });
  }

  /** What the iterator made by the method named {@code wanted} gives for one entry. */
  static JsValue select(Invocation in, String wanted, JsValue key, JsValue value) {
    return wanted.equals("entries")
        ? in.array(List.of(key, value))
        : wanted.equals("keys") ? key : value;
  }

  private static @Nullable JsValue advance(Invocation in, IteratorObject iterator) {
    Source source = iterator.source;
    boolean generatorLike = in.has(LibraryRule.GENERATOR_LIKE_ITERATORS);
    if (generatorLike && iterator.running) {
      throw in.typeError("The iterator is already running");
    }
    if (source == null) {
      return null;
    }
    iterator.running = true;
    iterator.source = generatorLike ? null : source;
    try {
      JsValue value = source.next(in);
      iterator.source = value == null ? null : source;
      return value;
    } finally {
      iterator.running = false;
    }
  }
}
