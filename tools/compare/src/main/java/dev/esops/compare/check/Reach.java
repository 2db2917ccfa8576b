package dev.esops.compare.check;

/**
 * The editions in which a part of a program runs.
 *
 * @param possibly those in which no feature test rules it out
 * @param surely those of them in which nothing that looks like one stands in the way either
 */
record Reach(long possibly, long surely) {
  static final Reach EVERYWHERE = new Reach(EditionSets.ALL, EditionSets.ALL);
  static final Reach NOWHERE = new Reach(0, 0);

  /**
   * What is left if the condition holds. A constant, such as a switch for debugging, may change.
   */
  Reach given(Truth condition) {
    long holds =
        condition.holds() == 0 && condition.doubt() == 0 ? EditionSets.ALL : condition.holds();
    return and(new Reach(holds, holds & ~condition.doubt()));
  }

  Reach doubted() {
    return new Reach(possibly, 0);
  }

  Reach and(Reach other) {
    return new Reach(possibly & other.possibly, surely & other.surely);
  }

  Reach or(Reach other) {
    return new Reach(possibly | other.possibly, surely | other.surely);
  }
}
