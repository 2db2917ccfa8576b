package dev.esops;

import org.jspecify.annotations.Nullable;

/** A number: any double. Make one with {@link JsValue#of(double)}. */
public final class JsNumber extends JsValue {
  private final double value;

  JsNumber(double value) {
    super(JsType.NUMBER);
    this.value = value;
  }

  /** The Java double. */
  public double value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JsNumber number && Double.compare(value, number.value) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(value);
  }
}
