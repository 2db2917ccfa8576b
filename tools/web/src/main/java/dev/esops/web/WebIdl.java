package dev.esops.web;

import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;

/** What Web IDL says of every interface: the attributes of members, and how arguments are read. */
final class WebIdl {
  private WebIdl() {}

  /** A method, which is enumerable and needs {@code required} arguments. */
  static Declaration operation(String name, int required, Builtin.Code code) {
    Builtin.Code checked =
        in -> {
          if (in.count() < required) {
            throw in.typeError(
                name + " needs " + (required == 1 ? "an argument" : required + " arguments"));
          }
          return code.run(in);
        };
    Builtin function = Declaration.method(name, required, 0, checked).function();
    return new Declaration.Method(
        JsValue.of(name), 0, function, PropertyDescriptor.data(JsValue.UNDEFINED));
  }

  /** A read-only attribute. */
  static Declaration attribute(String name, Builtin.Code get) {
    Declaration getter = Declaration.getter(name, 0, get);
    return Declaration.computed(
        getter.key(),
        0,
        realm ->
            getter.create(realm, realm.catalogue().intrinsics().global()).withEnumerable(true));
  }

  /** A member of the dictionary that an argument is. */
  static JsValue option(BuiltinCall in, int index, String name) {
    return in.arg(index).isNullish()
        ? JsValue.UNDEFINED
        : Perform.get(in.ops(), in.object(in.arg(index)), JsValue.of(name));
  }

  static boolean flag(BuiltinCall in, int index, String name) {
    return in.ops().toBoolean(option(in, index, name));
  }

  /** An optional string argument. */
  static String text(BuiltinCall in, int index, String otherwise) {
    return in.arg(index).isUndefined() ? otherwise : in.text(index);
  }

  /** The receiver, which must implement the interface. */
  static <T> T receiver(BuiltinCall in, Class<T> type, String name) {
    if (type.isInstance(in.self())) {
      return type.cast(in.self());
    }
    throw in.wrongReceiver(name);
  }
}
