package dev.esops.bench.differential;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.Settings;
import dev.esops.script.Script;
import dev.esops.web.Web;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs with {@code -Dlibraries=true}; see docs/conformance.md. */
@EnabledIfSystemProperty(named = "libraries", matches = "true")
class LibrariesTest {
  /** node has the machine's zone too. */
  private static final Edition EDITION =
      Edition.of("es2025")
          .with(Settings.DEFAULT.withZone(ZoneId.systemDefault()).withGlobals(Web.globals()));

  @ParameterizedTest
  @CsvSource({
    "lodash, lodash/lodash.js",
    "mustache, mustache/mustache.js",
    "dayjs, dayjs/dayjs.min.js",
    "dayjs-zones, dayjs/dayjs.min.js dayjs/plugin/utc.js dayjs/plugin/timezone.js",
    "luxon, luxon/build/global/luxon.js",
    "babel, @babel/standalone/babel.js",
    "core-js, core-js-bundle/index.js",
    "marked, marked/lib/marked.umd.js",
    "ajv, ajv-dist/dist/ajv7.bundle.js",
    "zod, zod/lib/index.umd.js",
    "jsonata, jsonata/jsonata.js",
    "prettier, prettier/standalone.js prettier/plugins/babel.js prettier/plugins/estree.js",
    "highlight, @highlightjs/cdn-assets/highlight.js",
    "typescript, typescript/lib/typescript.js"
  })
  void givesNodesAnswers(String name, String files, @TempDir Path scratch)
      throws IOException, InterruptedException {
    List<String> calls = Files.readAllLines(Path.of("src/test/resources/libraries", name + ".txt"));
    Path[] paths =
        Stream.of(files.split(" "))
            .map(Path.of("oracle/node_modules")::resolve)
            .toArray(Path[]::new);
    List<String> scripts = calls.stream().map(LibrariesTest::described).toList();
    List<String> expected = Node.answers(scripts, scratch, paths);

    // Each call loads the library afresh, so that the limits cover both.
    StringBuilder library = new StringBuilder();
    for (Path path : paths) {
      library.append(Files.readString(path)).append("\n;");
    }
    assertAll(
        IntStream.range(0, calls.size())
            .mapToObj(
                i ->
                    () ->
                        assertEquals(
                            expected.get(i),
                            Script.compile(EDITION, library + scripts.get(i)).evaluate(),
                            calls.get(i))));
  }

  /** A script that gives the call's result as JSON, or its error as text. */
  private static String described(String call) {
    return "(async () => JSON.stringify([await (" + call + ")]))().catch(String)";
  }
}
