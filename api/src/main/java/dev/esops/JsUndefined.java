package dev.esops;

/** The class of {@link JsValue#UNDEFINED}. */
public final class JsUndefined extends JsValue {
  JsUndefined() {
    super(JsType.UNDEFINED);
  }
}
