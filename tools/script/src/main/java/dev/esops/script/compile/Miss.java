package dev.esops.script.compile;

import dev.esops.Operations;
import dev.esops.script.ir.InlineCache;

/** What compiled code does when none of an inline cache's cases holds. */
final class Miss {
  /** After this many misses, only one in so many is looked into. */
  private static final int SAMPLED = 32;

  private final Unit unit;
  private final InlineCache cache;

  /** How many cases were compiled. */
  private final int known;

  /** Threads that race may lose a count. */
  private int count;

  Miss(Unit unit, InlineCache cache) {
    this.unit = unit;
    this.cache = cache;
    this.known = cache.size();
  }

  /** Counts a miss, and says whether to {@link #learn} from it. */
  static boolean isSampled(Object miss) {
    int count = ++((Miss) miss).count;
    return count < SAMPLED || count % SAMPLED == 0;
  }

  /** Does what the action does. If that often takes a new case, the code is compiled again. */
  static Object learn(Object miss, Operations ops, Object[] operands) {
    Miss self = (Miss) miss;
    if (self.cache.observe(ops, operands) != null && self.cache.size() > self.known) {
      self.unit.noteExit(self.count < SAMPLED ? 1 : SAMPLED);
    }
    return self.cache.run(ops, operands);
  }
}
