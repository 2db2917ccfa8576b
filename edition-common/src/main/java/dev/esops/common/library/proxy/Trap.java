package dev.esops.common.library.proxy;

import dev.esops.JsString;
import dev.esops.JsValue;

/** The methods that a proxy's handler may have. */
enum Trap {
  GET_PROTOTYPE_OF("getPrototypeOf"),
  SET_PROTOTYPE_OF("setPrototypeOf"),
  IS_EXTENSIBLE("isExtensible"),
  PREVENT_EXTENSIONS("preventExtensions"),
  GET_OWN_PROPERTY_DESCRIPTOR("getOwnPropertyDescriptor"),
  DEFINE_PROPERTY("defineProperty"),
  HAS("has"),
  GET("get"),
  SET("set"),
  DELETE_PROPERTY("deleteProperty"),
  ENUMERATE("enumerate"),
  OWN_KEYS("ownKeys"),
  APPLY("apply"),
  CONSTRUCT("construct");

  @SuppressWarnings("ImmutableEnumChecker") // A string never changes.
  final JsString key;

  Trap(String name) {
    this.key = JsValue.of(name);
  }
}
