package dev.esops;

import java.util.AbstractList;
import java.util.RandomAccess;

/** The arguments of a call to a function written in Java. */
public final class Arguments extends AbstractList<JsValue> implements RandomAccess {
  private final JsValue[] values;

  private Arguments(JsValue[] values) {
    this.values = values;
  }

  /** A read-only view of {@code values}. */
  public static Arguments of(JsValue... values) {
    return new Arguments(values);
  }

  /** The argument at {@code index}, or {@code undefined} where the caller gave fewer. */
  public JsValue at(int index) {
    return index < values.length ? values[index] : JsValue.UNDEFINED;
  }

  @Override
  public JsValue get(int index) {
    return values[index];
  }

  @Override
  public int size() {
    return values.length;
  }
}
