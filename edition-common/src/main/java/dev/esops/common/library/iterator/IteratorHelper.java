package dev.esops.common.library.iterator;

import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.tag;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.PerformIteration;
import dev.esops.common.realm.Advancing;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.LibraryObject;
import dev.esops.internal.limits.CallFailures;
import dev.esops.spi.Budget;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An iterator that a method such as {@code map} gives. It behaves as a generator would. */
final class IteratorHelper extends LibraryObject implements Advancing {
  static final Blueprint PROTOTYPE =
      Blueprint.object("IteratorHelper.prototype", IteratorHelper::members)
          .madeBy(realm -> new LibraryObject(realm.object(Iterators.PROTOTYPE), "Object"));

  private static final Declaration.Method NEXT = method("next", 0, 2025, IteratorHelper::next);

  /** Where its values come from. */
  interface Source {
    /** The next value, or null at the end. */
    @Nullable JsValue next(Operations ops);

    /** Closes the iterators that are open. */
    void close(Operations ops);
  }

  /** Null once it has ended. */
  private @Nullable Source source;

  private boolean started;
  private boolean running;

  private IteratorHelper(JsObject prototype, Source source) {
    super(prototype, "IteratorHelper");
    this.source = source;
  }

  static JsValue of(BuiltinCall in, Source source) {
    return in.made(
        4 * Budget.OBJECT_BYTES, new IteratorHelper(in.realm().object(PROTOTYPE), source));
  }

  private static List<Declaration> members() {
    return List.of(
        NEXT, method("return", 0, 2025, IteratorHelper::close), tag("Iterator Helper", 2025));
  }

  @Override
  public boolean isAdvancedBy(Builtin function) {
    return function.code() == NEXT.function().code();
  }

  @Override
  public @Nullable JsValue advance(BuiltinCall in) {
    Source open = take(in);
    if (open == null) {
      return null;
    }
    // A script can chain any number of helpers, and each takes stack.
    if (!in.budget().enterInPlace()) {
      throw CallFailures.tooDeep(in.ops());
    }
    started = true;
    running = true;
    try {
      JsValue value = open.next(in.ops());
      source = value == null ? null : open;
      return value;
    } finally {
      running = false;
      in.budget().leave();
    }
  }

  private static JsValue next(BuiltinCall in) {
    JsValue value = self(in).advance(in);
    return PerformIteration.createIteratorResultObject(
        in.ops(), Objects.requireNonNullElse(value, UNDEFINED), value == null);
  }

  private static JsValue close(BuiltinCall in) {
    IteratorHelper helper = self(in);
    Source open = helper.take(in);
    if (open != null) {
      helper.running = helper.started;
      try {
        open.close(in.ops());
      } finally {
        helper.running = false;
      }
    }
    return PerformIteration.createIteratorResultObject(in.ops(), UNDEFINED, true);
  }

  /** The source, which is gone unless it is put back. */
  private @Nullable Source take(BuiltinCall in) {
    if (running) {
      throw in.typeError("The iterator is already running");
    }
    Source open = source;
    source = null;
    return open;
  }

  private static IteratorHelper self(BuiltinCall in) {
    if (in.self() instanceof IteratorHelper helper) {
      return helper;
    }
    throw in.wrongReceiver("IteratorHelper");
  }
}
