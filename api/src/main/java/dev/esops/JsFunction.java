package dev.esops;

import dev.esops.internal.jobs.Jobs;
import dev.esops.internal.limits.CallFailures;
import dev.esops.spi.Budget;
import dev.esops.spi.Intrinsic;
import dev.esops.spi.Realm;
import org.jspecify.annotations.Nullable;

/** An object that can be called. Write one in Java with {@link #of}. */
public abstract class JsFunction extends JsObject {
  /** The code of a function written in Java. */
  @FunctionalInterface
  public interface Body {
    /**
     * Runs the function. It may return any Java value that {@link Operations} accepts, and may
     * throw {@link Operations#error}.
     */
    @Nullable Object call(Operations ops, JsValue self, Arguments arguments);
  }

  /** A function with this prototype. */
  protected JsFunction(@Nullable JsObject prototype) {
    super(prototype);
  }

  /** A function of no realm, which borrows its prototype from whichever realm is using it. */
  protected JsFunction(Intrinsic prototype, boolean extensible) {
    super(prototype, extensible);
  }

  /**
   * A function whose prototype belongs to {@code realm}, which need not make it until it is used.
   */
  protected JsFunction(Realm realm, Intrinsic prototype) {
    super(realm, prototype);
  }

  /** A function that runs {@code body}. Scripts cannot change it, so threads may share it. */
  public static JsFunction of(String name, Body body) {
    return new HostFunction(name, body, /* isGetter= */ false);
  }

  /** Calls the function. Recursion past the limit on call depth is a RangeError. */
  public final JsValue call(Operations ops, JsValue self, JsValue... arguments) {
    return ops.running && ops.realmToHold() == null
        ? run(ops, self, arguments, false)
        : enter(ops, self, arguments, false);
  }

  /**
   * Calls the function as {@code new} does. That is a TypeError unless it {@link #isConstructor}.
   */
  public final JsObject construct(Operations ops, JsValue... arguments) {
    return constructAs(ops, this, arguments);
  }

  /**
   * As {@link #construct}, on behalf of another constructor, as {@code super(...)} does.
   *
   * @param newTarget the value of {@code new.target}, whose {@code prototype} the result inherits
   */
  public final JsObject constructAs(Operations ops, JsFunction newTarget, JsValue... arguments) {
    return (JsObject)
        (ops.running && ops.realmToHold() == null
            ? run(ops, newTarget, arguments, true)
            : enter(ops, newTarget, arguments, true));
  }

  /** Whether {@code new} works on this function. */
  public boolean isConstructor() {
    return false;
  }

  /** The function that this one was made from by {@code bind}, or null. */
  public @Nullable JsFunction boundTarget() {
    return null;
  }

  /** The text that a script defined this function with, or null. */
  public @Nullable String sourceText() {
    return null;
  }

  /**
   * A function that runs its own {@code body} but shares this one's properties, which ES3 13.1.2
   * calls joined. ES3 finds the two equal, and other editions do not.
   */
  public final JsFunction newJoined(Body body) {
    return new JoinedFunction(original(), body);
  }

  /** Whether the two were made from one another by {@link #newJoined}, directly or not. */
  public final boolean isJoinedTo(JsFunction other) {
    return original().equals(other.original());
  }

  @Override
  public String className() {
    return "Function";
  }

  /**
   * Implements the function's [[Call]]. To call a function, use {@link #call}, which applies the
   * limits.
   */
  protected abstract JsValue invoke(Operations ops, JsValue self, JsValue[] arguments);

  /**
   * The function's [[Construct]]. Override it together with {@link #isConstructor}.
   *
   * @param newTarget the value of {@code new.target}, whose {@code prototype} the result inherits
   */
  protected JsObject instantiate(Operations ops, JsValue[] arguments, JsFunction newTarget) {
    throw ops.error(ErrorType.TYPE, this + " is not a constructor");
  }

  private JsValue enter(Operations ops, JsValue self, JsValue[] arguments, boolean constructing) {
    return ops.holdingRealm(
        () ->
            ops.running
                ? run(ops, self, arguments, constructing)
                : runAlone(ops.begin(), self, arguments, constructing));
  }

  /** A call from outside any evaluation is one itself, so the jobs that it queues are run. */
  private JsValue runAlone(
      Operations ops, JsValue self, JsValue[] arguments, boolean constructing) {
    return Jobs.finish(ops, Jobs.guard(ops, () -> run(ops, self, arguments, constructing)));
  }

  /** When constructing, {@code self} is the value of {@code new.target}. */
  private JsValue run(Operations ops, JsValue self, JsValue[] arguments, boolean constructing) {
    Budget budget = ops.budget();
    if (!budget.enterInPlace()) {
      throw CallFailures.tooDeep(ops);
    }
    try {
      return constructing
          ? instantiate(ops, arguments, (JsFunction) self)
          : invoke(ops, self, arguments);
    } catch (EsopsException | StackOverflowError failure) {
      throw CallFailures.leaving(ops, this, failure);
    } finally {
      budget.leave();
    }
  }

  private JsFunction original() {
    return this instanceof JoinedFunction joined ? joined.original : this;
  }
}
