package dev.esops.cli.serve;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.cli.format.Json;
import dev.esops.cli.grid.Relation;
import dev.esops.cli.grid.UsualValues;
import dev.esops.cli.report.Report;
import dev.esops.cli.report.ReportJson;
import dev.esops.cli.report.SideBySide;
import dev.esops.compare.StepTable;
import dev.esops.compare.check.Checker;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What the playground can be asked. */
final class Answers {
  private static final int MAX_VALUES = 32;

  private final List<Edition> offered;
  private final Map<Edition, Checker> checkers = new ConcurrentHashMap<>();

  Answers(List<Edition> offered) {
    this.offered = List.copyOf(offered);
  }

  /** The editions, operators and algorithms on offer. */
  void writeSetup(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeArrayFieldStart("editions");
    for (Edition edition : offered) {
      json.writeStartObject();
      json.writeStringField("id", edition.id());
      json.writeStringField("title", edition.title());
      json.writeNumberField("year", edition.year());
      Json.writeTexts(json, "aliases", edition.aliases());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeStringField("default", usual().id());
    Json.writeTexts(json, "operators", operators());
    Json.writeTexts(json, "algorithms", StepTable.operations(offered));
    json.writeEndObject();
  }

  /** An expression, or one cell of a grid, in each edition. */
  Json.Content explain(Question question) {
    SideBySide comparison = compare(question, editions(question, offered));
    return json -> {
      json.writeStartObject();
      json.writeFieldName("comparison");
      ReportJson.write(json, comparison);
      json.writeStringField("verdict", comparison.verdict());
      json.writeArrayFieldStart("walks");
      for (Report report : comparison.reports()) {
        WalkJson.write(json, report);
      }
      json.writeEndArray();
      json.writeEndObject();
    };
  }

  /** The same question, answered for each stretch of editions that agree. */
  Json.Content timeline(Question question) {
    if (!question.has("focus")) {
      SideBySide comparison = compare(question, offered);
      return json -> TimelineJson.writeWhole(json, comparison);
    }
    Edition focus = edition(question.text("focus"));
    SideBySide comparison = compare(question, offered);
    return json -> TimelineJson.writeFocused(json, comparison, focus);
  }

  /** An algorithm in several editions. */
  Json.Content steps(Question question) {
    return Versions.of(question.text("operation"), offered, editions(question, List.of()))::write;
  }

  /** The tree of a text, and what {@code check} finds in it. */
  Json.Content syntax(Question question) {
    Edition target = question.has("edition") ? edition(question.text("edition")) : usual();
    return SyntaxAnswer.of(checker(target), question.text("source"))::write;
  }

  /** An operator between every two of some values. */
  Json.Content grid(Question question) {
    List<Edition> editions = editions(question, List.of(usual()));
    Relation relation = relation(question);
    List<String> given = question.texts("values");
    if (given.size() > MAX_VALUES) {
      throw Refusal.bad(
          "A grid takes at most "
              + MAX_VALUES
              + " values, not "
              + given.size()
              + ". esops table takes more.");
    }
    List<String> values = given.isEmpty() ? UsualValues.values(editions) : given;
    return GridAnswer.of(editions, relation, values)::write;
  }

  private Checker checker(Edition target) {
    try {
      return checkers.computeIfAbsent(target, Checker::of);
    } catch (IllegalArgumentException undeclared) {
      throw new Refusal(Refusal.UNANSWERABLE, undeclared.getMessage() + ".");
    }
  }

  private static SideBySide compare(Question question, List<Edition> editions) {
    if (!question.has("operator")) {
      return SideBySide.of(editions, question.text("source"));
    }
    Relation relation = relation(question);
    String left = question.text("left");
    String right = question.text("right");
    return SideBySide.of(editions, edition -> relation.explain(edition, left, right));
  }

  /** The newest of the standard's editions, or failing that of those that are no dialect. */
  private Edition usual() {
    return Collections.max(
        offered,
        Comparator.comparing(Edition::isStandard)
            .thenComparing(edition -> edition.base().isEmpty())
            .thenComparingInt(Edition::year));
  }

  private List<Edition> editions(Question question, List<Edition> otherwise) {
    List<Edition> named =
        question.texts("editions").stream().map(this::edition).distinct().toList();
    return named.isEmpty() ? otherwise : named;
  }

  private Edition edition(String id) {
    return offered.stream()
        .filter(edition -> edition.isNamed(id))
        .findFirst()
        .orElseThrow(() -> unknown("edition", id, offered.stream().map(Edition::id).toList()));
  }

  private static Relation relation(Question question) {
    String name = question.text("operator");
    return Relation.named(name).orElseThrow(() -> unknown("operator", name, operators()));
  }

  private static List<String> operators() {
    return Relation.all().stream().map(Relation::name).toList();
  }

  private static Refusal unknown(String kind, String name, List<String> known) {
    return Refusal.bad(
        "There is no "
            + kind
            + " "
            + Printing.brief(JsValue.of(name))
            + ". The choices are: "
            + String.join(" ", known));
  }
}
