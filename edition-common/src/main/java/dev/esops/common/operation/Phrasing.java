package dev.esops.common.operation;

import dev.esops.Capability;
import dev.esops.Operations;
import dev.esops.spi.Feature;

/**
 * Where texts do the same work by calling different operations. Only a trace or a dialect can tell,
 * so these are not {@link Feature}s.
 */
public enum Phrasing implements Capability {
  CHECKED_CREATION("a new object is filled by CreateDataPropertyOrThrow"),
  CHECKED_METHOD_CREATION("CreateMethodProperty calls DefinePropertyOrThrow"),
  WHOLE_NUMBERS_BY_TEST("Number.isInteger and its kin call IsIntegralNumber"),
  NEXT_BY_GET("an iterator's next is read by Get, and not GetV"),
  STEP_VALUE_BY_STEP("IteratorStepValue calls IteratorStep"),
  KEYS_BY_SAME_VALUE("a Map or Set compares canonical keys by SameValue");

  private final String description;

  Phrasing(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }

  /** Whether the edition in use is so phrased. */
  public boolean isIn(Operations ops) {
    return ops.edition().supports(this);
  }
}
