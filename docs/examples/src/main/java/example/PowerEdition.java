package example;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.spi.DerivedEdition;
import java.util.Map;

/** ES5 with the {@code **} operator of ES2016. */
public final class PowerEdition extends DerivedEdition {
  public PowerEdition() {
    super("es5-power", "es5");
  }

  @Override
  public String title() {
    return "ES5 with powers";
  }

  @Override
  public int year() {
    return 2011;
  }

  @Override
  protected Map<Capability, String> borrowed() {
    return Map.of(BinaryOp.EXPONENTIATE, "es2016");
  }
}
