package dev.esops.es2025;

import dev.esops.LessThan;
import dev.esops.Operations;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.IsLessThan;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Steps;

/** 7.2.12: the comparison behind {@code <}, {@code >}, {@code <=} and {@code >=}. */
final class Relational extends IsLessThan {
  static final Topic TOPIC = Text.newTopic();
  static final Algorithms ALGORITHMS = new Relational();

  /** Recording a position costs far more than reading it. */
  private static final int WORK_PER_TRACED_POSITION = 8;

  private static final String STRINGS =
      """
      3.a       ~ lx = measure {px}
      3.b       ~ ly = measure {py}
      3.c       ~ go through the positions that both have
      3.c.i     ~ cx = take the character code at position {i} of {px}
      3.c.ii    ~ cy = take the character code at position {i} of {py}
      3.c.iii   if at position {i}, {cx:char} is below {cy:char}: {px} is less
      3.c.iv    if at position {i}, {cx:char} is above {cy:char}: {px} is not less
      3.d       no character differs, so see whether the length {lx} is below {ly}, giving {result}
      """;

  private Relational() {
    super(TOPIC.at("7.2.12", "islessthan"), STRINGS);
  }

  @Override
  protected LessThan byCharacters(Operations ops, Steps s, String px, String py) {
    int lx = s.step("3.a").gives(px.length());
    int ly = s.step("3.b").gives(py.length());
    s.step("3.c");
    for (int i = 0; i < Math.min(lx, ly); i++) {
      int cx = s.step("3.c.i").gives((int) px.charAt(i));
      if (s.isRecording()) {
        ops.budget().spend(WORK_PER_TRACED_POSITION);
        s.bind("i", i);
      }
      int cy = s.step("3.c.ii").gives((int) py.charAt(i));
      if (s.step("3.c.iii").holds(cx < cy)) {
        return LessThan.TRUE;
      }
      if (s.step("3.c.iv").holds(cx > cy)) {
        return LessThan.FALSE;
      }
    }
    s.step("3.d");
    return LessThan.of(lx < ly);
  }
}
