package dev.esops.cli.grid;

import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Outcome;
import dev.esops.Printing;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One relation between two values, in each of a grid's editions.
 *
 * @param relation what was applied
 * @param left the source text of the left value
 * @param right the source text of the right value
 * @param outcomes the outcome in each edition; empty where the edition lacks the relation
 */
public record Cell(
    Relation relation, String left, String right, List<Optional<Outcome<JsValue>>> outcomes) {
  /** The text for an edition that lacks the relation. */
  public static final String ABSENT = "n/a";

  /** Whether the editions disagree. */
  public boolean differs() {
    Optional<Outcome<JsValue>> first = outcomes.get(0);
    return outcomes.stream()
        .anyMatch(
            other ->
                (first.isPresent() && other.isPresent())
                    ? !first.get().agreesWith(other.get())
                    : first.isPresent() != other.isPresent());
  }

  /** The one answer, or each edition's where they differ: a literal, or the name of an error. */
  public List<String> answers() {
    return outcomes.stream()
        .limit(differs() ? outcomes.size() : 1)
        .map(outcome -> outcome.map(Cell::answer).orElse(ABSENT))
        .toList();
  }

  /** The answers in one string. */
  public String text() {
    return String.join(" → ", answers());
  }

  /** As {@link #text}, with a mark in place of each boolean. */
  public String symbol() {
    return answers().stream()
        .map(
            answer ->
                switch (answer) {
                  case "true" -> "✓";
                  case "false" -> "·";
                  default -> answer;
                })
        .collect(Collectors.joining("→"));
  }

  private static String answer(Outcome<JsValue> outcome) {
    return outcome
        .failure()
        .map(EsopsException::name)
        .orElseGet(() -> Printing.brief(outcome.get()));
  }
}
