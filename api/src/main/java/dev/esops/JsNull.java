package dev.esops;

/** The class of {@link JsValue#NULL}. */
public final class JsNull extends JsValue {
  JsNull() {
    super(JsType.NULL);
  }
}
