package dev.esops.common.algorithm;

import dev.esops.EsopsException;
import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.Trail;
import dev.esops.spi.Environment;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;

/** What the editions' algorithms do with a {@link Reference}. */
public final class References {
  private References() {}

  /** GetValue, as the edition or dialect in use has it. */
  public static JsValue getValue(Operations ops, Reference reference) {
    JsValue known = SpiInternals.ACCESS.valueRead(reference);
    if (known != null) {
      return known;
    }
    try {
      return ops.edition().provider().getValue(ops, reference);
    } catch (EsopsException failure) {
      Span place = reference.place();
      throw place == null ? failure : Trail.at(failure, place);
    }
  }

  /** PutValue, as the edition or dialect in use has it. */
  public static void putValue(Operations ops, Reference reference, JsValue value) {
    ops.edition().provider().putValue(ops, reference, value);
  }

  /**
   * The key of a property to delete, with the cost of finding it paid, as deleting has no budget of
   * its own.
   */
  public static PropertyKey keyToDelete(Operations ops, Reference reference) {
    ops.budget().spendOnReading(reference.name());
    return reference.key();
  }

  /** RequireObjectCoercible on the owner of the property {@code name}, which an error mentions. */
  public static JsValue requireOwner(Operations ops, JsValue base, JsValue name) {
    try {
      return ops.requireObjectCoercible(base);
    } catch (JsException refusal) {
      throw base.isNullish() ? Errors.noProperties(ops, base, name) : refusal;
    }
  }

  /** ToObject on the owner of the property {@code name}, which an error mentions. */
  public static JsObject ownerObject(Operations ops, JsValue base, JsValue name) {
    try {
      return ops.toObject(base);
    } catch (JsException refusal) {
      throw base.isNullish() ? Errors.noProperties(ops, base, name) : refusal;
    }
  }

  /** The {@code this} for calling a variable: the object of a {@code with}, or else undefined. */
  public static JsValue implicitThis(Operations ops, Environment environment) {
    JsObject object = environment.isWith() ? environment.bindingObject(ops) : null;
    return object != null ? object : JsValue.UNDEFINED;
  }

  /** Whether the reference is a variable, declared or not, with this name. */
  public static boolean isNamed(Reference reference, String name) {
    return (reference.isVariable() || reference.isUnresolvable())
        && reference.identifier().value().equals(name);
  }
}
