package dev.esops.testkit;

import dev.esops.spi.DerivedEdition;

/** A plugin's edition that so far differs from its base in nothing. */
class OwnEdition extends DerivedEdition {
  private final int year;

  OwnEdition(String id, String baseId, int year) {
    super(id, baseId);
    this.year = year;
  }

  @Override
  public String title() {
    return "A text of our own";
  }

  @Override
  public int year() {
    return year;
  }
}
