package dev.esops.script.ways;

import dev.esops.Edition;
import dev.esops.spi.Dialect;

/** The two ways to evaluate a script, which nothing in it may be able to tell apart. */
public enum Way {
  FAST,
  /** Through the edition's algorithms. A dialect that changes nothing goes so without a trace. */
  STEPWISE;

  static final String SUFFIX = "-stepwise";

  public Edition of(String id) {
    return this == FAST ? Edition.of(id) : Edition.of(new Dialect(id + SUFFIX, id) {});
  }
}
