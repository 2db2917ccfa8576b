package dev.esops.script.eval;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.SpiInternals;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;

/** An operand that has been evaluated as far as its reference. */
public record Evaluated(Reference result) implements Operand {
  /** One whose value has been read too, so that an algorithm does not read it again. */
  public static Evaluated read(Reference reference, JsValue value) {
    return new Evaluated(SpiInternals.ACCESS.readAs(reference, value));
  }

  @Override
  public Reference reference(Operations ops) {
    return result;
  }

  @Override
  public JsValue value(Operations ops) {
    return Expr.valueOf(ops, result);
  }
}
