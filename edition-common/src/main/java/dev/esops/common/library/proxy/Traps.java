package dev.esops.common.library.proxy;

import dev.esops.ErrorType;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.InternalMethods;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.Catalogue;
import dev.esops.common.realm.OwnKeys;
import dev.esops.internal.Exotic;
import dev.esops.internal.limits.CallFailures;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A proxy's internal methods. Each asks the handler, and holds its answer to what the target fixes.
 */
public final class Traps implements Exotic, Copyable {
  private static final int WORK_OF_TRAP = 2;

  private final Catalogue catalogue;

  // Both are null once it has been revoked.
  private @Nullable JsObject target;
  private @Nullable JsObject handler;

  Traps(Catalogue catalogue, JsObject target, JsObject handler) {
    this.catalogue = catalogue;
    this.target = target;
    this.handler = handler;
  }

  private Traps(Traps original, Copier copier) {
    this.catalogue = original.catalogue;
    copier.later(
        () -> {
          target = copier.ofNullable(original.target);
          handler = copier.ofNullable(original.handler);
        });
  }

  @Override
  public Traps copy(Copier copier) {
    return new Traps(this, copier);
  }

  @Override
  public @Nullable JsObject target() {
    return target;
  }

  /** The target, unless it has been revoked. */
  public JsObject liveTarget(Operations ops) {
    if (target == null) {
      throw ops.error(ErrorType.TYPE, "The proxy has been revoked");
    }
    return target;
  }

  void revoke() {
    target = null;
    handler = null;
  }

  @Override
  public boolean isArray(Operations ops) {
    JsObject link = liveTarget(ops);
    while (Exotic.of(link) instanceof Traps inner) {
      ops.budget().spend(1);
      link = inner.liveTarget(ops);
    }
    return ArrayObject.isArray(link);
  }

  @Override
  public @Nullable JsObject getPrototypeOf(Operations ops) {
    return this.<@Nullable JsObject>run(
        ops,
        Trap.GET_PROTOTYPE_OF,
        plain -> plain.getPrototypeOf(ops),
        trap -> {
          JsValue answer = trap.call();
          trap.require(answer.isObject() || answer.isNull(), "must return an object or null");
          JsObject prototype = answer instanceof JsObject object ? object : null;
          Invariants.ofPrototype(trap, prototype);
          return prototype;
        });
  }

  @Override
  public boolean setPrototypeOf(Operations ops, @Nullable JsObject parent) {
    return run(
        ops,
        Trap.SET_PROTOTYPE_OF,
        plain -> plain.setPrototypeOf(ops, parent),
        trap -> {
          boolean done = trap.test(Objects.requireNonNullElse(parent, JsValue.NULL));
          if (done) {
            Invariants.ofPrototype(trap, parent);
          }
          return done;
        });
  }

  @Override
  public boolean isExtensible(Operations ops) {
    return run(
        ops,
        Trap.IS_EXTENSIBLE,
        plain -> Perform.isExtensible(ops, plain),
        trap -> {
          boolean answer = trap.test();
          trap.require(answer == trap.isTargetExtensible(), "must agree with the target");
          return answer;
        });
  }

  @Override
  public boolean preventExtensions(Operations ops) {
    return run(
        ops,
        Trap.PREVENT_EXTENSIONS,
        plain -> plain.preventExtensions(ops),
        trap -> {
          boolean done = trap.test();
          trap.require(
              !done || !trap.isTargetExtensible(),
              "may succeed only if the target is not extensible");
          return done;
        });
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Operations ops, PropertyKey key) {
    return this.<@Nullable PropertyDescriptor>run(
        ops,
        Trap.GET_OWN_PROPERTY_DESCRIPTOR,
        plain -> plain.getOwnProperty(ops, key),
        trap -> Invariants.ofDescriptor(trap, key, trap.call(key.asValue()), isThorough()));
  }

  @Override
  public boolean defineOwnProperty(Operations ops, PropertyKey key, PropertyDescriptor change) {
    return run(
        ops,
        Trap.DEFINE_PROPERTY,
        plain -> plain.defineOwnProperty(ops, key, change),
        trap -> {
          boolean done = trap.test(key.asValue(), Perform.fromPropertyDescriptor(ops, change));
          if (done) {
            PropertyDescriptor actual = trap.targetProperty(key);
            Invariants.ofDefinition(
                trap, key, change, actual, trap.isTargetExtensible(), isThorough());
          }
          return done;
        });
  }

  @Override
  public boolean hasProperty(Operations ops, PropertyKey key) {
    return run(
        ops,
        Trap.HAS,
        plain -> plain.hasProperty(ops, key),
        trap -> {
          boolean has = trap.test(key.asValue());
          if (!has) {
            Invariants.ofAbsence(
                trap, key, trap.targetProperty(key), /* heedsExtensibility= */ true);
          }
          return has;
        });
  }

  @Override
  public JsValue get(Operations ops, PropertyKey key, JsValue receiver) {
    return run(
        ops,
        Trap.GET,
        plain -> plain.get(ops, key, receiver),
        trap -> {
          JsValue value = trap.call(key.asValue(), receiver);
          Invariants.ofValue(trap, key, value);
          return value;
        });
  }

  @Override
  public boolean set(Operations ops, PropertyKey key, JsValue value, JsValue receiver) {
    return run(
        ops,
        Trap.SET,
        plain -> InternalMethods.set(ops, plain, key, value, receiver),
        trap -> {
          boolean done = trap.test(key.asValue(), value, receiver);
          if (done) {
            Invariants.ofValue(trap, key, value);
          }
          return done;
        });
  }

  @Override
  public boolean delete(Operations ops, PropertyKey key) {
    return run(
        ops,
        Trap.DELETE_PROPERTY,
        plain -> plain.delete(ops, key),
        trap -> {
          boolean done = trap.test(key.asValue());
          if (done) {
            Invariants.ofAbsence(trap, key, trap.targetProperty(key), isThorough());
          }
          return done;
        });
  }

  @Override
  public List<PropertyKey> ownKeys(Operations ops) {
    return run(
        ops,
        Trap.OWN_KEYS,
        plain -> OwnKeys.of(ops, plain),
        trap ->
            Invariants.ofKeys(trap, trap.call(), catalogue.has(LibraryRule.DISTINCT_PROXY_KEYS)));
  }

  /** Whether {@code for-in} goes through {@link #enumerate}. */
  public boolean enumerates() {
    return catalogue.has(LibraryRule.ENUMERATE_TRAP);
  }

  /** [[Enumerate]]: an iterator over names. With no trap, that is what {@code otherwise} gives. */
  public JsObject enumerate(Operations ops, Function<JsObject, JsObject> otherwise) {
    return run(
        ops,
        Trap.ENUMERATE,
        otherwise,
        trap -> {
          JsValue iterator = trap.call();
          trap.require(iterator.isObject(), "must return an object");
          return (JsObject) iterator;
        });
  }

  /** How it is printed, where its target is not. */
  @Override
  public String toString() {
    return target == null ? "<revoked proxy>" : "Proxy {…}";
  }

  /** Goes to the trap, or with none to the target. A chain of proxies counts as calls do. */
  <T extends @Nullable Object> T run(
      Operations ops, Trap trap, Function<JsObject, T> untrapped, Function<TrapCall, T> trapped) {
    JsObject object = liveTarget(ops);
    JsObject methods = Objects.requireNonNull(handler);
    ops.budget().spend(WORK_OF_TRAP);
    if (!ops.budget().enterInPlace()) {
      throw CallFailures.tooDeep(ops);
    }
    try {
      JsValue function = Perform.getMethod(ops, methods, trap.key);
      return function.isUndefined()
          ? untrapped.apply(object)
          : trapped.apply(new TrapCall(ops, trap, function, methods, object));
    } finally {
      ops.budget().leave();
    }
  }

  private boolean isThorough() {
    return catalogue.has(LibraryRule.FULL_PROXY_INVARIANTS);
  }
}
