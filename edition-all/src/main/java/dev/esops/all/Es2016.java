package dev.esops.all;

import dev.esops.BinaryOp;
import dev.esops.spi.Feature;

/** What ES2016 changed. */
public final class Es2016 {
  public static final Changes CHANGES =
      Changes.NONE.adding(BinaryOp.EXPONENTIATE, Feature.REVISED_PARAMETERS);

  private Es2016() {}
}
