package dev.esops.bench.differential;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs with {@code -Dlibraries=true}; see docs/conformance.md. */
@EnabledIfSystemProperty(named = "libraries", matches = "true")
class LibrariesTest {
  /** node has the machine's zone too. */
  private static final Edition EDITION =
      Edition.of("es2025").with(Settings.DEFAULT.withZone(ZoneId.systemDefault()));

  @ParameterizedTest
  @CsvSource({"lodash, lodash.js", "mustache, mustache.js", "dayjs, dayjs.min.js"})
  void givesNodesAnswers(String name, String file, @TempDir Path scratch)
      throws IOException, InterruptedException {
    List<String> calls = Files.readAllLines(Path.of("src/test/resources/libraries", name + ".txt"));
    Path path = Path.of("oracle/node_modules", name, file);
    List<String> scripts = calls.stream().map(LibrariesTest::described).toList();
    List<String> expected = Node.answers(scripts, scratch, path);

    // Each call loads the library afresh, so that the limits cover both.
    String library = Files.readString(path);
    assertAll(
        IntStream.range(0, calls.size())
            .mapToObj(
                i ->
                    () ->
                        assertEquals(
                            expected.get(i),
                            Script.compile(EDITION, library + "\n;" + scripts.get(i)).evaluate(),
                            calls.get(i))));
  }

  /** A script that gives the call's result as JSON, or its error as text. */
  private static String described(String call) {
    return "try { JSON.stringify([" + call + "]) } catch (e) { String(e) }";
  }
}
