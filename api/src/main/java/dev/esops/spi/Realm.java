package dev.esops.spi;

import dev.esops.Edition;
import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.internal.SourceEvaluator;
import dev.esops.internal.jobs.Jobs;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One set of built-in objects, made as they are first used. A realm and its objects belong to one
 * thread at a time. Get it from {@link dev.esops.Operations#realm}.
 */
public abstract class Realm {
  private static final AtomicReferenceFieldUpdater<Realm, @Nullable Thread> USER =
      AtomicReferenceFieldUpdater.newUpdater(Realm.class, Thread.class, "user");

  @Nullable SourceEvaluator evaluator;
  @Nullable Jobs jobs;
  private @Nullable Edition edition;

  /** Whether it outlasts an evaluation, so that two threads could come to use it. */
  boolean kept;

  private volatile @Nullable Thread user;

  /** For an edition's library. */
  protected Realm() {}

  /** The global object. */
  public abstract JsObject globalObject();

  /** One of the objects that the language refers to. */
  public abstract JsObject intrinsic(Intrinsic intrinsic);

  /** A new array of these elements. */
  public abstract JsObject newArray(List<? extends JsValue> elements);

  /** A new ArrayBuffer that takes over these bytes; null if the edition has none. */
  public @Nullable JsObject newArrayBuffer(byte[] bytes) {
    return null;
  }

  /** A new, pending promise; null if the edition has none. */
  public @Nullable JsObject newPromise() {
    return null;
  }

  /** A new wrapper object for a primitive other than undefined and null. */
  public abstract JsObject newWrapper(JsValue primitive);

  /** A new error object. */
  public abstract JsObject newError(ErrorType type, String message);

  /**
   * Has a new error object record the calls that led to {@code thrown}. By default it does nothing.
   */
  public void recordStack(Operations ops, JsObject error, JsException thrown) {}

  /** The native error that {@code object} is an instance of, or null. Runs no script's code. */
  public abstract @Nullable ErrorType errorTypeOf(JsObject object);

  /** A new, empty, ordinary object. */
  public final JsObject newObject() {
    return Internals.ACCESS.newObject(this);
  }

  final Edition claimFor(Edition claimant) {
    if (edition == null) {
      edition = claimant;
    }
    return edition;
  }

  /** Makes it as new to whichever edition next claims it. */
  final void release() {
    edition = null;
    kept = false;
  }

  final boolean isHeld() {
    return Thread.currentThread().equals(user);
  }

  /** Runs {@code work} as the only thread that uses this realm. */
  final <T extends @Nullable Object> T hold(Supplier<T> work) {
    if (isHeld()) {
      return work.get();
    }
    while (!USER.compareAndSet(this, null, Thread.currentThread())) {
      refuseIfBusy();
    }
    try {
      return work.get();
    } finally {
      user = null;
    }
  }

  final void refuseIfBusy() {
    Thread other = user;
    if (other != null && !other.equals(Thread.currentThread())) {
      throw new IllegalStateException(
          "This realm is in use by the thread \""
              + other.getName()
              + "\", and only one thread may use it at a time. To share scripts between threads, make them a Prelude.");
    }
  }
}
