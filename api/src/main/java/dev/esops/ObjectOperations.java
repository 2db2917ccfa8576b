package dev.esops;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The operations on functions, and on all the properties of an object. Operands are read as {@link
 * Operations} says. Where the text needs an object or a constructor, anything else is an {@code
 * IllegalArgumentException}.
 */
public final class ObjectOperations {
  private final Operations ops;

  ObjectOperations(Operations ops) {
    this.ops = ops;
  }

  /** Call: calls a function; a TypeError for any other value. */
  public JsValue call(
      @Nullable Object function, @Nullable Object self, @Nullable Object... arguments) {
    Operands in = new Operands(ops, Operation.CALL);
    return ops.provider.call(in.ops, in.value(function), in.value(self), in.arguments(arguments));
  }

  /** Construct: calls a constructor as {@code new} does. */
  public JsObject construct(Object constructor, @Nullable Object... arguments) {
    Operands in = new Operands(ops, Operation.CONSTRUCT);
    return ops.provider.construct(
        in.ops, in.constructor(constructor), in.arguments(arguments), in.constructor(constructor));
  }

  /** Construct, on behalf of another constructor, which is the value of {@code new.target}. */
  public JsObject constructAs(Object constructor, Object newTarget, @Nullable Object... arguments) {
    Operands in = new Operands(ops, Operation.CONSTRUCT);
    return ops.provider.construct(
        in.ops, in.constructor(constructor), in.arguments(arguments), in.constructor(newTarget));
  }

  /** Invoke: calls a method of an object or a primitive. */
  public JsValue invoke(@Nullable Object value, Object key, @Nullable Object... arguments) {
    Operands in = new Operands(ops, Operation.INVOKE);
    return ops.provider.invoke(in.ops, in.value(value), in.key(key), in.arguments(arguments));
  }

  /** OrdinaryHasInstance: {@code instanceof} without {@code Symbol.hasInstance}. */
  public boolean ordinaryHasInstance(@Nullable Object constructor, @Nullable Object value) {
    Operands in = new Operands(ops, Operation.ORDINARY_HAS_INSTANCE);
    return ops.provider.ordinaryHasInstance(in.ops, in.value(constructor), in.value(value));
  }

  /** SpeciesConstructor: what makes more objects of this one's kind. */
  public JsFunction speciesConstructor(Object object, Object fallback) {
    Operands in = new Operands(ops, Operation.SPECIES_CONSTRUCTOR);
    return ops.provider.speciesConstructor(in.ops, in.object(object), in.constructor(fallback));
  }

  /** SetIntegrityLevel: seals or freezes the object; false if it stays extensible. */
  public boolean setIntegrityLevel(Object object, IntegrityLevel level) {
    Operands in = new Operands(ops, Operation.SET_INTEGRITY_LEVEL);
    return ops.provider.setIntegrityLevel(in.ops, in.object(object), level);
  }

  /** TestIntegrityLevel: whether the object is sealed, or frozen. */
  public boolean testIntegrityLevel(Object object, IntegrityLevel level) {
    Operands in = new Operands(ops, Operation.TEST_INTEGRITY_LEVEL);
    return ops.provider.testIntegrityLevel(in.ops, in.object(object), level);
  }

  /** CreateArrayFromList: a new array of these elements. */
  public JsObject createArrayFromList(Collection<? extends @Nullable Object> elements) {
    Operands in = new Operands(ops, Operation.CREATE_ARRAY_FROM_LIST);
    return ops.provider.createArrayFromList(in.ops, in.list(elements));
  }

  /** LengthOfArrayLike: the object's {@code length}, as an integer from 0 to 2<sup>53</sup> - 1. */
  public long lengthOfArrayLike(Object object) {
    Operands in = new Operands(ops, Operation.LENGTH_OF_ARRAY_LIKE);
    return ops.provider.lengthOfArrayLike(in.ops, in.object(object));
  }

  /**
   * CreateListFromArrayLike: the elements up to {@code length}. With {@code keysOnly}, each must be
   * a string or a symbol.
   */
  public List<JsValue> createListFromArrayLike(@Nullable Object value, boolean keysOnly) {
    Operands in = new Operands(ops, Operation.CREATE_LIST_FROM_ARRAY_LIKE);
    return ops.provider.createListFromArrayLike(in.ops, in.value(value), keysOnly);
  }

  /** EnumerableOwnNames: what {@code Object.keys} lists. */
  public List<JsValue> enumerableOwnNames(Object object) {
    Operands in = new Operands(ops, Operation.ENUMERABLE_OWN_NAMES);
    return ops.provider.enumerableOwnNames(in.ops, in.object(object));
  }

  /**
   * EnumerableOwnProperties: what {@code Object.keys}, {@code values} or {@code entries} lists.
   * From ES2018 to ES2022 it is EnumerableOwnPropertyNames.
   */
  public List<JsValue> enumerableOwnProperties(Object object, PropertyPart kind) {
    Operands in = new Operands(ops, Operation.ENUMERABLE_OWN_PROPERTIES);
    return ops.provider.enumerableOwnProperties(in.ops, in.object(object), kind);
  }

  /** CopyDataProperties: copies own enumerable properties, as <code>{...source}</code> does. */
  public void copyDataProperties(Object target, @Nullable Object source, Collection<?> excluded) {
    Operands in = new Operands(ops, Operation.COPY_DATA_PROPERTIES);
    ops.provider.copyDataProperties(in.ops, in.object(target), in.value(source), in.keys(excluded));
  }

  /**
   * GroupBy: the items, by the key that the callback gives each. With {@code propertyKeys}, keys
   * become strings or symbols.
   */
  public List<KeyedGroup> groupBy(
      @Nullable Object items, @Nullable Object callback, boolean propertyKeys) {
    Operands in = new Operands(ops, Operation.GROUP_BY);
    return ops.provider.groupBy(in.ops, in.value(items), in.value(callback), propertyKeys);
  }

  /** GetOptionsObject: the object, or an empty one for undefined. */
  public JsObject getOptionsObject(@Nullable Object options) {
    Operands in = new Operands(ops, Operation.GET_OPTIONS_OBJECT);
    return ops.provider.getOptionsObject(in.ops, in.value(options));
  }
}
