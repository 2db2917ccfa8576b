package dev.esops.common.realm;

import dev.esops.ErrorType;
import dev.esops.IteratorRecord;
import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.PerformIteration;
import dev.esops.common.operation.IteratorStepping;
import dev.esops.internal.Internals;
import dev.esops.interop.JavaData;
import dev.esops.spi.Intrinsic;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A walk over an iterable by the iterator protocol, for {@code for-of}, spread and built-ins. */
public final class Iteration {
  /** Who takes a step, which decides the operations that it goes through. */
  private enum Step {
    VALUE,
    LOOP,
    SKIP
  }

  private static final int BOXES_PER_WORK = 4;
  private static final JsString NEXT = JsValue.of("next");
  private static final JsValue[] NO_ARGUMENTS = {};

  private final Operations ops;

  /** The iterator; or with no {@link #record}, an array or Java list that is read in place. */
  private final JsObject source;

  private @Nullable IteratorRecord record;

  /** The realm, if a script that changes its iterators must be noticed while reading in place. */
  private @Nullable StandardRealm watched;

  private long index;
  private boolean done;

  private Iteration(Operations ops, JsObject inPlace) {
    this.ops = ops;
    this.source = inPlace;
  }

  private Iteration(Operations ops, IteratorRecord record) {
    this(ops, record.iterator());
    this.record = record;
  }

  /** Starts on {@code iterable}; a TypeError if it is not one. */
  public static Iteration open(Operations ops, JsValue iterable) {
    if (Internals.ACCESS.takesShortcuts(ops)
        && ops.realm() instanceof StandardRealm realm
        && realm.isUntouched()
        && (iterable instanceof ArrayObject array
            ? array.inheritsOnlyFromArrayPrototypeOf(realm)
            : JavaData.isUsual(iterable, Intrinsic.ARRAY_PROTOTYPE))) {
      Iteration inPlace = new Iteration(ops, (JsObject) iterable);
      inPlace.watched = realm.has(LibraryRule.NEXT_READ_AT_EACH_STEP) ? realm : null;
      return inPlace;
    }
    return new Iteration(ops, PerformIteration.getIterator(ops, iterable, null));
  }

  /** Starts on {@code iterable}, whose {@code Symbol.iterator} has been read already. */
  public static Iteration open(Operations ops, JsValue iterable, JsValue method) {
    return new Iteration(ops, start(ops, iterable, method));
  }

  /** All the values of {@code iterable}, by {@code method} if that has been read already. */
  public static List<JsValue> toList(Operations ops, JsValue iterable, @Nullable JsValue method) {
    return ops.edition().supports(Operation.ITERABLE_TO_LIST)
        ? PerformIteration.iterableToList(ops, iterable, method)
        : PerformIteration.iteratorToList(ops, start(ops, iterable, method));
  }

  private static IteratorRecord start(Operations ops, JsValue iterable, @Nullable JsValue method) {
    return method != null && ops.edition().supports(Operation.GET_ITERATOR_FROM_METHOD)
        ? PerformIteration.getIteratorFromMethod(ops, iterable, method)
        : PerformIteration.getIterator(ops, iterable, method);
  }

  /** The next value, or null at the end and ever after. */
  public @Nullable JsValue next() {
    return advance(Step.VALUE);
  }

  /** The same, by the operations that {@code for-of} calls. */
  public @Nullable JsValue nextInLoop() {
    return advance(Step.LOOP);
  }

  /** Passes over the next value without reading it from the result, as an elision does. */
  public void skip() {
    advance(Step.SKIP);
  }

  /** Whether the iterator has ended or thrown, after which it must not be closed. */
  public boolean isDone() {
    return done;
  }

  private @Nullable JsValue advance(Step step) {
    if (done) {
      return null;
    }
    ops.budget().spend(1);
    if (watched != null && !watched.isUntouched()) {
      record = Objects.requireNonNull(record());
      watched = null;
    }
    done = true; // It stays so if the step throws.
    JsValue value = record != null ? take(step, record) : stepInPlace();
    done = value == null;
    return value;
  }

  private @Nullable JsValue stepInPlace() {
    long length =
        source instanceof ArrayObject array ? array.length() : ((JavaData) source).length();
    return index < length ? source.get(ops, index++) : null;
  }

  private @Nullable JsValue take(Step step, IteratorRecord from) {
    if (from.iterator() instanceof Advancing ours
        && nextMethodOf(from) instanceof NativeFunction function
        && ours.isAdvancedBy(function.builtin)
        && Dispatch.isDirect(ops)) {
      // No script could see the result object, so none is made.
      return ours.advance(
          new BuiltinCall(ops, function.realm, function.builtin, from.iterator(), NO_ARGUMENTS));
    }
    return switch (step) {
      case VALUE -> PerformIteration.iteratorStepValue(ops, from);
      case LOOP -> IteratorStepping.stepOfLoop(ops, from);
      case SKIP -> PerformIteration.iteratorStep(ops, from);
    };
  }

  /** The {@code next} that a step would call; null if finding it could run a script's code. */
  private @Nullable JsValue nextMethodOf(IteratorRecord from) {
    JsValue known = from.nextMethod();
    if (known != null || from.iterator().getOwnProperty(NEXT) != null) {
      return known;
    }
    PropertyDescriptor inherited =
        from.iterator().getPrototypeOf(ops) instanceof LibraryObject prototype
            ? prototype.getOwnProperty(NEXT)
            : null;
    return inherited == null ? null : inherited.value();
  }

  /**
   * All the remaining values, if they can be copied at once from a dense array; else null. The
   * caller pays for keeping them.
   */
  public JsValue @Nullable [] restAtOnce() {
    if (!(record == null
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
    Caught caught = Caught.here(ops);
    for (JsValue value = next(); value != null; value = next()) {
      try {
        action.accept(value);
      } catch (JsException thrown) {
        caught.note(thrown);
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
          action.accept(Perform.get(ops, entry, 0), Perform.get(ops, entry, 1));
        });
  }

  /** Tells the iterator that the walk has ended early. */
  public void close() {
    close(/* throwing= */ false);
  }

  private void close(boolean throwing) {
    IteratorRecord open = record();
    if (open != null) {
      PerformIteration.iteratorClose(ops, open, throwing);
    }
  }

  /** Closes while an exception is on its way, which wins over any that closing throws. */
  public void closeQuietly() {
    close(/* throwing= */ true);
  }

  /** Null if there was never an iterator, and it would have no {@code return} method. */
  private @Nullable IteratorRecord record() {
    if (record != null) {
      return record;
    }
    StandardRealm realm = (StandardRealm) ops.realm();
    return realm.isUntouched()
        ? null
        : new IteratorRecord(
            realm.catalogue().intrinsics.arrayIterator(realm, source, index), null);
  }
}
