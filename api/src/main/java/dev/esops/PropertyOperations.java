package dev.esops;

import org.jspecify.annotations.Nullable;

/**
 * The operations on one property. Operands are read as {@link Operations} says. Where the text
 * needs an object or a constructor, anything else is an {@code IllegalArgumentException}. A key is
 * a string, a number or a symbol.
 */
public final class PropertyOperations {
  private final Operations ops;

  PropertyOperations(Operations ops) {
    this.ops = ops;
  }

  /** Get: reads a property, through prototypes and getters. Up to ES5.1 it is [[Get]]. */
  public JsValue get(Object object, Object key) {
    Operands in = new Operands(ops, Operation.GET);
    return ops.provider.get(in.ops, in.object(object), in.key(key));
  }

  /** GetV: reads a property of an object or a primitive. */
  public JsValue getV(@Nullable Object value, Object key) {
    Operands in = new Operands(ops, Operation.GET_V);
    return ops.provider.getV(in.ops, in.value(value), in.key(key));
  }

  /** GetMethod: the function that the value has under this key, or undefined. */
  public JsValue getMethod(@Nullable Object value, Object key) {
    Operands in = new Operands(ops, Operation.GET_METHOD);
    return ops.provider.getMethod(in.ops, in.value(value), in.key(key));
  }

  /**
   * Set: assigns a property. A refusal is false, or with {@code throwing} a TypeError. Up to ES5.1
   * it is [[Put]], which has that flag only in ES5.1.
   */
  public boolean set(Object object, Object key, @Nullable Object value, boolean throwing) {
    Operands in = new Operands(ops, Operation.SET);
    return ops.provider.set(in.ops, in.object(object), in.key(key), in.value(value), throwing);
  }

  /**
   * CreateDataProperty: defines a property as a literal does, past any setter; false if that is
   * refused.
   */
  public boolean createDataProperty(Object object, Object key, @Nullable Object value) {
    Operands in = new Operands(ops, Operation.CREATE_DATA_PROPERTY);
    return ops.provider.createDataProperty(in.ops, in.object(object), in.key(key), in.value(value));
  }

  /**
   * CreateDataPropertyOrThrow: defines a property as a literal does, with a TypeError for a
   * refusal.
   */
  public void createDataPropertyOrThrow(Object object, Object key, @Nullable Object value) {
    Operands in = new Operands(ops, Operation.CREATE_DATA_PROPERTY_OR_THROW);
    ops.provider.createDataPropertyOrThrow(in.ops, in.object(object), in.key(key), in.value(value));
  }

  /**
   * CreateMethodProperty: defines a property that is not enumerable. A refusal is false, or in
   * ES2023 a TypeError.
   */
  public boolean createMethodProperty(Object object, Object key, @Nullable Object value) {
    Operands in = new Operands(ops, Operation.CREATE_METHOD_PROPERTY);
    return ops.provider.createMethodProperty(
        in.ops, in.object(object), in.key(key), in.value(value));
  }

  /**
   * CreateNonEnumerableDataPropertyOrThrow: defines a property that is not enumerable, with a
   * TypeError for a refusal.
   */
  public void createNonEnumerableDataPropertyOrThrow(
      Object object, Object key, @Nullable Object value) {
    Operands in = new Operands(ops, Operation.CREATE_NON_ENUMERABLE_DATA_PROPERTY_OR_THROW);
    ops.provider.createNonEnumerableDataPropertyOrThrow(
        in.ops, in.object(object), in.key(key), in.value(value));
  }

  /** DefinePropertyOrThrow: creates or changes a property, with a TypeError for a refusal. */
  public void definePropertyOrThrow(Object object, Object key, PropertyDescriptor change) {
    Operands in = new Operands(ops, Operation.DEFINE_PROPERTY_OR_THROW);
    ops.provider.definePropertyOrThrow(in.ops, in.object(object), in.key(key), change);
  }

  /** DeletePropertyOrThrow: removes a property, with a TypeError for a refusal. */
  public void deletePropertyOrThrow(Object object, Object key) {
    Operands in = new Operands(ops, Operation.DELETE_PROPERTY_OR_THROW);
    ops.provider.deletePropertyOrThrow(in.ops, in.object(object), in.key(key));
  }

  /**
   * HasProperty: whether the object or a prototype has the property. Up to ES5.1 it is
   * [[HasProperty]].
   */
  public boolean hasProperty(Object object, Object key) {
    Operands in = new Operands(ops, Operation.HAS_PROPERTY);
    return ops.provider.hasProperty(in.ops, in.object(object), in.key(key));
  }

  /** HasOwnProperty: whether the object itself has the property. */
  public boolean hasOwnProperty(Object object, Object key) {
    Operands in = new Operands(ops, Operation.HAS_OWN_PROPERTY);
    return ops.provider.hasOwnProperty(in.ops, in.object(object), in.key(key));
  }

  /**
   * SetterThatIgnoresPrototypeProperties: assigns a property on {@code self}, as if {@code home}
   * did not have it.
   */
  public void setterThatIgnoresPrototypeProperties(
      @Nullable Object self, Object home, Object key, @Nullable Object value) {
    Operands in = new Operands(ops, Operation.SETTER_THAT_IGNORES_PROTOTYPE_PROPERTIES);
    ops.provider.setterThatIgnoresPrototypeProperties(
        in.ops, in.value(self), in.object(home), in.key(key), in.value(value));
  }

  /** ToPropertyDescriptor: reads an object such as <code>{value: 1, writable: true}</code>. */
  public PropertyDescriptor toPropertyDescriptor(@Nullable Object attributes) {
    Operands in = new Operands(ops, Operation.TO_PROPERTY_DESCRIPTOR);
    return ops.provider.toPropertyDescriptor(in.ops, in.value(attributes));
  }

  /** FromPropertyDescriptor: a new object with the descriptor's fields, or undefined for null. */
  public JsValue fromPropertyDescriptor(@Nullable PropertyDescriptor property) {
    Operands in = new Operands(ops, Operation.FROM_PROPERTY_DESCRIPTOR);
    return ops.provider.fromPropertyDescriptor(in.ops, property);
  }

  /** [[GetOwnProperty]]: the object's own property, or null. */
  public @Nullable PropertyDescriptor getOwnProperty(Object object, Object key) {
    Operands in = new Operands(ops, Operation.GET_OWN_PROPERTY);
    return ops.provider.getOwnProperty(in.ops, in.object(object), in.key(key));
  }

  /**
   * [[GetProperty]]: the property of the object or of its nearest prototype that has it, or null.
   */
  public @Nullable PropertyDescriptor getProperty(Object object, Object key) {
    Operands in = new Operands(ops, Operation.GET_PROPERTY);
    return ops.provider.getProperty(in.ops, in.object(object), in.key(key));
  }

  /** [[CanPut]]: whether the property may be assigned. */
  public boolean canPut(Object object, Object key) {
    Operands in = new Operands(ops, Operation.CAN_PUT);
    return ops.provider.canPut(in.ops, in.object(object), in.key(key));
  }

  /**
   * [[Delete]]: removes a property. A refusal is false, or with ES5.1's {@code throwing} a
   * TypeError.
   */
  public boolean delete(Object object, Object key, boolean throwing) {
    Operands in = new Operands(ops, Operation.DELETE);
    return ops.provider.delete(in.ops, in.object(object), in.key(key), throwing);
  }

  /**
   * [[DefineOwnProperty]]: creates or changes a property. A refusal is false, or with {@code
   * throwing} a TypeError.
   */
  public boolean defineOwnProperty(
      Object object, Object key, PropertyDescriptor change, boolean throwing) {
    Operands in = new Operands(ops, Operation.DEFINE_OWN_PROPERTY);
    return ops.provider.defineOwnProperty(in.ops, in.object(object), in.key(key), change, throwing);
  }
}
