package dev.esops.common.regexp;

import java.util.List;

/** A parsed pattern. Flags are already applied: sets hold every case that they match. */
sealed interface Node {
  /** The maximum of a repeat that has none. No subject is this long. */
  int UNBOUNDED = Integer.MAX_VALUE;

  /** False only if this always consumes a character. */
  default boolean mayBeEmpty() {
    return true;
  }

  /** One character of a set. */
  record OneOf(CharSet set) implements Node {
    @Override
    public boolean mayBeEmpty() {
      return false;
    }
  }

  record Sequence(List<Node> terms) implements Node {
    @Override
    public boolean mayBeEmpty() {
      for (Node term : terms) {
        if (!term.mayBeEmpty()) {
          return false;
        }
      }
      return true;
    }
  }

  record Disjunction(List<Node> alternatives) implements Node {
    @Override
    public boolean mayBeEmpty() {
      for (Node alternative : alternatives) {
        if (alternative.mayBeEmpty()) {
          return true;
        }
      }
      return false;
    }
  }

  record Group(int number, Node body) implements Node {
    @Override
    public boolean mayBeEmpty() {
      return body.mayBeEmpty();
    }
  }

  record Quantifier(int min, int max, boolean greedy) {}

  /** The body holds the groups after {@code groupsBefore}, up to {@code lastGroup}. */
  record Repeat(
      Node body, boolean bodyMayBeEmpty, Quantifier quantifier, int groupsBefore, int lastGroup)
      implements Node {
    @Override
    public boolean mayBeEmpty() {
      return bodyMayBeEmpty || quantifier.min() == 0;
    }
  }

  /** {@code ^} or {@code $}, which also hold next to one of {@code lineEnds}. */
  record Anchor(boolean start, CharSet lineEnds) implements Node {}

  record WordBoundary(boolean negated, CharSet word) implements Node {}

  record Lookaround(Node body, boolean behind, boolean negated) implements Node {}

  /** A reference by name has all groups of that name, once the whole pattern is parsed. */
  record Backreference(List<Integer> groups, CaseFolding folding) implements Node {}
}
