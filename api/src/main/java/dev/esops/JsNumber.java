package dev.esops;

import org.jspecify.annotations.Nullable;

/** A number: any double. Make one with {@link JsValue#of(double)}. */
public sealed class JsNumber extends JsValue permits FromJava.JavaNumber {
  private final double value;

  JsNumber(double value) {
    super(JsType.NUMBER);
    this.value = value;
  }

  /** The Java double. */
  public final double value() {
    return value;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof JsNumber number && Double.compare(value, number.value) == 0;
  }

  @Override
  public final int hashCode() {
    return Double.hashCode(value);
  }
}
