package dev.esops.cli.grid;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Outcome;
import dev.esops.script.Script;
import dev.esops.script.SyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** A grid's values, compiled once for each edition. */
public final class Values {
  private static final Pattern OPENS_STATEMENT =
      Pattern.compile("(?:\\s++|//.*+|/\\*(?s:.*?)\\*/)*+(?:\\{|function\\b|class\\b)");

  private final List<Edition> editions;
  private final Map<String, List<Outcome<Script>>> scripts = new HashMap<>();

  /** A value that fails in every edition is a mistake, not a row of errors, so that is thrown. */
  Values(List<Edition> editions, List<String> sources) {
    this.editions = editions;
    for (String source : sources) {
      EsopsException mistake = mistakeIn(editions, source).orElse(null);
      if (mistake != null) {
        throw mistake;
      }
      scripts.put(
          source,
          editions.stream().map(edition -> Outcome.of(() -> compile(edition, source))).toList());
    }
  }

  /** Why the first edition cannot evaluate this value, if none can. */
  public static Optional<EsopsException> mistakeIn(List<Edition> editions, String source) {
    List<Outcome<JsValue>> trials =
        editions.stream().map(edition -> trial(edition, source)).toList();
    return trials.stream().allMatch(trial -> trial.failure().isPresent())
        ? trials.get(0).failure()
        : Optional.empty();
  }

  static Outcome<JsValue> trial(Edition edition, String source) {
    return Outcome.of(() -> compile(edition, source).run(edition));
  }

  /**
   * A value is read as an expression if it can be. One that the edition is too old for is refused,
   * though it might pass for a statement, as <code>{}</code> does for a block in ES1.
   */
  static Script compile(Edition edition, String source) {
    if (OPENS_STATEMENT.matcher(source).lookingAt()) {
      String expression = source.replaceFirst("(?<![;\\s])[;\\s]++$", "");
      try {
        return Script.compile(edition, Relation.inParentheses(expression));
      } catch (SyntaxException notAnExpression) {
        if (notAnExpression.missing().isPresent()) {
          throw notAnExpression;
        }
      }
    }
    return Script.compileConsole(edition, source);
  }

  Cell cell(Relation relation, String left, String right) {
    List<Optional<Outcome<JsValue>>> outcomes = new ArrayList<>();
    for (int i = 0; i < editions.size(); i++) {
      Edition edition = editions.get(i);
      Outcome<Script> x = Objects.requireNonNull(scripts.get(left)).get(i);
      Outcome<Script> y = Objects.requireNonNull(scripts.get(right)).get(i);
      outcomes.add(
          edition.supports(relation.capability())
              ? Optional.of(
                  Outcome.of(
                      () ->
                          edition
                              .withNewRealm()
                              .observe(
                                  ops -> relation.apply(ops, x.get().run(ops), y.get().run(ops)))))
              : Optional.empty());
    }
    return new Cell(relation, left, right, outcomes);
  }
}
