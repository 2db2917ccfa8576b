package dev.esops.all.es2023;

import dev.esops.LessThan;
import dev.esops.Operations;
import dev.esops.all.Texts;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.IsLessThan;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.older.OrderSteps;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.2.14 and 7.2.9 of ES2022: the comparison behind {@code <}, which looks for a prefix first. */
final class FormerRelational extends IsLessThan {
  static final Topic TOPIC = Texts.newTopic(13);

  static final Algorithms ALGORITHMS = new FormerRelational();

  private static final Clause IS_STRING_PREFIX =
      TOPIC
          .at("7.2.9", "isstringprefix")
          .declare(
              "IsStringPrefix",
              "p, q",
              """
      1  ~ if {q} starts with {p}: the answer is true
      2  ~ {q} does not start with {p}, so the answer is false
      """);

  private FormerRelational() {
    super(TOPIC.at("7.2.14", "islessthan"), OrderSteps.BY_PREFIX);
  }

  @Override
  protected LessThan byCharacters(Operations ops, Steps s, String px, String py) {
    if (s.step("3.a").holds(isStringPrefix(ops, py, px))) {
      return LessThan.FALSE;
    }
    if (s.step("3.b").holds(isStringPrefix(ops, px, py))) {
      return LessThan.TRUE;
    }
    return OrderSteps.atFirstDifference(s, px, py, "3.c", "3.d", "3.e", "3.f");
  }

  private static boolean isStringPrefix(Operations ops, String p, String q) {
    Steps s = IS_STRING_PREFIX.enter(ops, p, q);
    return s.step("1").holds(q.startsWith(p)) ? s.returns(true) : s.step("2").returns(false);
  }
}
