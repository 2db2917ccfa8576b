package dev.esops.script.classes;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.PerformOnClasses;
import dev.esops.internal.prelude.Copier;
import dev.esops.script.eval.Names;
import dev.esops.script.runtime.NameLookup;
import dev.esops.spi.Budget;
import dev.esops.spi.ClassField;
import dev.esops.spi.PrivateName;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The private methods, fields and static blocks that a class gives an instance, or itself. */
final class Members {
  /** A static block has undefined as its name. */
  private record Field(
      JsValue name,
      @Nullable NameLookup written,
      List<JsValue> given,
      @Nullable JsFunction initializer)
      implements ClassField {
    @Override
    public JsValue[] arguments() {
      return given.toArray(new JsValue[0]);
    }

    JsValue initialValue(Operations ops, JsObject object) {
      ops.budget().spend(1);
      return initializer == null
          ? JsValue.UNDEFINED
          : Perform.call(ops, initializer, object, arguments());
    }
  }

  private final Map<PrivateName, PropertyDescriptor> privateMethods = new LinkedHashMap<>();
  private final List<Field> fields = new ArrayList<>();

  static JsString functionName(Operations ops, Object name) {
    return name instanceof PrivateKey hidden
        ? hidden.description
        : Names.ofFunction(ops, (PropertyKey) name);
  }

  void addField(
      Operations ops,
      @Nullable Object name,
      @Nullable JsString written,
      @Nullable JsFunction initializer) {
    ops.budget().allocate(Budget.OBJECT_BYTES, this);
    fields.add(
        new Field(
            name == null ? JsValue.UNDEFINED : (JsValue) name,
            written == null ? null : new NameLookup(written),
            name == null ? List.of() : List.of(functionName(ops, name)),
            initializer));
  }

  /** A getter and a setter of one name become one accessor. */
  void addPrivateMethod(Operations ops, PrivateKey name, PropertyDescriptor method) {
    ops.budget().allocate(Budget.PROPERTY_BYTES, this);
    privateMethods.merge(
        name,
        method.isAccessor() ? method : method.withWritable(false),
        PropertyDescriptor::updatedBy);
  }

  void copyFrom(Members original, Copier copier) {
    copier.putAll(original.privateMethods, privateMethods);
    fields.clear();
    for (Field field : original.fields) {
      fields.add(
          new Field(field.name, field.written, field.given, copier.ofNullable(field.initializer)));
    }
  }

  boolean isEmpty() {
    return fields.isEmpty() && privateMethods.isEmpty();
  }

  /** InitializeInstanceElements. */
  void initialize(Operations ops, JsObject instance) {
    if (Dispatch.isDirect(ops)) {
      addTo(ops, instance);
    } else {
      PerformOnClasses.initializeInstanceElements(
          ops, instance, privateMethods, List.copyOf(fields));
    }
  }

  void addTo(Operations ops, JsObject object) {
    if (!privateMethods.isEmpty()) {
      for (Map.Entry<PrivateName, PropertyDescriptor> method : privateMethods.entrySet()) {
        PerformOnClasses.privateMethodOrAccessorAdd(
            ops, object, method.getKey(), method.getValue());
      }
    }
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      if (field.name.isUndefined()) {
        field.initialValue(ops, object);
      } else if (field.written != null
          && field.name instanceof PropertyKey key
          && Dispatch.isDirect(ops)) {
        // A name that is written out has an inline cache.
        JsValue value = field.initialValue(ops, object);
        if (!field.written.addTo(ops, object, value)) {
          Perform.createDataPropertyOrThrow(ops, object, key, value);
        }
      } else {
        PerformOnClasses.defineField(ops, object, field);
      }
    }
  }
}
