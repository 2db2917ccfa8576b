package dev.esops.common.algorithm;

import dev.esops.EsopsException;
import dev.esops.JsException;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.Trail;
import dev.esops.spi.Environment;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/**
 * What the editions' algorithms do with a {@link Reference}. An edition that does not {@linkplain
 * dev.esops.spi.EditionProvider#allowsFastEvaluation allow the fast way} may let the name of a
 * property stay a number, since nothing can see an array index become its digits.
 */
public final class References {
  private static final double MAX_ARRAY_INDEX = 0x1p32 - 2;

  private static final JsString LENGTH = JsValue.of("length");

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

  /** Whether {@code name} is an array index that need not be converted to a string. */
  public static boolean staysIndex(Operations ops, JsValue name) {
    return name instanceof JsNumber number && isIndex(number.value()) && takesShortcuts(ops);
  }

  /**
   * The key of a property whose name has been converted, or {@linkplain #staysIndex need not be}.
   */
  public static PropertyKey keyOf(Reference reference) {
    return reference.name() instanceof JsNumber index
        ? PropertyKey.of((long) index.value())
        : reference.key();
  }

  /**
   * The key of a property to delete, with the cost of finding it paid, as deleting has no budget of
   * its own.
   */
  public static PropertyKey keyToDelete(Operations ops, Reference reference) {
    ops.budget().spendOnReading(reference.name());
    return keyOf(reference);
  }

  /**
   * The value of an object's element, or of a string's length or character, with no key or wrapper
   * made. It is null for any other property, and whenever the steps must be run.
   */
  public static @Nullable JsValue readDirectly(Operations ops, Reference property) {
    JsValue base = property.base();
    JsValue name = property.name();
    if (staysIndex(ops, name)) {
      long index = (long) NumberValues.numberOf(name);
      if (base instanceof JsObject object) {
        return object.get(ops, index);
      }
      return base instanceof JsString text && index < text.length()
          ? JsValue.of(text.charAt((int) index))
          : null;
    }
    return base instanceof JsString text
            && name instanceof JsString key
            && key.equals(LENGTH)
            && takesShortcuts(ops)
        ? JsValue.of(text.length())
        : null;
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

  private static boolean isIndex(double number) {
    return number >= 0 && number <= MAX_ARRAY_INDEX && number == Math.rint(number);
  }

  private static boolean takesShortcuts(Operations ops) {
    return !ops.isTracing() && ops.edition().provider().allowsShortcuts();
  }
}
