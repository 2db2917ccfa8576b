package dev.esops.common.library.promise;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.Attempt;
import dev.esops.common.realm.ErrorObject;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.NativeFunction;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.Internals;
import dev.esops.internal.Trail;
import dev.esops.internal.jobs.Eventual;
import dev.esops.internal.jobs.Jobs;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.NotCopyable;
import dev.esops.spi.Budget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A promise: its state, and what is to be done once it settles. */
public final class PromiseObject extends LibraryObject implements Eventual {
  static final JsString THEN = JsValue.of("then");

  private static final int BYTES = 2 * Budget.OBJECT_BYTES;

  /** What a job does with a promise that has settled. */
  @FunctionalInterface
  public interface Reaction {
    void react(Operations ops, PromiseObject settled);

    /** Null unless it runs a script's code. */
    default Jobs.@Nullable Kind kind() {
      return null;
    }
  }

  private enum State {
    PENDING,
    FULFILLED,
    REJECTED
  }

  private final class Waiter implements Jobs.Job {
    private final Reaction reaction;
    private @Nullable Waiter next;

    Waiter(Reaction reaction) {
      this.reaction = reaction;
    }

    @Override
    public void run(Operations ops) {
      reaction.react(ops, PromiseObject.this);
    }
  }

  private State state = State.PENDING;
  private JsValue result = UNDEFINED;

  /** The exception that rejected it, which knows where it was thrown; null if there was none. */
  private @Nullable JsException thrown;

  private @Nullable Waiter first;
  private @Nullable Waiter last;
  private boolean handled;

  /** The caller pays for it. */
  public PromiseObject(@Nullable JsObject prototype) {
    super(prototype, "Promise");
  }

  private PromiseObject(PromiseObject original, Copier copier) {
    super(original, copier);
    if (original.first != null || original.isRejected()) {
      throw new NotCopyable(
          original.isRejected() ? "a rejected promise" : "a promise that something waits for");
    }
    this.state = original.state;
    this.handled = original.handled;
    copier.later(() -> result = copier.of(original.result));
  }

  @Override
  public PromiseObject copy(Copier copier) {
    return new PromiseObject(this, copier);
  }

  /** A pending promise of the realm in use. */
  public static PromiseObject create(Operations ops) {
    return create(ops, ((StandardRealm) ops.realm()).object(PromiseMethods.PROTOTYPE));
  }

  /** One that no script will see needs no prototype. */
  static PromiseObject create(Operations ops, @Nullable JsObject prototype) {
    PromiseObject promise = new PromiseObject(prototype);
    ops.budget().spend(1);
    ops.budget().allocate(BYTES, promise);
    return promise;
  }

  @Override
  public boolean isPending() {
    return state == State.PENDING;
  }

  @Override
  public boolean isRejected() {
    return state == State.REJECTED;
  }

  @Override
  public boolean isHandled() {
    return handled;
  }

  @Override
  public JsValue result() {
    return result;
  }

  @Override
  public @Nullable JsException rejection(Operations ops) {
    if (!isRejected()) {
      return null;
    }
    return thrown != null ? Internals.ACCESS.again(thrown) : ErrorObject.throwing(ops, result);
  }

  /** PerformPromiseThen. */
  public void then(Operations ops, Reaction reaction) {
    Waiter waiter = new Waiter(reaction);
    ops.budget().allocate(BYTES, waiter);
    Jobs.Kind kind = ops.isTracing() ? reaction.kind() : null;
    if (kind != null) {
      Jobs.plan(ops, waiter, kind, 0);
    }
    if (!isPending()) {
      Jobs.of(ops).enqueue(waiter);
    } else if (last == null) {
      first = waiter;
      last = waiter;
    } else {
      last.next = waiter;
      last = waiter;
    }
    if (isRejected() && !handled) {
      Jobs.of(ops).rejections().remove(this);
    }
    handled = true;
  }

  /** What a resolving function does, the first time that it is called. */
  @Override
  public void resolve(Operations ops, JsValue resolution) {
    if (!(resolution instanceof JsObject object)) {
      settle(ops, State.FULFILLED, resolution);
    } else if (equals(resolution)) {
      reject(ops, ops.error(ErrorType.TYPE, "A promise cannot be resolved with itself"));
    } else {
      rejectIfThrows(ops, () -> follow(ops, object, Perform.get(ops, object, THEN)));
    }
  }

  @Override
  public void reject(Operations ops, JsException reason) {
    thrown = reason;
    ops.budget().allocate(BYTES + (long) Budget.OBJECT_BYTES * Trail.of(reason).size(), this);
    reject(ops, reason.value(ops));
  }

  /** RejectPromise. */
  public void reject(Operations ops, JsValue reason) {
    if (!handled) {
      Jobs.of(ops).rejections().add(ops, this);
    }
    settle(ops, State.REJECTED, reason);
  }

  /** Runs steps, and is rejected with whatever they throw. */
  public void rejectIfThrows(Operations ops, Runnable steps) {
    JsException failure = Attempt.of(ops, steps);
    if (failure != null) {
      reject(ops, failure);
    }
  }

  /** Settles as another promise has. */
  public void adopt(Operations ops, PromiseObject settled) {
    if (settled.isRejected()) {
      thrown = settled.thrown;
      reject(ops, settled.result);
    } else {
      resolve(ops, settled.result);
    }
  }

  /** Whether its {@code constructor} and species are the realm's own, and nobody sees them read. */
  boolean isPlain(Operations ops) {
    return Internals.ACCESS.takesShortcuts(ops)
        && builtInPrototype(ops) == PromiseMethods.PROTOTYPE
        && ((StandardRealm) ops.realm()).isPristine();
  }

  @Override
  protected List<JsValue> heldValues() {
    return List.of(result);
  }

  @Override
  protected String displayName() {
    // An object inside is not opened, since it may lead back here.
    String shown =
        result instanceof JsObject object && !(result instanceof ErrorObject)
            ? "[" + object.className() + "]"
            : Printing.brief(result);
    return "Promise {"
        + (isPending() ? "<pending>" : isRejected() ? "<rejected> " + shown : shown)
        + "}";
  }

  /** NewPromiseResolveThenableJob, if the object has a {@code then} method. */
  private void follow(Operations ops, JsObject object, JsValue then) {
    if (!Perform.isCallable(ops, then)) {
      settle(ops, State.FULFILLED, object);
      return;
    }
    Jobs.Job job =
        later -> {
          if (object instanceof PromiseObject other
              && other.isPlain(later)
              && then instanceof NativeFunction method
              && method.is(PromiseMethods.THEN.function(), later)) {
            other.then(later, this::adopt);
          } else {
            new PromiseCapability(this).handTo(later, then, object);
          }
        };
    ops.budget().allocate(BYTES, job);
    Jobs.of(ops).enqueue(job);
  }

  private void settle(Operations ops, State outcome, JsValue value) {
    state = outcome;
    result = value;
    while (first != null) {
      Waiter waiter = first;
      first = waiter.next;
      waiter.next = null;
      Jobs.of(ops).enqueue(waiter);
    }
    last = null;
  }
}
