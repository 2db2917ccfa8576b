package dev.esops.testkit;

import dev.esops.Comparison;
import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.compare.Timeline;
import dev.esops.script.Script;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assertions;

/**
 * Asserts that editions agree or differ. They are named as for {@link Edition#select}, ranges
 * included. A failure shows the outcomes, and where and why they part, which it finds by running
 * the work again.
 */
public final class EditionAssertions {
  private EditionAssertions() {}

  /**
   * Asserts that a script gives one value in the named editions, or in all the standard's if none
   * is named; and returns it. Any error fails, so a typo or an unbound variable cannot pass.
   */
  public static JsValue assertSameValue(String source, String... editions) {
    return assertSameValue(script(source), editions);
  }

  /**
   * Asserts that {@code work} gives one value in the named editions, or in all the standard's; and
   * returns it.
   */
  public static <T extends @Nullable Object> T assertSameValue(
      Function<Operations, T> work, String... editions) {
    Comparison<T> comparison = agreeing(work, editions);
    Outcome<T> outcome = comparison.explanations().get(0).outcome();
    if (outcome.failure().isPresent()) {
      fail("No edition gave a value", comparison, work);
    }
    return outcome.get();
  }

  /**
   * Asserts that a script has one outcome in the named editions, or in all the standard's if none
   * is named. That may be an error that all throw, but not {@code Unsupported} or {@code Limit}.
   */
  public static Outcome<JsValue> assertEditionsAgree(String source, String... editions) {
    return assertEditionsAgree(script(source), editions);
  }

  /**
   * Asserts that {@code work} has one outcome in the named editions, or in all the standard's; and
   * returns it.
   */
  public static <T extends @Nullable Object> Outcome<T> assertEditionsAgree(
      Function<Operations, T> work, String... editions) {
    return agreeing(work, editions).explanations().get(0).outcome();
  }

  /**
   * Asserts that a script has more than one outcome in the named editions, or in all the
   * standard's.
   */
  public static Comparison<JsValue> assertEditionsDiffer(String source, String... editions) {
    return assertEditionsDiffer(script(source), editions);
  }

  /**
   * Asserts that {@code work} has more than one outcome in the named editions, or in all the
   * standard's.
   */
  public static <T extends @Nullable Object> Comparison<T> assertEditionsDiffer(
      Function<Operations, T> work, String... editions) {
    Comparison<T> comparison = compare(work, editions);
    if (comparison.unanimous()) {
      fail("The editions agree", comparison, work);
    }
    return comparison;
  }

  private static <T extends @Nullable Object> Comparison<T> agreeing(
      Function<Operations, T> work, String... editions) {
    Comparison<T> comparison = compare(work, editions);
    if (!comparison.unanimous()) {
      fail("The editions differ", comparison, work);
    }
    return comparison;
  }

  private static Function<Operations, JsValue> script(String source) {
    return ops -> Script.compile(ops.edition(), source).runAndSettle(ops);
  }

  private static <T extends @Nullable Object> Comparison<T> compare(
      Function<Operations, T> work, String... names) {
    List<Edition> editions = EditionTestExtension.select("", "", names);
    if (editions.size() < 2) {
      throw new IllegalArgumentException(
          "Comparing needs two editions or more, not just " + editions);
    }
    Comparison<T> comparison = Comparison.of(editions, work);
    if (comparison.explanations().stream().noneMatch(each -> each.outcome().isAnswer())) {
      fail("No edition gave an answer", comparison, work);
    }
    return comparison;
  }

  private static <T extends @Nullable Object> void fail(
      String verdict, Comparison<T> comparison, Function<Operations, T> work) {
    Timeline<T> timeline =
        Timeline.from(comparison.explanations(), edition -> edition.explain(work));
    Assertions.fail(FailureReport.of(verdict, timeline));
  }
}
