package dev.esops.testkit.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.Operation;
import dev.esops.trace.Clause;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

/** The table of operations by edition, which {@code -Dgenerate=true} writes anew. */
class OperationsPageTest {
  private static final String HEAD =
      "| Operation | Editions | Clause in the last of them |\n|---|---|---|\n";

  @Test
  void theTableIsWhatTheEditionsDeclare() throws IOException {
    Path file = Path.of("../../docs/operations.md");
    String page = Files.readString(file);
    StringBuilder expected = new StringBuilder(page.substring(0, page.indexOf(HEAD))).append(HEAD);
    for (Operation operation : Operation.values()) {
      expected.append(rowOf(operation));
    }
    if (Boolean.getBoolean("generate")) {
      Files.writeString(file, expected);
    }
    assertEquals(expected.toString(), Files.readString(file));
  }

  /** Editions that name the operation otherwise than the last does say how. */
  private static String rowOf(Operation operation) {
    List<List<Edition>> runs = new ArrayList<>();
    String previous = "";
    Clause last = null;
    for (Edition edition : Edition.all()) {
      Clause clause = edition.supports(operation) ? clauseOf(edition, operation) : null;
      String name = clause == null ? "" : clause.operation();
      if (clause != null) {
        if (!name.equals(previous)) {
          runs.add(new ArrayList<>());
        }
        runs.get(runs.size() - 1).add(edition);
        last = clause;
      }
      previous = name;
    }
    StringJoiner editions = new StringJoiner("; ");
    for (List<Edition> run : runs) {
      String name = clauseOf(run.get(0), operation).operation();
      editions.add(
          run.get(0)
              + (run.size() > 1 ? ".." + run.get(run.size() - 1) : "")
              + (name.equals(last.operation()) ? "" : " as `" + name + "`"));
    }
    return "| `" + last.operation() + "` | " + editions + " | " + last.number() + " |\n";
  }

  private static Clause clauseOf(Edition edition, Operation operation) {
    return edition.provider().clauses().stream()
        .filter(clause -> clause.defines(operation))
        .min(Comparator.comparing(clause -> !clause.operation().equals(operation.description())))
        .orElseThrow(() -> new AssertionError(edition + " has no clause for " + operation));
  }
}
