package dev.esops;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An integer of any size. Make one with {@link JsValue#bigInt}. */
public sealed class JsBigInt extends JsValue permits FromJava.JavaBigInt {
  private final BigInteger value;

  JsBigInt(BigInteger value) {
    super(JsType.BIGINT);
    this.value = Objects.requireNonNull(value);
  }

  /** The Java integer. */
  public final BigInteger value() {
    return value;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof JsBigInt big && value.equals(big.value);
  }

  @Override
  public final int hashCode() {
    return value.hashCode();
  }
}
