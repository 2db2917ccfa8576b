package dev.esops;

/** The name of a property: a string or a symbol. */
public sealed interface PropertyKey permits JsString, JsSymbol {
  /** The key for an index, which is its decimal digits. */
  static JsString of(long index) {
    return JsValue.of(Long.toString(index));
  }

  /** This key as a value. */
  default JsValue asValue() {
    return (JsValue) this;
  }

  /** The integer from 0 to 2<sup>53</sup> - 1 that this key spells in plain digits, or else -1. */
  default long index() {
    return -1;
  }
}
