package dev.esops.testkit.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Outcome;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A table with an Example column claims an outcome in each column that is headed by an edition. */
class TableExamplesTest {
  @TestFactory
  List<DynamicTest> everyRowHasTheOutcomesShown() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    int outcomes = 0;
    for (Path page : Manual.pages()) {
      List<String> lines = Files.readAllLines(page);
      List<String> header = List.of();
      for (int i = 0; i < lines.size(); i++) {
        String line = lines.get(i);
        List<String> cells = line.startsWith("|") ? cells(line) : List.of();
        if (cells.isEmpty() || cells.contains("Example")) {
          header = cells;
        } else if (!header.isEmpty() && !line.startsWith("|--")) {
          tests.add(rowTest(Manual.place(page, i + 1), header, cells));
          outcomes += editionsIn(header).size();
        }
      }
    }
    assertTrue(outcomes > 100, "only " + outcomes + " outcomes were found");
    return tests;
  }

  private static DynamicTest rowTest(String place, List<String> header, List<String> cells) {
    String source = cells.get(header.indexOf("Example"));
    return DynamicTest.dynamicTest(
        place,
        () -> {
          for (Edition edition : editionsIn(header)) {
            Edition inUtc = edition.with(Settings.DEFAULT.withZone(ZoneOffset.UTC));
            Outcome<JsValue> outcome = Outcome.of(() -> Script.compile(inUtc, source).run(inUtc));
            assertEquals(
                cells.get(header.indexOf(edition.id())),
                outcome.failure().map(EsopsException::name).orElse(outcome.toString()),
                edition + ": " + source);
          }
        });
  }

  private static List<Edition> editionsIn(List<String> header) {
    return Edition.all().stream().filter(edition -> header.contains(edition.id())).toList();
  }

  private static List<String> cells(String line) {
    return Arrays.stream(line.substring(1).split("(?<!\\\\)\\|", -1))
        .map(cell -> cell.strip().replace("\\|", "|").replaceAll("^`|`$", ""))
        .toList();
  }
}
