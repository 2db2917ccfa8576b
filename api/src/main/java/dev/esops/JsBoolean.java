package dev.esops;

/** {@link JsValue#TRUE} or {@link JsValue#FALSE}. */
public final class JsBoolean extends JsValue {
  private final boolean value;

  JsBoolean(boolean value) {
    super(JsType.BOOLEAN);
    this.value = value;
  }

  /** The Java boolean. */
  public boolean value() {
    return value;
  }
}
