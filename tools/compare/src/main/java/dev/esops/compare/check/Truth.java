package dev.esops.compare.check;

/**
 * How a condition comes out in each edition.
 *
 * @param holds the editions in which it may be true
 * @param fails those in which it may be false
 * @param doubt those in which it looks like a test for something that they lack, of a form that
 *     cannot be decided
 */
record Truth(long holds, long fails, long doubt) {
  static final Truth UNKNOWN = doubtful(0);

  /** True in just these editions. */
  static Truth in(long editions) {
    return new Truth(editions, ~editions, 0);
  }

  static Truth doubtful(long editions) {
    return new Truth(EditionSets.ALL, EditionSets.ALL, editions);
  }

  Truth not() {
    return new Truth(/* holds= */ fails, /* fails= */ holds, doubt);
  }

  Truth and(Truth other) {
    return new Truth(holds & other.holds, fails | (holds & other.fails), doubt | other.doubt);
  }

  Truth or(Truth other) {
    return not().and(other.not()).not();
  }

  Truth choose(Truth then, Truth otherwise) {
    return new Truth(
        (holds & then.holds) | (fails & otherwise.holds),
        (holds & then.fails) | (fails & otherwise.fails),
        doubt | then.doubt | otherwise.doubt);
  }

  /** The editions that it tells from the newest, whose answer the top bit repeats. */
  long singlesOut() {
    return doubt | (holds < 0 ? ~holds : holds) | (fails < 0 ? ~fails : fails);
  }
}
