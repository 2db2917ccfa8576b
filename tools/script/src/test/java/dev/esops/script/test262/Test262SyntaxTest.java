package dev.esops.script.test262;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.script.ways.Way;
import dev.esops.syntax.ParseException;
import dev.esops.syntax.ParseOptions;
import dev.esops.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Parses every file, whether or not it can run. Runs with {@code -Dtest262=DIR}. */
@EnabledIfSystemProperty(named = "test262", matches = ".+")
class Test262SyntaxTest {
  private static final Pattern FIXTURE = Pattern.compile("['\"]\\./([\\w./-]+_FIXTURE\\.js)['\"]");

  /** Modules that are malformed on purpose, which nothing in them says. */
  private static final Set<String> BAD_FIXTURES = Set.copyOf(Checkout.listed("bad-fixtures"));

  /** {@code problem} is empty if the parser did as the file asks. */
  private record Reading(String path, boolean parsed, String problem, List<String> fixtures) {}

  @TestFactory
  Stream<DynamicTest> everyCheckoutGiven() {
    return Checkout.given().stream()
        .map(checkout -> DynamicTest.dynamicTest(checkout.id, () -> check(checkout)));
  }

  private static void check(Checkout checkout) {
    Edition edition = Edition.of(checkout.id);
    List<String> paths = checkout.paths();
    List<Reading> readings =
        new ArrayList<>(
            paths.parallelStream()
                .flatMap(path -> test(checkout, edition, path).stream())
                .toList());
    int leftOut = paths.size() - readings.size();
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < readings.size(); i++) {
      for (String path : readings.get(i).fixtures) {
        if (seen.add(path)) {
          readings.add(fixture(checkout, edition, path));
        }
      }
    }

    Set<String> exceptions = checkout.syntaxExceptions();
    List<String> surprises =
        readings.stream()
            .filter(reading -> reading.problem.isEmpty() == exceptions.contains(reading.path))
            .map(
                reading ->
                    reading.path
                        + "  "
                        + (reading.problem.isEmpty() ? "is listed, but passes" : reading.problem))
            .toList();
    System.out.printf(
        "test262 %s, syntax: %d parsed, %d refused, %d left out, %d excepted, %d wrong%n",
        checkout.id,
        readings.stream().filter(each -> each.problem.isEmpty() && each.parsed).count(),
        readings.stream().filter(each -> each.problem.isEmpty() && !each.parsed).count(),
        leftOut,
        readings.stream().filter(each -> exceptions.contains(each.path)).count(),
        surprises.size());
    assertEquals("", String.join("\n", surprises));
  }

  /** Empty for a file that needs what the edition lacks. */
  private static Optional<Reading> test(Checkout checkout, Edition edition, String path) {
    Test262File file = Test262File.parse(checkout.read(path));
    if (checkout.lackedBy(path, file).isPresent()) {
      return Optional.empty();
    }
    boolean module = file.needs().contains("module");
    // Until there was a phase for it, only a file's name said that its error is one of linking.
    boolean links = module && path.contains("/instn-");
    boolean mayFail = !links && file.mayFailToParse();
    boolean mustFail = !links && file.failsToParse();
    boolean parsed = false;
    String problem = "";
    for (boolean strict : module ? List.of(false) : file.strictModes()) {
      Optional<String> error = errorIn(edition, file.source(strict), module);
      parsed |= error.isEmpty();
      if (error.isPresent()
          ? !((mustFail || mayFail) && file.expectedError().matcher(error.get()).find())
          : mustFail || (mayFail && !failsAsItRuns(checkout, path))) {
        problem = (strict ? "strict: " : "") + error.orElse("parsed, but should not");
      }
    }
    return Optional.of(new Reading(path, parsed, problem, fixtures(checkout, path, file.source())));
  }

  /** The older files do not say when their error comes. */
  private static boolean failsAsItRuns(Checkout checkout, String path) {
    return new Test262Runner(checkout, Way.FAST).run(path).verdict()
        == Test262Runner.Verdict.PASSED;
  }

  private static Reading fixture(Checkout checkout, Edition edition, String path) {
    String source = checkout.read(path);
    Optional<String> error = errorIn(edition, source, /* module= */ true);
    boolean right = error.isPresent() == BAD_FIXTURES.contains(path);
    return new Reading(
        path,
        error.isEmpty(),
        right ? "" : error.orElse("parsed, but should not"),
        fixtures(checkout, path, source));
  }

  /** The modules that a file imports, which need the same features as it does. */
  private static List<String> fixtures(Checkout checkout, String path, String source) {
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    return FIXTURE
        .matcher(source)
        .results()
        .map(name -> folder + name.group(1))
        .filter(checkout::has)
        .toList();
  }

  private static Optional<String> errorIn(Edition edition, String source, boolean module) {
    try {
      SyntaxTree.parse(edition, source, module ? ParseOptions.MODULE : ParseOptions.SCRIPT)
          .scopes();
      return Optional.empty();
    } catch (ParseException refused) {
      return Optional.of(refused.summary() + " at line " + refused.line());
    }
  }
}
