package dev.esops.common.library.iterator;

import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.prototype;

import dev.esops.IteratorRecord;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.PerformIteration;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.LibraryObject;
import dev.esops.spi.Budget;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** {@code Iterator}, and the iterators that its functions make. */
public final class IteratorConstructor {
  public static final Blueprint ITERATOR =
      Blueprint.constructor(
          "Iterator",
          0,
          IteratorConstructor::construct,
          IteratorConstructor::construct,
          IteratorConstructor::members);

  public static final Blueprint HELPER_PROTOTYPE = IteratorHelper.PROTOTYPE;

  private static final Blueprint WRAPPER_PROTOTYPE =
      Blueprint.object("WrapForValidIterator.prototype", IteratorConstructor::wrapperMembers)
          .madeBy(realm -> new LibraryObject(realm.object(Iterators.PROTOTYPE), "Object"));

  /** Lends the helpers to an iterator that does not inherit them. */
  private static final class Wrapper extends LibraryObject {
    private final IteratorRecord iterated;

    Wrapper(JsObject prototype, IteratorRecord iterated) {
      super(prototype, "Object");
      this.iterated = iterated;
    }
  }

  private IteratorConstructor() {}

  private static List<Declaration> members() {
    return List.of(
        prototype(Iterators.PROTOTYPE),
        method("concat", 0, 2026, in -> IteratorHelper.of(in, new Concatenation(in))),
        method("from", 1, 2025, IteratorConstructor::from));
  }

  private static List<Declaration> wrapperMembers() {
    return List.of(
        method("next", 0, 2025, IteratorConstructor::next),
        method("return", 0, 2025, IteratorConstructor::close));
  }

  private static JsValue construct(BuiltinCall in) {
    if (!in.isForSubclass()) {
      throw in.typeError("Iterator is abstract: extend it, or use Iterator.from");
    }
    return new JsObject(in.prototypeFor(Iterators.PROTOTYPE));
  }

  private static JsValue from(BuiltinCall in) {
    IteratorRecord iterated = PerformIteration.getIteratorFlattenable(in.ops(), in.arg(0), true);
    return in.ops()
            .edition()
            .provider()
            .ordinaryHasInstance(in.ops(), in.realm().object(ITERATOR), iterated.iterator())
        ? iterated.iterator()
        : in.made(
            2 * Budget.OBJECT_BYTES, new Wrapper(in.realm().object(WRAPPER_PROTOTYPE), iterated));
  }

  private static JsValue next(BuiltinCall in) {
    IteratorRecord iterated = wrapped(in);
    return Perform.call(
        in.ops(), Objects.requireNonNull(iterated.nextMethod()), iterated.iterator());
  }

  private static JsValue close(BuiltinCall in) {
    JsObject iterator = wrapped(in).iterator();
    JsValue method = Perform.getMethod(in.ops(), iterator, JsValue.of("return"));
    return method.isUndefined()
        ? PerformIteration.createIteratorResultObject(in.ops(), JsValue.UNDEFINED, true)
        : Perform.call(in.ops(), method, iterator);
  }

  private static IteratorRecord wrapped(BuiltinCall in) {
    if (in.self() instanceof Wrapper wrapper) {
      return wrapper.iterated;
    }
    throw in.wrongReceiver("WrapForValidIterator");
  }

  private static final class Concatenation implements IteratorHelper.Source {
    private record Unopened(JsValue iterable, JsValue method) {}

    private final Queue<Unopened> rest = new ArrayDeque<>();
    private @Nullable Iterated open;

    Concatenation(BuiltinCall in) {
      in.budget().allocate((long) Budget.OBJECT_BYTES * in.count(), this);
      for (JsValue item : in.argumentsFrom(0)) {
        JsValue method = Perform.getMethod(in.ops(), in.object(item), JsSymbol.ITERATOR);
        if (method.isUndefined()) {
          throw in.typeError(Printing.brief(item) + " is not iterable");
        }
        rest.add(new Unopened(item, method));
      }
    }

    @Override
    public @Nullable JsValue next(Operations ops) {
      JsValue value = open == null ? null : open.next(ops);
      while (value == null && !rest.isEmpty()) {
        Unopened next = rest.remove();
        open = Iterated.of(PerformIteration.getIteratorFromMethod(ops, next.iterable, next.method));
        value = open.next(ops);
      }
      return value;
    }

    @Override
    public void close(Operations ops) {
      if (open != null) {
        open.close(ops);
      }
    }
  }
}
