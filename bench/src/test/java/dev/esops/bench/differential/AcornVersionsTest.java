package dev.esops.bench.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.compare.check.CheckResult;
import dev.esops.compare.check.Checker;
import dev.esops.compare.check.Finding;
import dev.esops.syntax.SourceType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs with {@code -Dpublished=true}; see docs/check.md. */
@EnabledIfSystemProperty(named = "published", matches = "true")
class AcornVersionsTest {
  /** Acorn knows nothing before ES3, and accepts what browsers do. */
  private static final Checker CHECKER =
      Checker.of(Edition.newest(), Edition.select("es3..")).withBrowser(true);

  @ParameterizedTest
  @MethodSource("dev.esops.bench.differential.Published#all")
  void syntaxIsAcornsLowestVersion(Published code, @TempDir Path scratch)
      throws IOException, InterruptedException {
    List<Path> files = code.files();
    List<String> requests = new ArrayList<>();
    List<String> ours = new ArrayList<>();
    for (Path file : files) {
      CheckResult result = CHECKER.check(file);
      requests.add((result.sourceType() == SourceType.MODULE ? "module\t" : "script\t") + file);
      ours.add(result.syntax().orElseThrow().id());
    }
    List<String> acorns = Node.run("published/lowest-version.js", requests, scratch);
    for (int i = 0; i < files.size(); i++) {
      assertEquals(acorns.get(i), ours.get(i), files.get(i).toString());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dayjs/dayjs.min.js", "axios/dist/axios.js"})
  void onlyABrowsersEs5AcceptsItsSyntax(String name) throws IOException {
    Path file = Published.PACKAGES.resolve(name);
    Checker es5 = Checker.of(Edition.of("es5"));
    assertEquals(Set.of("legacy-patterns"), beyondBuiltIns(es5.check(file)));
    assertEquals(Set.of(), beyondBuiltIns(es5.withBrowser(true).check(file)));
  }

  private static Set<String> beyondBuiltIns(CheckResult result) {
    return result.findings().stream()
        .filter(each -> each.kind() != Finding.Kind.BUILT_IN)
        .map(Finding::name)
        .collect(Collectors.toSet());
  }
}
