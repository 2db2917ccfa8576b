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
import dev.esops.common.LibraryRule;
import dev.esops.internal.Internals;
import dev.esops.internal.Tracer;
import dev.esops.interop.JavaData;
import dev.esops.spi.Feature;
import dev.esops.spi.Intrinsic;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A walk over an iterable by the iterator protocol, for {@code for-of}, spread and built-ins. */
public final class Iteration {
  private static final int BOXES_PER_WORK = 4;
  private static final JsString DONE = JsValue.of("done");
  private static final JsString VALUE = JsValue.of("value");

  private static final JsString NEXT = JsValue.of("next");
  private static final JsString RETURN = JsValue.of("return");
  private static final JsValue[] NO_ARGUMENTS = {};

  /** Stands for a {@code next} that is to be looked up at each step. */
  private static final JsValue UNREAD = JsSymbol.create(null);

  private final Operations ops;

  /** The iterator; or with no {@link #next}, an array or Java list that is read in place. */
  private JsObject source;

  private @Nullable JsValue next;

  /** The realm, if a script that changes its iterators must be noticed while reading in place. */
  private @Nullable StandardRealm watched;

  private long index;
  private boolean done;

  private Iteration(Operations ops, JsObject source, @Nullable JsValue next) {
    this.ops = ops;
    this.source = source;
    this.next = next;
  }

  /** Starts on {@code iterable}; a TypeError if it is not one. */
  public static Iteration open(Operations ops, JsValue iterable) {
    if (Internals.ACCESS.takesShortcuts(ops)
        && ops.realm() instanceof StandardRealm realm
        && realm.isUntouched()
        && (iterable instanceof ArrayObject array
            ? array.inheritsOnlyFromArrayPrototypeOf(realm)
            : JavaData.isUsual(iterable, Intrinsic.ARRAY_PROTOTYPE))) {
      Iteration inPlace = new Iteration(ops, (JsObject) iterable, null);
      inPlace.watched = realm.has(LibraryRule.NEXT_READ_AT_EACH_STEP) ? realm : null;
      return inPlace;
    }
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
    JsObject iterator = object(ops, function.call(ops, iterable), "Symbol.iterator");
    boolean readsLater =
        ops.realm() instanceof StandardRealm realm && realm.has(LibraryRule.NEXT_READ_AT_EACH_STEP);
    return new Iteration(ops, iterator, readsLater ? UNREAD : iterator.get(ops, NEXT));
  }

  /** The next value, or null at the end and ever after. */
  public @Nullable JsValue next() {
    return advance(/* readsValue= */ true);
  }

  /** Passes over the next value without reading it from the result, as an elision does. */
  public void skip() {
    advance(/* readsValue= */ false);
  }

  /** Whether the iterator has ended or thrown, after which it must not be closed. */
  public boolean isDone() {
    return done;
  }

  private @Nullable JsValue advance(boolean readsValue) {
    if (done) {
      return null;
    }
    ops.budget().spend(1);
    if (watched != null && !watched.isUntouched()) {
      source = Objects.requireNonNull(iterator());
      next = UNREAD;
      watched = null;
    }
    done = true; // It stays so if the step throws.
    JsValue value = next != null ? step(next, readsValue) : stepInPlace();
    done = value == null;
    return value;
  }

  private @Nullable JsValue stepInPlace() {
    long length =
        source instanceof ArrayObject array ? array.length() : ((JavaData) source).length();
    return index < length ? source.get(ops, index++) : null;
  }

  private @Nullable JsValue step(JsValue known, boolean readsValue) {
    JsValue method = UNREAD.equals(known) ? source.get(ops, NEXT) : known;
    if (source instanceof IteratorObject ours
        && method instanceof NativeFunction function
        && ours.isAdvancedBy(function.builtin)) {
      // No script could see the result object, so none is made.
      return ours.advance(
          new BuiltinCall(ops, function.realm, function.builtin, ours, NO_ARGUMENTS));
    }
    JsObject result = object(ops, method(method, "next").call(ops, source), "next");
    if (ops.toBoolean(result.get(ops, DONE))) {
      return null;
    }
    return readsValue ? result.get(ops, VALUE) : JsValue.UNDEFINED;
  }

  /**
   * All the remaining values, if they can be copied at once from a dense array; else null. The
   * caller pays for keeping them.
   */
  public JsValue @Nullable [] restAtOnce() {
    if (!(next == null
        && !done
        && source instanceof ArrayObject array
        && array.isDense()
        && index <= array.length())) {
      return null;
    }
    ops.budget()
        .spend(
            array.length() / (array.hasNumberAt(0) ? BOXES_PER_WORK : DenseArray.MOVES_PER_WORK));
    ops.budget().checkRoom(array.length() * DenseArray.SLOT_BYTES);
    JsValue[] rest = array.valuesFrom((int) index);
    done = true;
    return rest;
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

  /** As {@link #forEach}, for values that are pairs of a key and a value. */
  public void forEachEntry(BiConsumer<JsValue, JsValue> action) {
    forEach(
        item -> {
          if (!(item instanceof JsObject entry)) {
            throw ops.error(
                ErrorType.TYPE,
                "An entry must be an object such as [key, value], not " + Printing.brief(item));
          }
          action.accept(entry.get(ops, 0), entry.get(ops, 1));
        });
  }

  /** Tells the iterator that the walk has ended early. */
  public void close() {
    JsObject iterator = iterator();
    if (iterator == null) {
      return;
    }
    JsFunction closer = closer(iterator);
    if (closer != null) {
      object(ops, closer.call(ops, iterator), "return");
    }
  }

  /** Closes while an exception is on its way, which wins over any that closing throws. */
  public void closeQuietly() {
    JsObject iterator = iterator();
    if (iterator == null) {
      return;
    }
    Tracer tracer = Internals.ACCESS.tracer(ops);
    int depth = tracer == null ? 0 : tracer.depth();
    boolean quietLookup = ops.edition().supports(Feature.QUIET_ITERATOR_CLOSE);
    JsFunction closer = quietLookup ? null : closer(iterator);
    try {
      closer = quietLookup ? closer(iterator) : closer;
      if (closer != null) {
        closer.call(ops, iterator);
      }
    } catch (JsException lost) {
      if (tracer != null) {
        tracer.caught(depth, lost);
      }
    }
  }

  /** Null if there was never one, and it would have no {@code return} method. */
  private @Nullable JsObject iterator() {
    if (next != null) {
      return source;
    }
    StandardRealm realm = (StandardRealm) ops.realm();
    return realm.isUntouched()
        ? null
        : realm.catalogue().intrinsics.arrayIterator(realm, source, index);
  }

  private @Nullable JsFunction closer(JsObject iterator) {
    JsValue closer = iterator.get(ops, RETURN);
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
