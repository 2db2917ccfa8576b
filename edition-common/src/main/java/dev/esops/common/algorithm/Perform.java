package dev.esops.common.algorithm;

import dev.esops.IntegrityLevel;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.KeyedGroup;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.PropertyPart;
import dev.esops.common.operation.Phrasing;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.DenseArray;
import dev.esops.internal.Exotic;
import dev.esops.internal.Internals;
import dev.esops.interop.JavaData;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How algorithms, built-ins and the evaluator call an operation on objects, so that a dialect's
 * replacement takes effect. Where the edition has no such operation, its text spells the work out:
 * the same code runs, but is neither traced nor replaceable.
 */
public final class Perform {

  private Perform() {}

  /** IsCallable. If it holds, the value is a {@link JsFunction}, whatever a dialect says. */
  public static boolean isCallable(Operations ops, JsValue value) {
    return (Internals.ACCESS.takesShortcuts(ops)
            || !ops.edition().supports(Operation.IS_CALLABLE)
            || ops.isCallable(value))
        && value instanceof JsFunction;
  }

  /** IsConstructor. If it holds, the value is a {@link JsFunction}, whatever a dialect says. */
  public static boolean isConstructor(Operations ops, JsValue value) {
    return Dispatch.by(ops, Operation.IS_CONSTRUCTOR).isConstructor(ops, value)
        && value instanceof JsFunction;
  }

  /**
   * RequireObjectCoercible, for a caller that has better words for refusing undefined and null.
   * Only a dialect is asked, to keep traces short; what it throws for another value goes on.
   */
  public static boolean isObjectCoercible(Operations ops, JsValue value) {
    if (!Dispatch.isReplaceable(ops)
        || !ops.edition().supports(Operation.REQUIRE_OBJECT_COERCIBLE)) {
      return !value.isNullish();
    }
    try {
      ops.requireObjectCoercible(value);
      return true;
    } catch (JsException refusal) {
      if (value.isNullish()) {
        return false;
      }
      throw refusal;
    }
  }

  /** GetV. */
  public static JsValue getV(Operations ops, JsValue value, PropertyKey key) {
    return value instanceof JsObject object
            && (Dispatch.isDirect(ops) || !ops.edition().supports(Operation.GET_V))
        ? get(ops, object, key)
        : Dispatch.by(ops, Operation.GET_V).getV(ops, value, key);
  }

  /** GetMethod. */
  public static JsValue getMethod(Operations ops, JsValue value, PropertyKey key) {
    return Dispatch.by(ops, Operation.GET_METHOD).getMethod(ops, value, key);
  }

  /** Set, or [[Put]]. */
  public static boolean set(
      Operations ops, JsObject object, PropertyKey key, JsValue value, boolean throwing) {
    return Dispatch.by(ops, Operation.SET).set(ops, object, key, value, throwing);
  }

  /** CreateDataProperty. */
  public static boolean createDataProperty(
      Operations ops, JsObject object, PropertyKey key, JsValue value) {
    return Internals.ACCESS.takesShortcuts(ops)
        ? object.defineOwnProperty(ops, key, PropertyDescriptor.data(value))
        : Dispatch.by(ops, Operation.CREATE_DATA_PROPERTY)
            .createDataProperty(ops, object, key, value);
  }

  /**
   * Gives a property to a new object, by CreateDataProperty or its checked form as the text has it.
   */
  public static void fill(Operations ops, JsObject object, PropertyKey key, JsValue value) {
    if (Dispatch.isDirect(ops)
        && object.defineOwnProperty(ops, key, PropertyDescriptor.data(value))) {
      return;
    }
    if (Phrasing.CHECKED_CREATION.isIn(ops)) {
      createDataPropertyOrThrow(ops, object, key, value);
    } else {
      createDataProperty(ops, object, key, value);
    }
  }

  /** DefinePropertyOrThrow, or a [[DefineOwnProperty]] that throws. */
  public static void definePropertyOrThrow(
      Operations ops, JsObject object, PropertyKey key, PropertyDescriptor change) {
    if (ops.edition().supports(Operation.DEFINE_PROPERTY_OR_THROW)) {
      Dispatch.by(ops, Operation.DEFINE_PROPERTY_OR_THROW)
          .definePropertyOrThrow(ops, object, key, change);
    } else {
      InternalMethods.define(ops, object, key, change, true);
    }
  }

  /** Call. */
  public static JsValue call(Operations ops, JsValue function, JsValue self, JsValue... arguments) {
    return function instanceof JsFunction callable
            && (Dispatch.isDirect(ops) || !ops.edition().supports(Operation.CALL))
        ? callable.call(ops, self, arguments)
        : Dispatch.by(ops, Operation.CALL).call(ops, function, self, arguments);
  }

  /** Construct. */
  public static JsObject construct(Operations ops, JsFunction constructor, JsValue... arguments) {
    return constructAs(ops, constructor, constructor, arguments);
  }

  /** Construct, with another {@code new.target}. */
  public static JsObject constructAs(
      Operations ops, JsFunction constructor, JsFunction newTarget, JsValue... arguments) {
    return Dispatch.isDirect(ops)
        ? constructor.constructAs(ops, newTarget, arguments)
        : Dispatch.by(ops, Operation.CONSTRUCT).construct(ops, constructor, arguments, newTarget);
  }

  /** Invoke. */
  public static JsValue invoke(
      Operations ops, JsValue value, PropertyKey key, JsValue... arguments) {
    return Dispatch.by(ops, Operation.INVOKE).invoke(ops, value, key, arguments);
  }

  /** CreateArrayFromList. */
  public static JsObject createArrayFromList(Operations ops, List<JsValue> elements) {
    if (Dispatch.needsKeys(ops) || Dispatch.isAskedFor(ops)) {
      return Dispatch.by(ops, Operation.CREATE_ARRAY_FROM_LIST).createArrayFromList(ops, elements);
    }
    JsObject array = ops.realm().newArray(elements);
    ops.budget().allocate(DenseArray.BYTES + (long) DenseArray.SLOT_BYTES * elements.size(), array);
    return array;
  }

  /** The names that {@code Object.keys} lists, by whichever operation the edition has for that. */
  public static List<JsValue> enumerableOwnNames(Operations ops, JsObject object) {
    return ops.edition().supports(Operation.ENUMERABLE_OWN_NAMES)
        ? Dispatch.by(ops, Operation.ENUMERABLE_OWN_NAMES).enumerableOwnNames(ops, object)
        : enumerableOwnProperties(ops, object, PropertyPart.KEY);
  }

  /** IsArray. */
  public static boolean isArray(Operations ops, JsValue value) {
    return (Dispatch.isDirect(ops) && Exotic.of(value) == null)
        ? ArrayObject.isArray(value)
        : Dispatch.by(ops, Operation.IS_ARRAY).isArray(ops, value);
  }

  /** IsExtensible. */
  public static boolean isExtensible(Operations ops, JsObject object) {
    return Dispatch.by(ops, Operation.IS_EXTENSIBLE).isExtensible(ops, object);
  }

  /** IsIntegralNumber. */
  public static boolean isIntegralNumber(Operations ops, JsValue value) {
    return Dispatch.by(ops, Operation.IS_INTEGRAL_NUMBER).isIntegralNumber(ops, value);
  }

  /** IsRegExp. */
  public static boolean isRegExp(Operations ops, JsValue value) {
    return Dispatch.by(ops, Operation.IS_REG_EXP).isRegExp(ops, value);
  }

  /** IsStringWellFormedUnicode. */
  public static boolean isStringWellFormedUnicode(Operations ops, String text) {
    return Dispatch.by(ops, Operation.IS_STRING_WELL_FORMED_UNICODE)
        .isStringWellFormedUnicode(ops, text);
  }

  /** Get. */
  public static JsValue get(Operations ops, JsObject object, PropertyKey key) {
    return Dispatch.isDirect(ops)
        ? object.get(ops, key)
        : Dispatch.by(ops, Operation.GET).get(ops, object, key);
  }

  /** Get, by a name. */
  public static JsValue get(Operations ops, JsObject object, String name) {
    return get(ops, object, JsValue.of(name));
  }

  /** Get, by an index. */
  public static JsValue get(Operations ops, JsObject object, long index) {
    return Dispatch.needsKeys(ops) || Dispatch.isAskedFor(ops)
        ? get(ops, object, keyOf(ops, index))
        : object.get(ops, index);
  }

  /** ToString of an index. Only a dialect is asked, to keep traces short. */
  public static JsString keyOf(Operations ops, long index) {
    return Dispatch.needsKeys(ops)
        ? ops.toJsString(JsValue.of((double) index))
        : PropertyKey.of(index);
  }

  /** CreateDataPropertyOrThrow. */
  public static void createDataPropertyOrThrow(
      Operations ops, JsObject object, PropertyKey key, JsValue value) {
    Dispatch.by(ops, Operation.CREATE_DATA_PROPERTY_OR_THROW)
        .createDataPropertyOrThrow(ops, object, key, value);
  }

  /** CreateMethodProperty. */
  public static boolean createMethodProperty(
      Operations ops, JsObject object, PropertyKey key, JsValue value) {
    return Dispatch.by(ops, Operation.CREATE_METHOD_PROPERTY)
        .createMethodProperty(ops, object, key, value);
  }

  /** CreateNonEnumerableDataPropertyOrThrow. */
  public static void createNonEnumerableDataPropertyOrThrow(
      Operations ops, JsObject object, PropertyKey key, JsValue value) {
    Dispatch.by(ops, Operation.CREATE_NON_ENUMERABLE_DATA_PROPERTY_OR_THROW)
        .createNonEnumerableDataPropertyOrThrow(ops, object, key, value);
  }

  /** DeletePropertyOrThrow. */
  public static void deletePropertyOrThrow(Operations ops, JsObject object, PropertyKey key) {
    Dispatch.by(ops, Operation.DELETE_PROPERTY_OR_THROW).deletePropertyOrThrow(ops, object, key);
  }

  /** HasProperty. */
  public static boolean hasProperty(Operations ops, JsObject object, PropertyKey key) {
    return Dispatch.isDirect(ops)
        ? object.hasProperty(ops, key)
        : Dispatch.by(ops, Operation.HAS_PROPERTY).hasProperty(ops, object, key);
  }

  /** HasOwnProperty. */
  public static boolean hasOwnProperty(Operations ops, JsObject object, PropertyKey key) {
    return Dispatch.isDirect(ops)
        ? JavaData.attributesOf(ops, object, key) != null
        : Dispatch.by(ops, Operation.HAS_OWN_PROPERTY).hasOwnProperty(ops, object, key);
  }

  /** SetterThatIgnoresPrototypeProperties. */
  public static void setterThatIgnoresPrototypeProperties(
      Operations ops, JsValue self, JsObject home, PropertyKey key, JsValue value) {
    Dispatch.by(ops, Operation.SETTER_THAT_IGNORES_PROTOTYPE_PROPERTIES)
        .setterThatIgnoresPrototypeProperties(ops, self, home, key, value);
  }

  /** ToPropertyDescriptor. */
  public static PropertyDescriptor toPropertyDescriptor(Operations ops, JsValue attributes) {
    return Dispatch.by(ops, Operation.TO_PROPERTY_DESCRIPTOR).toPropertyDescriptor(ops, attributes);
  }

  /** FromPropertyDescriptor. */
  public static JsValue fromPropertyDescriptor(
      Operations ops, @Nullable PropertyDescriptor property) {
    return Dispatch.by(ops, Operation.FROM_PROPERTY_DESCRIPTOR)
        .fromPropertyDescriptor(ops, property);
  }

  /** SpeciesConstructor. */
  public static JsFunction speciesConstructor(
      Operations ops, JsObject object, JsFunction fallback) {
    return Dispatch.by(ops, Operation.SPECIES_CONSTRUCTOR)
        .speciesConstructor(ops, object, fallback);
  }

  /** SetIntegrityLevel. */
  public static boolean setIntegrityLevel(Operations ops, JsObject object, IntegrityLevel level) {
    return Dispatch.by(ops, Operation.SET_INTEGRITY_LEVEL).setIntegrityLevel(ops, object, level);
  }

  /** TestIntegrityLevel. */
  public static boolean testIntegrityLevel(Operations ops, JsObject object, IntegrityLevel level) {
    return Dispatch.by(ops, Operation.TEST_INTEGRITY_LEVEL).testIntegrityLevel(ops, object, level);
  }

  /** LengthOfArrayLike. */
  public static long lengthOfArrayLike(Operations ops, JsObject object) {
    return Dispatch.by(ops, Operation.LENGTH_OF_ARRAY_LIKE).lengthOfArrayLike(ops, object);
  }

  /** CreateListFromArrayLike. */
  public static List<JsValue> createListFromArrayLike(
      Operations ops, JsValue value, boolean keysOnly) {
    return Dispatch.by(ops, Operation.CREATE_LIST_FROM_ARRAY_LIKE)
        .createListFromArrayLike(ops, value, keysOnly);
  }

  /** EnumerableOwnProperties. */
  public static List<JsValue> enumerableOwnProperties(
      Operations ops, JsObject object, PropertyPart kind) {
    return Dispatch.by(ops, Operation.ENUMERABLE_OWN_PROPERTIES)
        .enumerableOwnProperties(ops, object, kind);
  }

  /** CopyDataProperties. */
  public static void copyDataProperties(
      Operations ops, JsObject target, JsValue source, Collection<PropertyKey> excluded) {
    Dispatch.by(ops, Operation.COPY_DATA_PROPERTIES)
        .copyDataProperties(ops, target, source, excluded);
  }

  /** GroupBy. */
  public static List<KeyedGroup> groupBy(
      Operations ops, JsValue items, JsValue callback, boolean propertyKeys) {
    return Dispatch.by(ops, Operation.GROUP_BY).groupBy(ops, items, callback, propertyKeys);
  }

  /** AddValueToKeyedGroup. */
  public static void addValueToKeyedGroup(
      Operations ops, List<KeyedGroup> groups, JsValue key, JsValue value) {
    Dispatch.by(ops, Operation.ADD_VALUE_TO_KEYED_GROUP)
        .addValueToKeyedGroup(ops, groups, key, value);
  }

  /** GetOptionsObject. */
  public static JsObject getOptionsObject(Operations ops, JsValue options) {
    return Dispatch.by(ops, Operation.GET_OPTIONS_OBJECT).getOptionsObject(ops, options);
  }
}
