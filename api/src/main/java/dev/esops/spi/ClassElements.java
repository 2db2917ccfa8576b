package dev.esops.spi;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an {@link EditionProvider} does with the fields and private elements of classes. */
public interface ClassElements extends Inheriting {
  /** PrivateElementFind: the element, or null. A field is writable, and a method is not. */
  default @Nullable PropertyDescriptor privateElementFind(
      Operations ops, JsObject object, PrivateName name) {
    return inherited(Operation.PRIVATE_ELEMENT_FIND).privateElementFind(ops, object, name);
  }

  /** PrivateFieldAdd: gives the object a field; a TypeError if it has the name already. */
  default void privateFieldAdd(Operations ops, JsObject object, PrivateName name, JsValue value) {
    inherited(Operation.PRIVATE_FIELD_ADD).privateFieldAdd(ops, object, name, value);
  }

  /**
   * PrivateMethodOrAccessorAdd: gives the object a private method or accessor; a TypeError if it
   * has the name already.
   */
  default void privateMethodOrAccessorAdd(
      Operations ops, JsObject object, PrivateName name, PropertyDescriptor method) {
    inherited(Operation.PRIVATE_METHOD_OR_ACCESSOR_ADD)
        .privateMethodOrAccessorAdd(ops, object, name, method);
  }

  /** PrivateGet: reads an element; a TypeError if the object lacks it. */
  default JsValue privateGet(Operations ops, JsObject object, PrivateName name) {
    return inherited(Operation.PRIVATE_GET).privateGet(ops, object, name);
  }

  /** PrivateSet: assigns an element; a TypeError if the object lacks it, or it is read-only. */
  default void privateSet(Operations ops, JsObject object, PrivateName name, JsValue value) {
    inherited(Operation.PRIVATE_SET).privateSet(ops, object, name, value);
  }

  /** DefineField: runs a field's initializer, and gives the object the field. */
  default void defineField(Operations ops, JsObject receiver, ClassField field) {
    inherited(Operation.DEFINE_FIELD).defineField(ops, receiver, field);
  }

  /**
   * InitializeInstanceElements: gives a new object its class's private methods, and then its
   * fields.
   */
  default void initializeInstanceElements(
      Operations ops,
      JsObject object,
      Map<PrivateName, PropertyDescriptor> methods,
      List<ClassField> fields) {
    inherited(Operation.INITIALIZE_INSTANCE_ELEMENTS)
        .initializeInstanceElements(ops, object, methods, fields);
  }
}
