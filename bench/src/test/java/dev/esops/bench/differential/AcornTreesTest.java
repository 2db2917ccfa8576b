package dev.esops.bench.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.syntax.Estree;
import dev.esops.syntax.ParseOptions;
import dev.esops.syntax.SyntaxTree;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs with {@code -Dpublished=true}, under the default limits; see docs/conformance.md. */
@EnabledIfSystemProperty(named = "published", matches = "true")
class AcornTreesTest {
  private static final Edition EDITION = Edition.of("es2026");

  @TempDir Path scratch;

  @ParameterizedTest
  @MethodSource("dev.esops.bench.differential.Published#all")
  void isAcornsTree(Published code) throws IOException, InterruptedException {
    List<Path> files = code.files();
    List<String> requests = new ArrayList<>();
    for (Path file : files) {
      requests.add(request(file, Files.readString(file), code.isModule()));
    }
    List<String> answers = compare(requests);
    for (int i = 0; i < files.size(); i++) {
      assertEquals("same", answers.get(i), files.get(i).toString());
    }
  }

  @Test
  void aDifferenceIsFound() throws IOException, InterruptedException {
    Path file = Files.writeString(scratch.resolve("a.js"), "a + 1");
    assertEquals(
        List.of("operator of the BinaryExpression at 0 is \"-\", not \"+\""),
        compare(List.of(request(file, "a - 1", /* isModule= */ false))));
  }

  private String request(Path file, String source, boolean isModule) throws IOException {
    Path json = Files.createTempFile(scratch, "tree", ".json");
    try (Writer out = Files.newBufferedWriter(json)) {
      ParseOptions options = isModule ? ParseOptions.MODULE : ParseOptions.SCRIPT;
      Estree.write(SyntaxTree.parse(EDITION, source, options), out);
    }
    return (isModule ? "module" : "script") + "\t" + file + "\t" + json;
  }

  private List<String> compare(List<String> requests) throws IOException, InterruptedException {
    return Node.run("published/compare-trees.js", requests, scratch);
  }
}
