package dev.esops.bench;

import dev.esops.JsNumber;
import dev.esops.JsValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Timing means nothing unless the contenders give the same answers. */
final class Agreement {
  private Agreement() {}

  /**
   * The contenders that take part in {@code workload}, once all their answers are seen to match.
   */
  static List<String> check(Workload workload, List<String> names) {
    List<String> entrants = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (String name : names) {
      Contender contender = Contender.named(name);
      if (!contender.supports(workload)) {
        continue;
      }
      entrants.add(name);
      Inputs inputs = new Inputs(workload, contender);
      for (int i = 0; i < Inputs.SIZE; i++) {
        String answer = describe(contender, inputs.answer(workload, contender, i));
        if (expected.size() == i) {
          expected.add(answer);
        } else if (!answer.equals(expected.get(i))) {
          throw new IllegalStateException(
              "%s, input %d: %s gives %s, but %s gives %s"
                  .formatted(workload.title, i, name, answer, entrants.get(0), expected.get(i)));
        }
      }
    }
    return entrants;
  }

  /** Numbers are printed by one hand, so that a contender's printing cannot hide its arithmetic. */
  private static String describe(Contender contender, @Nullable Object answer) {
    if (answer instanceof Number || answer instanceof JsNumber) {
      return "number " + JsValue.fromJava(answer);
    }
    return contender.describe(answer);
  }
}
