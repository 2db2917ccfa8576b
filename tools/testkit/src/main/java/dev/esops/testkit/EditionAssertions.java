package dev.esops.testkit;

import dev.esops.Comparison;
import dev.esops.Edition;
import dev.esops.Explanation;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.script.Script;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assertions;

/**
 * Asserts that editions agree or differ. A failure shows the outcomes side by side, and the steps
 * that decided each.
 */
public final class EditionAssertions {
  private EditionAssertions() {}

  /** Asserts that a script has one outcome in the named editions, or in all if none is named. */
  public static Outcome<JsValue> assertEditionsAgree(String source, String... editions) {
    return assertEditionsAgree(script(source), editions);
  }

  /** Asserts that {@code work} has one outcome in the named editions, or in all; and returns it. */
  public static <T extends @Nullable Object> Outcome<T> assertEditionsAgree(
      Function<Operations, T> work, String... editions) {
    Comparison<T> comparison = compare(work, editions);
    if (!comparison.unanimous()) {
      Assertions.fail(report("The editions differ", comparison));
    }
    return comparison.explanations().get(0).outcome();
  }

  /** Asserts that a script has more than one outcome in the named editions, or in all. */
  public static Comparison<JsValue> assertEditionsDiffer(String source, String... editions) {
    return assertEditionsDiffer(script(source), editions);
  }

  /** Asserts that {@code work} has more than one outcome in the named editions, or in all. */
  public static <T extends @Nullable Object> Comparison<T> assertEditionsDiffer(
      Function<Operations, T> work, String... editions) {
    Comparison<T> comparison = compare(work, editions);
    if (comparison.unanimous()) {
      Assertions.fail(report("The editions agree", comparison));
    }
    return comparison;
  }

  private static Function<Operations, JsValue> script(String source) {
    return ops -> Script.compile(ops.edition(), source).run(ops);
  }

  private static <T extends @Nullable Object> Comparison<T> compare(
      Function<Operations, T> work, String... names) {
    List<Edition> editions = EditionTestExtension.select("", "", names);
    if (editions.size() < 2) {
      throw new IllegalArgumentException(
          "Comparing needs two editions or more, not just " + editions);
    }
    return Comparison.of(editions, work);
  }

  private static String report(String verdict, Comparison<?> comparison) {
    StringBuilder out =
        new StringBuilder(verdict).append(":\n").append(comparison.toString().indent(2));
    for (Explanation<?> each : comparison.explanations()) {
      String steps = each.trace().toString();
      if (!steps.isEmpty()) {
        out.append("\nSteps in ").append(each.edition()).append(":\n").append(steps.indent(2));
      }
    }
    return out.toString();
  }
}
