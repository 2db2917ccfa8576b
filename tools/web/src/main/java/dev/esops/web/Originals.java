package dev.esops.web;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import java.util.Objects;

/** Calls the edition's built-ins as they are declared, whatever a script has put in their place. */
final class Originals {
  private Originals() {}

  static JsObject construct(BuiltinCall in, String constructor, JsValue... arguments) {
    return ((JsFunction) in.realm().object(titled(in, constructor))).construct(in.ops(), arguments);
  }

  /** Calls a method, or a getter, of a built-in such as {@code Map.prototype}. */
  static JsValue call(
      BuiltinCall in, String owner, String name, JsValue self, JsValue... arguments) {
    Blueprint blueprint = titled(in, owner);
    PropertyDescriptor member =
        Objects.requireNonNull(blueprint.declared(JsValue.of(name))).create(in.realm(), blueprint);
    return ((JsFunction) (member.isAccessor() ? member.getter() : member.value()))
        .call(in.ops(), self, arguments);
  }

  private static Blueprint titled(BuiltinCall in, String title) {
    Blueprint found = in.catalogue().titled(title);
    if (found == null) {
      throw in.typeError(
          in.name() + " needs " + title + ", which " + in.ops().edition().id() + " lacks");
    }
    return found;
  }
}
