package dev.esops.common.realm;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.spi.Feature;
import dev.esops.trace.Tracer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A walk over an iterable by the iterator protocol, for {@code for-of}, spread and built-ins. */
public final class Iteration {
  private static final JsString DONE = JsValue.of("done");
  private static final JsString VALUE = JsValue.of("value");

  private final Operations ops;
  private final JsObject iterator;
  private final JsValue next;
  private final boolean builtIn;

  private Iteration(Operations ops, JsObject iterator) {
    this.ops = ops;
    this.iterator = iterator;
    this.next = iterator.get(ops, "next");
    this.builtIn =
        iterator instanceof IteratorObject ours
            && next instanceof NativeFunction method
            && ours.isAdvancedBy(method.builtin);
  }

  /** Starts on {@code iterable}; a TypeError if it is not one. */
  public static Iteration open(Operations ops, JsValue iterable) {
    return open(
        ops,
        iterable,
        iterable.isNullish()
            ? iterable
            : ops.toObject(iterable).get(ops, JsSymbol.ITERATOR, iterable));
  }

  /** Starts on {@code iterable}, whose {@code Symbol.iterator} has been read already. */
  public static Iteration open(Operations ops, JsValue iterable, JsValue method) {
    if (!(method instanceof JsFunction function)) {
      throw ops.error(ErrorType.TYPE, Printing.brief(iterable) + " is not iterable");
    }
    return new Iteration(ops, object(ops, function.call(ops, iterable), "Symbol.iterator"));
  }

  /** The next value, or null at the end. */
  public @Nullable JsValue next() {
    if (builtIn) {
      // No script could see the result object, so none is made.
      ops.budget().spend(2);
      NativeFunction method = (NativeFunction) next;
      return ((IteratorObject) iterator)
          .advance(new BuiltinCall(ops, method.realm, method.builtin, iterator, new JsValue[0]));
    }
    JsObject result = object(ops, method(next, "next").call(ops, iterator), "next");
    return ops.toBoolean(result.get(ops, DONE)) ? null : result.get(ops, VALUE);
  }

  /** Hands each remaining value to {@code action}, and closes the iterator if that throws. */
  public void forEach(Consumer<JsValue> action) {
    for (JsValue value = next(); value != null; value = next()) {
      try {
        action.accept(value);
      } catch (JsException thrown) {
        closeQuietly();
        throw thrown;
      }
    }
  }

  /** Tells the iterator that the walk has ended early. */
  public void close() {
    JsFunction closer = closer();
    if (closer != null) {
      object(ops, closer.call(ops, iterator), "return");
    }
  }

  /** Closes while an exception is on its way, which wins over any that closing throws. */
  public void closeQuietly() {
    Tracer tracer = ops.tracer();
    int depth = tracer == null ? 0 : tracer.depth();
    boolean quietLookup = ops.edition().supports(Feature.QUIET_ITERATOR_CLOSE);
    JsFunction closer = quietLookup ? null : closer();
    try {
      closer = quietLookup ? closer() : closer;
      if (closer != null) {
        closer.call(ops, iterator);
      }
    } catch (JsException lost) {
      if (tracer != null) {
        tracer.caught(depth, lost);
      }
    }
  }

  private @Nullable JsFunction closer() {
    JsValue closer = iterator.get(ops, "return");
    return closer.isNullish() ? null : method(closer, "return");
  }

  private JsFunction method(JsValue value, String name) {
    if (value instanceof JsFunction function) {
      return function;
    }
    throw ops.error(
        ErrorType.TYPE,
        "The iterator's " + name + " is " + Printing.brief(value) + ", not a function");
  }

  private static JsObject object(Operations ops, JsValue result, String method) {
    if (result instanceof JsObject object) {
      return object;
    }
    throw ops.error(
        ErrorType.TYPE, method + " must return an object, not " + Printing.brief(result));
  }
}
