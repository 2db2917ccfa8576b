package dev.esops.common.library.generator;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.Arguments;
import dev.esops.ErrorType;
import dev.esops.IteratorRecord;
import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.PerformIteration;
import dev.esops.common.library.promise.Await;
import dev.esops.common.library.promise.PromiseObject;
import dev.esops.common.realm.Attempt;
import dev.esops.common.realm.StandardRealm;
import dev.esops.common.realm.WellKnownSymbols;
import dev.esops.spi.Budget;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An iterator whose methods {@code yield*} or {@code for await} calls one by one. Where waiting
 * meets a synchronous iterator, this is also the text's Async-from-Sync Iterator.
 */
public final class OpenIterator {
  public static final JsString RETURN = JsValue.of("return");
  public static final JsString THROW = JsValue.of("throw");
  private static final JsString NEXT = JsValue.of("next");

  private final IteratorRecord record;
  private final boolean fromSync;

  private OpenIterator(Operations ops, IteratorRecord record, boolean fromSync) {
    this.record = record;
    this.fromSync = fromSync;
    ops.budget().allocate(Budget.OBJECT_BYTES, this);
  }

  public static OpenIterator of(Operations ops, JsValue iterable) {
    return new OpenIterator(ops, PerformIteration.getIterator(ops, iterable, null), false);
  }

  /** GetIterator, for waiting. */
  public static OpenIterator async(Operations ops, JsValue iterable) {
    OpenIterator found = iterable.isNullish() ? null : asyncIfIterable(ops, iterable);
    if (found == null) {
      throw ops.error(ErrorType.TYPE, Printing.brief(iterable) + " is not iterable");
    }
    return found;
  }

  /** The same; null if the value has neither method. */
  static @Nullable OpenIterator asyncIfIterable(Operations ops, JsValue iterable) {
    JsValue method = Perform.getMethod(ops, iterable, WellKnownSymbols.ASYNC_ITERATOR);
    boolean fromSync = method.isUndefined();
    method = fromSync ? Perform.getMethod(ops, iterable, JsSymbol.ITERATOR) : method;
    return method.isUndefined()
        ? null
        : new OpenIterator(ops, PerformIteration.getIterator(ops, iterable, method), fromSync);
  }

  /** Refuses what is no object, as the result of one of an iterator's methods. */
  public static JsObject result(Operations ops, JsValue result) {
    if (result instanceof JsObject object) {
      return object;
    }
    throw ops.error(
        ErrorType.TYPE, "An iterator's result must be an object, not " + Printing.brief(result));
  }

  /** The error for a {@code throw} that cannot be passed on. */
  public static JsException lacksThrow(Operations ops) {
    return ops.error(ErrorType.TYPE, "The iterator of yield* has no throw method");
  }

  /** What to {@link #call} for {@code next}. */
  public JsValue next(Operations ops) {
    JsValue known = record.nextMethod();
    return fromSync ? NEXT : known != null ? known : Perform.getV(ops, record.iterator(), NEXT);
  }

  /** The same for {@link #RETURN} or {@link #THROW}; undefined if it has no such method. */
  public JsValue method(Operations ops, JsString name) {
    return fromSync ? name : Perform.getMethod(ops, record.iterator(), name);
  }

  /** Calls a method with no argument, or one. */
  public JsValue call(Operations ops, JsValue method, JsValue... sent) {
    if (!fromSync) {
      return Perform.call(ops, method, record.iterator(), sent);
    }
    PromiseObject answer = PromiseObject.create(ops);
    answer.rejectIfThrows(ops, () -> callSync(ops, (JsString) method, sent, answer));
    return answer;
  }

  private void callSync(Operations ops, JsString name, JsValue[] sent, PromiseObject answer) {
    StandardRealm realm = (StandardRealm) ops.realm();
    boolean closes = realm.has(LibraryRule.REJECTION_CLOSES_SYNC_ITERATOR);
    JsValue value = Arguments.of(sent).at(0);
    JsValue method =
        name.equals(NEXT)
            ? Objects.requireNonNull(record.nextMethod())
            : Perform.getMethod(ops, record.iterator(), name);
    if (!method.isUndefined() || name.equals(NEXT)) {
      JsValue[] passed =
          realm.has(LibraryRule.ABSENT_VALUES_NOT_SENT) ? sent : new JsValue[] {value};
      JsObject result = result(ops, Perform.call(ops, method, record.iterator(), passed));
      unwrap(ops, result, answer, closes && !name.equals(RETURN));
    } else if (name.equals(RETURN)) {
      answer.resolve(ops, PerformIteration.createIteratorResultObject(ops, value, true));
    } else if (closes) {
      PerformIteration.iteratorClose(ops, record, false);
      throw lacksThrow(ops);
    } else {
      answer.reject(ops, value);
    }
  }

  /** AsyncFromSyncIteratorContinuation. */
  private void unwrap(Operations ops, JsObject result, PromiseObject answer, boolean closes) {
    boolean done = PerformIteration.iteratorComplete(ops, result);
    JsValue value = PerformIteration.iteratorValue(ops, result);
    PromiseObject.Reaction reaction =
        (later, settled) -> {
          if (!settled.isRejected()) {
            answer.resolve(
                later, PerformIteration.createIteratorResultObject(later, settled.result(), done));
            return;
          }
          closeIf(later, closes && !done);
          answer.adopt(later, settled);
        };
    JsException thrown = Attempt.of(ops, () -> Await.promiseFor(ops, value).then(ops, reaction));
    if (thrown != null) {
      closeIf(ops, closes && !done);
      throw thrown;
    }
  }

  private void closeIf(Operations ops, boolean wanted) {
    if (wanted) {
      PerformIteration.iteratorClose(ops, record, true);
    }
  }
}
