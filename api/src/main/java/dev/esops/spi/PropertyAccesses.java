package dev.esops.spi;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import org.jspecify.annotations.Nullable;

/** What an {@link EditionProvider} does to one property of an object. */
public interface PropertyAccesses extends Inheriting {
  /** Get: reads a property, through prototypes and getters. Up to ES5.1 it is [[Get]]. */
  default JsValue get(Operations ops, JsObject object, PropertyKey key) {
    return inherited(Operation.GET).get(ops, object, key);
  }

  /** GetV: reads a property of an object or a primitive. */
  default JsValue getV(Operations ops, JsValue value, PropertyKey key) {
    return inherited(Operation.GET_V).getV(ops, value, key);
  }

  /** GetMethod: the function that the value has under this key, or undefined. */
  default JsValue getMethod(Operations ops, JsValue value, PropertyKey key) {
    return inherited(Operation.GET_METHOD).getMethod(ops, value, key);
  }

  /**
   * Set: assigns a property. A refusal is false, or with {@code throwing} a TypeError. Up to ES5.1
   * it is [[Put]], which has that flag only in ES5.1.
   */
  default boolean set(
      Operations ops, JsObject object, PropertyKey key, JsValue value, boolean throwing) {
    return inherited(Operation.SET).set(ops, object, key, value, throwing);
  }

  /**
   * CreateDataProperty: defines a property as a literal does, past any setter; false if that is
   * refused.
   */
  default boolean createDataProperty(
      Operations ops, JsObject object, PropertyKey key, JsValue value) {
    return inherited(Operation.CREATE_DATA_PROPERTY).createDataProperty(ops, object, key, value);
  }

  /**
   * CreateDataPropertyOrThrow: defines a property as a literal does, with a TypeError for a
   * refusal.
   */
  default void createDataPropertyOrThrow(
      Operations ops, JsObject object, PropertyKey key, JsValue value) {
    inherited(Operation.CREATE_DATA_PROPERTY_OR_THROW)
        .createDataPropertyOrThrow(ops, object, key, value);
  }

  /**
   * CreateMethodProperty: defines a property that is not enumerable. A refusal is false, or in
   * ES2023 a TypeError.
   */
  default boolean createMethodProperty(
      Operations ops, JsObject object, PropertyKey key, JsValue value) {
    return inherited(Operation.CREATE_METHOD_PROPERTY)
        .createMethodProperty(ops, object, key, value);
  }

  /**
   * CreateNonEnumerableDataPropertyOrThrow: defines a property that is not enumerable, with a
   * TypeError for a refusal.
   */
  default void createNonEnumerableDataPropertyOrThrow(
      Operations ops, JsObject object, PropertyKey key, JsValue value) {
    inherited(Operation.CREATE_NON_ENUMERABLE_DATA_PROPERTY_OR_THROW)
        .createNonEnumerableDataPropertyOrThrow(ops, object, key, value);
  }

  /** DefinePropertyOrThrow: creates or changes a property, with a TypeError for a refusal. */
  default void definePropertyOrThrow(
      Operations ops, JsObject object, PropertyKey key, PropertyDescriptor change) {
    inherited(Operation.DEFINE_PROPERTY_OR_THROW).definePropertyOrThrow(ops, object, key, change);
  }

  /** DeletePropertyOrThrow: removes a property, with a TypeError for a refusal. */
  default void deletePropertyOrThrow(Operations ops, JsObject object, PropertyKey key) {
    inherited(Operation.DELETE_PROPERTY_OR_THROW).deletePropertyOrThrow(ops, object, key);
  }

  /**
   * HasProperty: whether the object or a prototype has the property. Up to ES5.1 it is
   * [[HasProperty]].
   */
  default boolean hasProperty(Operations ops, JsObject object, PropertyKey key) {
    return inherited(Operation.HAS_PROPERTY).hasProperty(ops, object, key);
  }

  /** HasOwnProperty: whether the object itself has the property. */
  default boolean hasOwnProperty(Operations ops, JsObject object, PropertyKey key) {
    return inherited(Operation.HAS_OWN_PROPERTY).hasOwnProperty(ops, object, key);
  }

  /**
   * SetterThatIgnoresPrototypeProperties: assigns a property on {@code self}, as if {@code home}
   * did not have it.
   */
  default void setterThatIgnoresPrototypeProperties(
      Operations ops, JsValue self, JsObject home, PropertyKey key, JsValue value) {
    inherited(Operation.SETTER_THAT_IGNORES_PROTOTYPE_PROPERTIES)
        .setterThatIgnoresPrototypeProperties(ops, self, home, key, value);
  }

  /** ToPropertyDescriptor: reads an object such as <code>{value: 1, writable: true}</code>. */
  default PropertyDescriptor toPropertyDescriptor(Operations ops, JsValue attributes) {
    return inherited(Operation.TO_PROPERTY_DESCRIPTOR).toPropertyDescriptor(ops, attributes);
  }

  /** FromPropertyDescriptor: a new object with the descriptor's fields, or undefined for null. */
  default JsValue fromPropertyDescriptor(Operations ops, @Nullable PropertyDescriptor property) {
    return inherited(Operation.FROM_PROPERTY_DESCRIPTOR).fromPropertyDescriptor(ops, property);
  }

  /** [[GetOwnProperty]]: the object's own property, or null. */
  default @Nullable PropertyDescriptor getOwnProperty(
      Operations ops, JsObject object, PropertyKey key) {
    return inherited(Operation.GET_OWN_PROPERTY).getOwnProperty(ops, object, key);
  }

  /**
   * [[GetProperty]]: the property of the object or of its nearest prototype that has it, or null.
   */
  default @Nullable PropertyDescriptor getProperty(
      Operations ops, JsObject object, PropertyKey key) {
    return inherited(Operation.GET_PROPERTY).getProperty(ops, object, key);
  }

  /** [[CanPut]]: whether the property may be assigned. */
  default boolean canPut(Operations ops, JsObject object, PropertyKey key) {
    return inherited(Operation.CAN_PUT).canPut(ops, object, key);
  }

  /**
   * [[Delete]]: removes a property. A refusal is false, or with ES5.1's {@code throwing} a
   * TypeError.
   */
  default boolean delete(Operations ops, JsObject object, PropertyKey key, boolean throwing) {
    return inherited(Operation.DELETE).delete(ops, object, key, throwing);
  }

  /**
   * [[DefineOwnProperty]]: creates or changes a property. A refusal is false, or with {@code
   * throwing} a TypeError.
   */
  default boolean defineOwnProperty(
      Operations ops,
      JsObject object,
      PropertyKey key,
      PropertyDescriptor change,
      boolean throwing) {
    return inherited(Operation.DEFINE_OWN_PROPERTY)
        .defineOwnProperty(ops, object, key, change, throwing);
  }
}
