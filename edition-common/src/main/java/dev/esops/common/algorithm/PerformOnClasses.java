package dev.esops.common.algorithm;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.spi.ClassField;
import dev.esops.spi.PrivateName;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** As {@link Perform}, for the fields and private elements of classes. */
public final class PerformOnClasses {
  private PerformOnClasses() {}

  /** PrivateElementFind. */
  public static @Nullable PropertyDescriptor privateElementFind(
      Operations ops, JsObject object, PrivateName name) {
    return Dispatch.isDirect(ops)
        ? name.findOn(object)
        : Dispatch.by(ops, Operation.PRIVATE_ELEMENT_FIND).privateElementFind(ops, object, name);
  }

  /** PrivateFieldAdd. */
  public static void privateFieldAdd(
      Operations ops, JsObject object, PrivateName name, JsValue value) {
    Dispatch.by(ops, Operation.PRIVATE_FIELD_ADD).privateFieldAdd(ops, object, name, value);
  }

  /** PrivateMethodOrAccessorAdd. */
  public static void privateMethodOrAccessorAdd(
      Operations ops, JsObject object, PrivateName name, PropertyDescriptor method) {
    Dispatch.by(ops, Operation.PRIVATE_METHOD_OR_ACCESSOR_ADD)
        .privateMethodOrAccessorAdd(ops, object, name, method);
  }

  /** PrivateGet. */
  public static JsValue privateGet(Operations ops, JsObject object, PrivateName name) {
    return Dispatch.by(ops, Operation.PRIVATE_GET).privateGet(ops, object, name);
  }

  /** PrivateSet. */
  public static void privateSet(Operations ops, JsObject object, PrivateName name, JsValue value) {
    Dispatch.by(ops, Operation.PRIVATE_SET).privateSet(ops, object, name, value);
  }

  /** DefineField. */
  public static void defineField(Operations ops, JsObject receiver, ClassField field) {
    Dispatch.by(ops, Operation.DEFINE_FIELD).defineField(ops, receiver, field);
  }

  /** InitializeInstanceElements. */
  public static void initializeInstanceElements(
      Operations ops,
      JsObject object,
      Map<PrivateName, PropertyDescriptor> methods,
      List<ClassField> fields) {
    Dispatch.by(ops, Operation.INITIALIZE_INSTANCE_ELEMENTS)
        .initializeInstanceElements(ops, object, methods, fields);
  }
}
