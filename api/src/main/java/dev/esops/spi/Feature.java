package dev.esops.spi;

import dev.esops.Capability;

/** A piece of grammar, or a rule of evaluation, that an edition declares it has. */
public enum Feature implements Capability {
  /** Errors are objects of several types. Without this there is one untyped runtime error. */
  TYPED_ERRORS("typed errors");

  private final String description;

  Feature(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }
}
