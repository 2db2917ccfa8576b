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
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class TablesAndLinksTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]+))?\\)");

  /**
   * A table with an Example column claims an outcome in each column that is headed by an edition.
   */
  @Test
  void everyExampleInATableHasTheOutcomeShown() throws IOException {
    int checked = 0;
    for (Path page : Manual.pages()) {
      List<String> header = List.of();
      for (String line : Files.readAllLines(page)) {
        List<String> cells = line.startsWith("|") ? cells(line) : List.of();
        if (cells.isEmpty() || cells.contains("Example")) {
          header = cells;
        } else if (!header.isEmpty() && !line.startsWith("|--")) {
          checked += checkRow(header, cells);
        }
      }
    }
    assertTrue(checked > 100, "only " + checked + " outcomes were found");
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : Manual.pages()) {
      Matcher link = LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", ""));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
          broken.add(page.getFileName() + ": " + link.group());
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  private static int checkRow(List<String> header, List<String> cells) {
    String source = cells.get(header.indexOf("Example"));
    List<Edition> editions =
        Edition.all().stream().filter(edition -> header.contains(edition.id())).toList();
    for (Edition edition : editions) {
      Edition inUtc = edition.with(Settings.DEFAULT.withZone(ZoneOffset.UTC));
      Outcome<JsValue> outcome = Outcome.of(() -> Script.compile(inUtc, source).run(inUtc));
      assertEquals(
          cells.get(header.indexOf(edition.id())),
          outcome.failure().map(EsopsException::name).orElse(outcome.toString()),
          edition + ": " + source);
    }
    return editions.size();
  }

  private static List<String> cells(String line) {
    return Arrays.stream(line.substring(1).split("(?<!\\\\)\\|", -1))
        .map(cell -> cell.strip().replace("\\|", "|").replaceAll("^`|`$", ""))
        .toList();
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
        .toList();
  }
}
