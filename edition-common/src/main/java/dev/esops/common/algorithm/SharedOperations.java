package dev.esops.common.algorithm;

import dev.esops.IntegrityLevel;
import dev.esops.IteratorRecord;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.KeyedGroup;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.PropertyPart;
import dev.esops.common.operation.ArrayLikes;
import dev.esops.common.operation.Descriptors;
import dev.esops.common.operation.FunctionCalls;
import dev.esops.common.operation.Groups;
import dev.esops.common.operation.IntegrityLevels;
import dev.esops.common.operation.IteratorClosing;
import dev.esops.common.operation.IteratorLists;
import dev.esops.common.operation.IteratorOpening;
import dev.esops.common.operation.IteratorStepping;
import dev.esops.common.operation.OwnProperties;
import dev.esops.common.operation.PrivateElements;
import dev.esops.common.operation.PropertyReads;
import dev.esops.common.operation.PropertyWrites;
import dev.esops.common.operation.StepsByYear;
import dev.esops.common.operation.ValueTests;
import dev.esops.spi.ClassField;
import dev.esops.spi.OperationsOnObjects;
import dev.esops.spi.PrivateName;
import dev.esops.trace.Renumbering;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The operations on objects as every published edition since ES2015 has them. A provider that
 * extends this lists the clauses of {@link #textOf} with its own, as {@link
 * WrittenEdition#withShared} does.
 */
public abstract class SharedOperations implements OperationsOnObjects {
  /** For an edition's provider. */
  protected SharedOperations() {}

  /** These algorithms' clauses, with the numbers, names and steps of the standard of this year. */
  public static Renumbering textOf(int year) {
    return StepsByYear.asOf(year);
  }

  @Override
  public boolean isArray(Operations ops, JsValue value) {
    return ValueTests.isArray(ops, value);
  }

  @Override
  public boolean isConstructor(Operations ops, JsValue value) {
    return ValueTests.isConstructor(ops, value);
  }

  @Override
  public boolean isExtensible(Operations ops, JsObject object) {
    return ValueTests.isExtensible(ops, object);
  }

  @Override
  public boolean isIntegralNumber(Operations ops, JsValue value) {
    return ValueTests.isIntegralNumber(ops, value);
  }

  @Override
  public boolean isNonNegativeInteger(Operations ops, JsValue value) {
    return ValueTests.isNonNegativeInteger(ops, value);
  }

  @Override
  public boolean isPropertyKey(Operations ops, JsValue value) {
    return ValueTests.isPropertyKey(ops, value);
  }

  @Override
  public boolean isRegExp(Operations ops, JsValue value) {
    return ValueTests.isRegExp(ops, value);
  }

  @Override
  public boolean isStringWellFormedUnicode(Operations ops, String text) {
    return ValueTests.isStringWellFormedUnicode(ops, text);
  }

  @Override
  public JsValue get(Operations ops, JsObject object, PropertyKey key) {
    return PropertyReads.get(ops, object, key);
  }

  @Override
  public JsValue getV(Operations ops, JsValue value, PropertyKey key) {
    return PropertyReads.getV(ops, value, key);
  }

  @Override
  public JsValue getMethod(Operations ops, JsValue value, PropertyKey key) {
    return PropertyReads.getMethod(ops, value, key);
  }

  @Override
  public boolean set(
      Operations ops, JsObject object, PropertyKey key, JsValue value, boolean throwing) {
    return PropertyWrites.set(ops, object, key, value, throwing);
  }

  @Override
  public boolean createDataProperty(
      Operations ops, JsObject object, PropertyKey key, JsValue value) {
    return PropertyWrites.createDataProperty(ops, object, key, value);
  }

  @Override
  public void createDataPropertyOrThrow(
      Operations ops, JsObject object, PropertyKey key, JsValue value) {
    PropertyWrites.createDataPropertyOrThrow(ops, object, key, value);
  }

  @Override
  public boolean createMethodProperty(
      Operations ops, JsObject object, PropertyKey key, JsValue value) {
    return PropertyWrites.createMethodProperty(ops, object, key, value);
  }

  @Override
  public void createNonEnumerableDataPropertyOrThrow(
      Operations ops, JsObject object, PropertyKey key, JsValue value) {
    PropertyWrites.createNonEnumerableDataPropertyOrThrow(ops, object, key, value);
  }

  @Override
  public void definePropertyOrThrow(
      Operations ops, JsObject object, PropertyKey key, PropertyDescriptor change) {
    PropertyWrites.definePropertyOrThrow(ops, object, key, change);
  }

  @Override
  public void deletePropertyOrThrow(Operations ops, JsObject object, PropertyKey key) {
    PropertyWrites.deletePropertyOrThrow(ops, object, key);
  }

  @Override
  public boolean hasProperty(Operations ops, JsObject object, PropertyKey key) {
    return PropertyReads.hasProperty(ops, object, key);
  }

  @Override
  public boolean hasOwnProperty(Operations ops, JsObject object, PropertyKey key) {
    return PropertyReads.hasOwnProperty(ops, object, key);
  }

  @Override
  public void setterThatIgnoresPrototypeProperties(
      Operations ops, JsValue self, JsObject home, PropertyKey key, JsValue value) {
    PropertyWrites.setterThatIgnoresPrototypeProperties(ops, self, home, key, value);
  }

  @Override
  public PropertyDescriptor toPropertyDescriptor(Operations ops, JsValue attributes) {
    return Descriptors.toPropertyDescriptor(ops, attributes);
  }

  @Override
  public JsValue fromPropertyDescriptor(Operations ops, @Nullable PropertyDescriptor property) {
    return Descriptors.fromPropertyDescriptor(ops, property);
  }

  @Override
  public JsValue call(Operations ops, JsValue function, JsValue self, JsValue[] arguments) {
    return FunctionCalls.call(ops, function, self, arguments);
  }

  @Override
  public JsObject construct(
      Operations ops, JsFunction constructor, JsValue[] arguments, JsFunction newTarget) {
    return FunctionCalls.construct(ops, constructor, arguments, newTarget);
  }

  @Override
  public JsValue invoke(Operations ops, JsValue value, PropertyKey key, JsValue[] arguments) {
    return FunctionCalls.invoke(ops, value, key, arguments);
  }

  @Override
  public JsFunction speciesConstructor(Operations ops, JsObject object, JsFunction fallback) {
    return FunctionCalls.speciesConstructor(ops, object, fallback);
  }

  @Override
  public boolean setIntegrityLevel(Operations ops, JsObject object, IntegrityLevel level) {
    return IntegrityLevels.setIntegrityLevel(ops, object, level);
  }

  @Override
  public boolean testIntegrityLevel(Operations ops, JsObject object, IntegrityLevel level) {
    return IntegrityLevels.testIntegrityLevel(ops, object, level);
  }

  @Override
  public JsObject createArrayFromList(Operations ops, List<JsValue> elements) {
    return ArrayLikes.createArrayFromList(ops, elements);
  }

  @Override
  public long lengthOfArrayLike(Operations ops, JsObject object) {
    return ArrayLikes.lengthOfArrayLike(ops, object);
  }

  @Override
  public List<JsValue> createListFromArrayLike(Operations ops, JsValue value, boolean keysOnly) {
    return ArrayLikes.createListFromArrayLike(ops, value, keysOnly);
  }

  @Override
  public List<JsValue> enumerableOwnNames(Operations ops, JsObject object) {
    return OwnProperties.enumerableOwnNames(ops, object);
  }

  @Override
  public List<JsValue> enumerableOwnProperties(Operations ops, JsObject object, PropertyPart kind) {
    return OwnProperties.enumerableOwnProperties(ops, object, kind);
  }

  @Override
  public void copyDataProperties(
      Operations ops, JsObject target, JsValue source, Collection<PropertyKey> excluded) {
    OwnProperties.copyDataProperties(ops, target, source, excluded);
  }

  @Override
  public List<KeyedGroup> groupBy(
      Operations ops, JsValue items, JsValue callback, boolean propertyKeys) {
    return Groups.groupBy(ops, items, callback, propertyKeys);
  }

  @Override
  public void addValueToKeyedGroup(
      Operations ops, List<KeyedGroup> groups, JsValue key, JsValue value) {
    Groups.addValueToKeyedGroup(ops, groups, key, value);
  }

  @Override
  public JsObject getOptionsObject(Operations ops, JsValue options) {
    return PropertyReads.getOptionsObject(ops, options);
  }

  @Override
  public IteratorRecord getIterator(Operations ops, JsValue iterable, @Nullable JsValue method) {
    return IteratorOpening.getIterator(ops, iterable, method);
  }

  @Override
  public IteratorRecord getIteratorFromMethod(Operations ops, JsValue iterable, JsValue method) {
    return IteratorOpening.getIteratorFromMethod(ops, iterable, method);
  }

  @Override
  public IteratorRecord getIteratorDirect(Operations ops, JsObject iterator) {
    return IteratorOpening.getIteratorDirect(ops, iterator);
  }

  @Override
  public IteratorRecord getIteratorFlattenable(
      Operations ops, JsValue value, boolean allowStrings) {
    return IteratorOpening.getIteratorFlattenable(ops, value, allowStrings);
  }

  @Override
  public JsObject iteratorNext(Operations ops, IteratorRecord iterator, @Nullable JsValue value) {
    return IteratorStepping.iteratorNext(ops, iterator, value);
  }

  @Override
  public boolean iteratorComplete(Operations ops, JsObject result) {
    return IteratorStepping.iteratorComplete(ops, result);
  }

  @Override
  public JsValue iteratorValue(Operations ops, JsObject result) {
    return IteratorStepping.iteratorValue(ops, result);
  }

  @Override
  public @Nullable JsObject iteratorStep(Operations ops, IteratorRecord iterator) {
    return IteratorStepping.iteratorStep(ops, iterator);
  }

  @Override
  public @Nullable JsValue iteratorStepValue(Operations ops, IteratorRecord iterator) {
    return IteratorStepping.iteratorStepValue(ops, iterator);
  }

  @Override
  public void iteratorClose(Operations ops, IteratorRecord iterator, boolean throwing) {
    IteratorClosing.iteratorClose(ops, iterator, throwing);
  }

  @Override
  public void iteratorCloseAll(Operations ops, List<IteratorRecord> iterators, boolean throwing) {
    IteratorClosing.iteratorCloseAll(ops, iterators, throwing);
  }

  @Override
  public JsObject createIteratorResultObject(Operations ops, JsValue value, boolean done) {
    return IteratorStepping.createIteratorResultObject(ops, value, done);
  }

  @Override
  public List<JsValue> iteratorToList(Operations ops, IteratorRecord iterator) {
    return IteratorLists.iteratorToList(ops, iterator);
  }

  @Override
  public List<JsValue> iterableToList(Operations ops, JsValue iterable, @Nullable JsValue method) {
    return IteratorLists.iterableToList(ops, iterable, method);
  }

  @Override
  public @Nullable PropertyDescriptor privateElementFind(
      Operations ops, JsObject object, PrivateName name) {
    return PrivateElements.privateElementFind(ops, object, name);
  }

  @Override
  public void privateFieldAdd(Operations ops, JsObject object, PrivateName name, JsValue value) {
    PrivateElements.privateFieldAdd(ops, object, name, value);
  }

  @Override
  public void privateMethodOrAccessorAdd(
      Operations ops, JsObject object, PrivateName name, PropertyDescriptor method) {
    PrivateElements.privateMethodOrAccessorAdd(ops, object, name, method);
  }

  @Override
  public JsValue privateGet(Operations ops, JsObject object, PrivateName name) {
    return PrivateElements.privateGet(ops, object, name);
  }

  @Override
  public void privateSet(Operations ops, JsObject object, PrivateName name, JsValue value) {
    PrivateElements.privateSet(ops, object, name, value);
  }

  @Override
  public void defineField(Operations ops, JsObject receiver, ClassField field) {
    PrivateElements.defineField(ops, receiver, field);
  }

  @Override
  public void initializeInstanceElements(
      Operations ops,
      JsObject object,
      Map<PrivateName, PropertyDescriptor> methods,
      List<ClassField> fields) {
    PrivateElements.initializeInstanceElements(ops, object, methods, fields);
  }
}
