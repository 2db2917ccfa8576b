package example;

import dev.esops.JsFunction;
import dev.esops.Settings;
import dev.esops.common.LibraryChanges;
import dev.esops.spi.Dialect;
import dev.esops.spi.Realm;

/** ES2025 for price rules: with a way to round to cents, and without chance. */
public final class PricingDialect extends Dialect {
  private static final JsFunction.Body CENTS =
      (ops, self, arguments) -> Math.rint(ops.toNumber(arguments.get(0)) * 100) / 100;

  private static final LibraryChanges CHANGES =
      LibraryChanges.NONE.adding("Math", "cents", 1, CENTS).removing("Math", "random");

  public PricingDialect() {
    super("pricing", "es2025");
  }

  @Override
  public Realm newRealm(Settings settings) {
    return CHANGES.applyTo(super.newRealm(settings));
  }
}
