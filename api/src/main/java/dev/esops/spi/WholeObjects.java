package dev.esops.spi;

import dev.esops.IntegrityLevel;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.KeyedGroup;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.PropertyPart;
import java.util.Collection;
import java.util.List;

/**
 * What an {@link EditionProvider} does with functions, and with all the properties of an object.
 */
public interface WholeObjects extends Inheriting {
  /** Call: calls a function; a TypeError for any other value. */
  default JsValue call(Operations ops, JsValue function, JsValue self, JsValue[] arguments) {
    return inherited(Operation.CALL).call(ops, function, self, arguments);
  }

  /** Construct: calls a constructor as {@code new} does, with this {@code new.target}. */
  default JsObject construct(
      Operations ops, JsFunction constructor, JsValue[] arguments, JsFunction newTarget) {
    return inherited(Operation.CONSTRUCT).construct(ops, constructor, arguments, newTarget);
  }

  /** Invoke: calls a method of an object or a primitive. */
  default JsValue invoke(Operations ops, JsValue value, PropertyKey key, JsValue[] arguments) {
    return inherited(Operation.INVOKE).invoke(ops, value, key, arguments);
  }

  /** OrdinaryHasInstance: {@code instanceof} without {@code Symbol.hasInstance}. */
  default boolean ordinaryHasInstance(Operations ops, JsValue constructor, JsValue value) {
    return inherited(Operation.ORDINARY_HAS_INSTANCE).ordinaryHasInstance(ops, constructor, value);
  }

  /** SpeciesConstructor: what makes more objects of this one's kind. */
  default JsFunction speciesConstructor(Operations ops, JsObject object, JsFunction fallback) {
    return inherited(Operation.SPECIES_CONSTRUCTOR).speciesConstructor(ops, object, fallback);
  }

  /** SetIntegrityLevel: seals or freezes the object; false if it stays extensible. */
  default boolean setIntegrityLevel(Operations ops, JsObject object, IntegrityLevel level) {
    return inherited(Operation.SET_INTEGRITY_LEVEL).setIntegrityLevel(ops, object, level);
  }

  /** TestIntegrityLevel: whether the object is sealed, or frozen. */
  default boolean testIntegrityLevel(Operations ops, JsObject object, IntegrityLevel level) {
    return inherited(Operation.TEST_INTEGRITY_LEVEL).testIntegrityLevel(ops, object, level);
  }

  /** CreateArrayFromList: a new array of these elements. */
  default JsObject createArrayFromList(Operations ops, List<JsValue> elements) {
    return inherited(Operation.CREATE_ARRAY_FROM_LIST).createArrayFromList(ops, elements);
  }

  /** LengthOfArrayLike: the object's {@code length}, as an integer from 0 to 2<sup>53</sup> - 1. */
  default long lengthOfArrayLike(Operations ops, JsObject object) {
    return inherited(Operation.LENGTH_OF_ARRAY_LIKE).lengthOfArrayLike(ops, object);
  }

  /**
   * CreateListFromArrayLike: the elements up to {@code length}. With {@code keysOnly}, each must be
   * a string or a symbol.
   */
  default List<JsValue> createListFromArrayLike(Operations ops, JsValue value, boolean keysOnly) {
    return inherited(Operation.CREATE_LIST_FROM_ARRAY_LIKE)
        .createListFromArrayLike(ops, value, keysOnly);
  }

  /** EnumerableOwnNames: what {@code Object.keys} lists. */
  default List<JsValue> enumerableOwnNames(Operations ops, JsObject object) {
    return inherited(Operation.ENUMERABLE_OWN_NAMES).enumerableOwnNames(ops, object);
  }

  /**
   * EnumerableOwnProperties: what {@code Object.keys}, {@code values} or {@code entries} lists.
   * From ES2018 to ES2022 it is EnumerableOwnPropertyNames.
   */
  default List<JsValue> enumerableOwnProperties(
      Operations ops, JsObject object, PropertyPart kind) {
    return inherited(Operation.ENUMERABLE_OWN_PROPERTIES)
        .enumerableOwnProperties(ops, object, kind);
  }

  /** CopyDataProperties: copies own enumerable properties, as <code>{...source}</code> does. */
  default void copyDataProperties(
      Operations ops, JsObject target, JsValue source, Collection<PropertyKey> excluded) {
    inherited(Operation.COPY_DATA_PROPERTIES).copyDataProperties(ops, target, source, excluded);
  }

  /**
   * GroupBy: the items, by the key that the callback gives each. With {@code propertyKeys}, keys
   * become strings or symbols.
   */
  default List<KeyedGroup> groupBy(
      Operations ops, JsValue items, JsValue callback, boolean propertyKeys) {
    return inherited(Operation.GROUP_BY).groupBy(ops, items, callback, propertyKeys);
  }

  /**
   * AddValueToKeyedGroup: adds the value to the group with this key, or to a new one at the end.
   */
  default void addValueToKeyedGroup(
      Operations ops, List<KeyedGroup> groups, JsValue key, JsValue value) {
    inherited(Operation.ADD_VALUE_TO_KEYED_GROUP).addValueToKeyedGroup(ops, groups, key, value);
  }

  /** GetOptionsObject: the object, or an empty one for undefined. */
  default JsObject getOptionsObject(Operations ops, JsValue options) {
    return inherited(Operation.GET_OPTIONS_OBJECT).getOptionsObject(ops, options);
  }
}
