import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Compares what {@code released-manual} found with the changelog's unreleased section. */
public final class ListedBreaks {
  private static final Pattern NAME = Pattern.compile("`([^`]+)`");
  private static final Pattern PLACE = Pattern.compile("\\S+\\.md:\\d+$");
  private static final List<String> RUNNERS =
      List.of("JavaExamplesTest", "TableExamplesTest", "DocsTest");

  private enum Verdict {
    HOLDS,
    REWORDED,
    BROKEN
  }

  private record Result(Verdict verdict, String detail) {}

  private final Map<String, Verdict> listed = new TreeMap<>();
  private final Map<String, Result> results = new TreeMap<>();
  private final List<String> problems = new ArrayList<>();

  public static void main(String[] arguments) throws Exception {
    ListedBreaks check = new ListedBreaks();
    check.readChangelog(Path.of(arguments[0]));
    check.readResults(Path.of(arguments[1]));
    check.compare();
    check.problems.forEach(System.err::println);
    System.out.printf(
        "%d examples ran, %d are listed, %d problems%n",
        check.results.size(), check.listed.size(), check.problems.size());
    System.exit(check.problems.isEmpty() ? 0 : 1);
  }

  private void readChangelog(Path changelog) throws IOException {
    for (String section : Files.readString(changelog).split("(?m)^## ")) {
      if (section.lines().findFirst().orElse("").endsWith("(unreleased)")) {
        section.lines().forEach(this::readLine);
      }
    }
  }

  private void readLine(String line) {
    if (line.startsWith("Reworded:")) {
      list(line, Verdict.REWORDED);
    } else if (line.startsWith("|") && !line.startsWith("|--")) {
      String[] cells = line.split("(?<!\\\\)\\|", -1);
      if (cells.length != 6 || cells[3].isBlank()) {
        problems.add("A break needs four cells, of which the third is its upgrade step: " + line);
      } else {
        list(cells[4], Verdict.BROKEN);
      }
    }
  }

  private void list(String names, Verdict verdict) {
    NAME.matcher(names).results().forEach(name -> listed.put(name.group(1), verdict));
  }

  private void readResults(Path work) throws Exception {
    for (String runner : RUNNERS) {
      readReports(work.resolve("reports"), "." + runner + ".xml");
    }
    Path uncompiled = work.resolve("uncompiled");
    if (Files.exists(uncompiled)) {
      record("examples", new Result(Verdict.BROKEN, Files.readString(uncompiled)));
    } else {
      readReports(work.resolve("docs/examples/target/surefire-reports"), ".xml");
    }
  }

  private void readReports(Path folder, String suffix) throws Exception {
    int found = 0;
    try (Stream<Path> files = Files.list(folder)) {
      for (Path report : files.filter(file -> file.toString().endsWith(suffix)).toList()) {
        NodeList tests =
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(report.toFile())
                .getElementsByTagName("testcase");
        for (int i = 0; i < tests.getLength(); i++, found++) {
          Element test = (Element) tests.item(i);
          record(nameOf(test), resultOf(test));
        }
      }
    }
    if (found == 0) {
      problems.add("No test is reported in " + folder + "/*" + suffix);
    }
  }

  /** A page and a line, or a class and a method of the examples project. */
  private static String nameOf(Element test) {
    String name = test.getAttribute("name");
    return PLACE
        .matcher(name)
        .results()
        .map(place -> place.group())
        .findFirst()
        .orElse(
            test.getAttribute("classname").replaceAll(".*\\.", "")
                + "."
                + name.replaceAll("\\W.*", ""));
  }

  private static Result resultOf(Element test) {
    for (String tag : List.of("failure", "error")) {
      if (test.getElementsByTagName(tag).item(0) instanceof Element failure) {
        return new Result(
            failure.getAttribute("type").endsWith("$Reworded") ? Verdict.REWORDED : Verdict.BROKEN,
            failure.getTextContent().replaceAll("(?m)^\t(at |\\.\\.\\. ).*\n", "").strip());
      }
    }
    return new Result(Verdict.HOLDS, "");
  }

  /** The runs of a parameterised test share a name, and the worst stands for them. */
  private void record(String name, Result result) {
    results.merge(name, result, (a, b) -> a.verdict.compareTo(b.verdict) >= 0 ? a : b);
  }

  private void compare() {
    Set<String> names = new TreeSet<>(results.keySet());
    names.addAll(listed.keySet());
    for (String name : names) {
      Result result = results.get(name);
      Verdict claim = listed.getOrDefault(name, Verdict.HOLDS);
      if (result == null) {
        problems.add("`" + name + "` is listed, but no such example ran");
      } else if (result.verdict == Verdict.HOLDS && claim != Verdict.HOLDS) {
        problems.add("`" + name + "` is listed, but still holds");
      } else if (result.verdict.compareTo(claim) > 0) {
        String wanted = result.verdict == Verdict.BROKEN ? "a break" : "reworded or as a break";
        problems.add(
            "`%s` fails, and is not listed as %s:%n%s"
                .formatted(name, wanted, result.detail.indent(4)));
      }
    }
  }
}
