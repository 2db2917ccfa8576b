package dev.esops.script.classes;

import dev.esops.ErrorType;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.script.eval.Names;
import dev.esops.script.runtime.NameLookup;
import dev.esops.spi.Budget;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The private methods, fields and static blocks that a class gives an instance, or itself. */
final class Members {
  /** The name is a {@link PropertyKey} or a {@link PrivateKey}; null for a static block. */
  private record Field(
      @Nullable Object name,
      @Nullable NameLookup written,
      List<JsValue> arguments,
      @Nullable JsFunction initializer) {}

  private final Map<PrivateKey, PropertyDescriptor> privateMethods = new LinkedHashMap<>();
  private final List<Field> fields = new ArrayList<>();

  static JsString functionName(Operations ops, Object name) {
    return name instanceof PrivateKey hidden
        ? hidden.description
        : Names.ofFunction(ops, (PropertyKey) name);
  }

  static void define(
      Operations ops, JsObject object, PropertyKey key, PropertyDescriptor property) {
    if (!object.defineOwnProperty(ops, key, property)) {
      throw ops.error(
          ErrorType.TYPE,
          "Cannot define the property "
              + Printing.brief(key.asValue())
              + " of "
              + Printing.brief(object));
    }
  }

  void addField(
      Operations ops,
      @Nullable Object name,
      @Nullable JsString written,
      @Nullable JsFunction initializer) {
    ops.budget().allocate(Budget.OBJECT_BYTES, this);
    fields.add(
        new Field(
            name,
            written == null ? null : new NameLookup(written),
            name == null ? List.of() : List.of(functionName(ops, name)),
            initializer));
  }

  /** A getter and a setter of one name become one accessor. */
  void addPrivateMethod(Operations ops, PrivateKey name, PropertyDescriptor method) {
    ops.budget().allocate(Budget.PROPERTY_BYTES, this);
    privateMethods.put(
        name, privateMethods.getOrDefault(name, PropertyDescriptor.EMPTY).updatedBy(method));
  }

  boolean isEmpty() {
    return fields.isEmpty() && privateMethods.isEmpty();
  }

  /** InitializeInstanceElements. */
  void addTo(Operations ops, JsObject object) {
    if (!privateMethods.isEmpty()) {
      for (Map.Entry<PrivateKey, PropertyDescriptor> method : privateMethods.entrySet()) {
        method.getKey().addTo(ops, object, method.getValue());
      }
    }
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      ops.budget().spend(1);
      JsValue value =
          field.initializer == null
              ? JsValue.UNDEFINED
              : field.initializer.call(ops, object, field.arguments.toArray(new JsValue[0]));
      if (field.name instanceof PrivateKey hidden) {
        hidden.addTo(ops, object, value);
      } else if (field.name instanceof PropertyKey key
          && !(field.written != null && field.written.addTo(ops, object, value))) {
        define(ops, object, key, PropertyDescriptor.data(value));
      }
    }
  }
}
