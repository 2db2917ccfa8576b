package dev.esops.common.algorithm;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.operation.OrdinarySet;
import dev.esops.internal.Exotic;
import dev.esops.internal.IntegerIndexed;
import dev.esops.internal.Internals;
import dev.esops.interop.JavaClass;
import dev.esops.interop.JavaData;
import org.jspecify.annotations.Nullable;

/**
 * How algorithms call an object's internal methods. Up to ES5.1 those of a native object are
 * operations, which a dialect can replace; later, only the steps of [[Set]] are worth a trace. Any
 * other kind of object answers for itself.
 */
public final class InternalMethods {
  /** The steps recurse along a chain of prototypes, which a script can make as long as it likes. */
  private static final int MOST_PROTOTYPES = 64;

  private InternalMethods() {}

  /** Whether the texts' steps for an ordinary object apply to this key, all along the chain. */
  public static boolean isOrdinary(Operations ops, JsObject object, PropertyKey key) {
    int links = 0;
    for (JsObject link = object; link != null; link = link.getPrototypeOf(ops)) {
      if (isExotic(link) || ++links > MOST_PROTOTYPES) {
        return false;
      }
    }
    ops.budget().spendOnReading(key.asValue());
    return JavaClass.addedTo(object, key) == null;
  }

  /** Whether the object keeps its own properties in a way that no text describes as ordinary. */
  public static boolean isExotic(JsValue value) {
    return value instanceof JavaData || value instanceof IntegerIndexed || Exotic.of(value) != null;
  }

  /** [[GetOwnProperty]]. */
  public static @Nullable PropertyDescriptor getOwnProperty(
      Operations ops, JsObject object, PropertyKey key) {
    return !Dispatch.isDirect(ops) && ops.edition().supports(Operation.GET_OWN_PROPERTY)
        ? Internals.ACCESS.provider(ops).getOwnProperty(ops, object, key)
        : object.getOwnProperty(ops, key);
  }

  /**
   * An own property's attributes, for a caller that does not use its value, so that Java's data
   * need not be read.
   */
  public static @Nullable PropertyDescriptor attributes(
      Operations ops, JsObject object, PropertyKey key) {
    return isExotic(object) || Dispatch.isDirect(ops)
        ? JavaData.attributesOf(ops, object, key)
        : getOwnProperty(ops, object, key);
  }

  /** [[Set]]. */
  public static boolean set(
      Operations ops, JsObject object, PropertyKey key, JsValue value, JsValue receiver) {
    boolean direct =
        Internals.ACCESS.takesShortcuts(ops) || isExotic(receiver) || !isOrdinary(ops, object, key);
    return direct
        ? object.set(ops, key, value, receiver)
        : OrdinarySet.set(ops, object, key, value, receiver);
  }

  /** [[DefineOwnProperty]]. With {@code throwing}, a refusal is a TypeError. */
  public static boolean define(
      Operations ops,
      JsObject object,
      PropertyKey key,
      PropertyDescriptor change,
      boolean throwing) {
    if (isOperation(ops, Operation.DEFINE_OWN_PROPERTY)) {
      return Internals.ACCESS.provider(ops).defineOwnProperty(ops, object, key, change, throwing);
    }
    boolean defined = object.defineOwnProperty(ops, key, change);
    if (!defined && throwing) {
      throw Errors.refusedDefinition(ops, object, key);
    }
    return defined;
  }

  /** [[Delete]]. With {@code throwing}, a refusal is a TypeError. */
  public static boolean delete(Operations ops, JsObject object, PropertyKey key, boolean throwing) {
    if (isOperation(ops, Operation.DELETE)) {
      return Internals.ACCESS.provider(ops).delete(ops, object, key, throwing);
    }
    boolean deleted = object.delete(ops, key);
    if (!deleted && throwing) {
      throw Errors.refusedDeletion(ops, object, key);
    }
    return deleted;
  }

  private static boolean isOperation(Operations ops, Operation method) {
    return !Internals.ACCESS.takesShortcuts(ops) && ops.edition().supports(method);
  }

  /**
   * The property of the object or its nearest prototype that has one, or else Java's; with no
   * steps.
   */
  public static @Nullable PropertyDescriptor nearest(
      Operations ops, JsObject object, PropertyKey key) {
    for (JsObject link = object; link != null; link = link.getPrototypeOf(ops)) {
      ops.budget().spend(1);
      PropertyDescriptor own = link.getOwnProperty(ops, key);
      if (own != null) {
        return own;
      }
    }
    return JavaClass.addedTo(object, key);
  }

  /** [[CanPut]] for an object that is not {@linkplain #isOrdinary ordinary}. */
  public static boolean acceptsWrite(Operations ops, JsObject object, PropertyKey key) {
    PropertyDescriptor found = nearest(ops, object, key);
    if (found != null && found.isAccessor()) {
      return !found.setter().isUndefined();
    }
    return (found == null || found.isWritable())
        && (object.isExtensible() || attributes(ops, object, key) != null);
  }
}
