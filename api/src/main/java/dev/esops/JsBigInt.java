package dev.esops;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An integer of any size. Make one with {@link JsValue#bigInt}. */
public final class JsBigInt extends JsValue {
  private final BigInteger value;

  JsBigInt(BigInteger value) {
    super(JsType.BIGINT);
    this.value = Objects.requireNonNull(value);
  }

  /** The Java integer. */
  public BigInteger value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JsBigInt big && value.equals(big.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }
}
