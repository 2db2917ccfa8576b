package dev.esops.testkit.discovery;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each edition's jar is found and works with no other present, on either kind of path. */
class EachEditionAloneTest {
  @ParameterizedTest
  @CsvSource({"es1, es1 es3", "es5, es5", "es2019, es2019", "es2025, es2025"})
  void onTheClassPathAndTheModulePath(String module, String ids) throws Exception {
    String path = pathWith(module);
    String tests = "target/test-classes";

    assertEquals(expected(ids, null), java("-cp", path + File.pathSeparator + tests));
    assertEquals(
        expected(ids, "dev.esops." + module),
        java("-cp", tests, "-p", path, "--add-modules", "dev.esops.script"));
  }

  @Test
  void aStrangersDerivedEditionOnTheModulePath(@TempDir Path scratch) throws Exception {
    Path declaration =
        Files.writeString(
            scratch.resolve("module-info.java"),
            """
        module acme {
          requires dev.esops;
          provides dev.esops.spi.EditionProvider with acme.Acme;
        }""");
    Path provider =
        Files.writeString(
            scratch.resolve("Acme.java"),
            """
        package acme;
        public class Acme extends dev.esops.spi.DerivedEdition {
          public Acme() { super("acme", "es2020"); }
          public String title() { return "Acme Script"; }
          public int year() { return 2040; }
        }""");
    String path = pathWith("[a-z0-9]+");
    String classes = scratch.resolve("acme").toString();
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:none",
                "-p",
                path,
                "-d",
                classes,
                declaration.toString(),
                provider.toString()));

    List<String> found =
        java(
            "-cp",
            "target/test-classes",
            "-p",
            path + File.pathSeparator + classes,
            "--add-modules",
            "dev.esops.script");
    assertEquals(17, found.size(), found.toString());
    assertEquals(
        List.of("es2025 dev.esops.es2025 true", "es2026 dev.esops.all true", "acme acme true"),
        found.subList(14, 17));
  }

  private static String pathWith(String module) {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(
            entry ->
                entry
                    .replace('\\', '/')
                    .matches(
                        ".*/(esops-)?(api|syntax|script|edition-common|edition-"
                            + module
                            + "|slf4j-api|jspecify)/(target/classes|[^/]+/[^/]+\\.jar)"))
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static List<String> expected(String ids, String module) {
    return Arrays.stream(ids.split(" ", -1)).map(id -> id + " " + module + " true").toList();
  }

  private static List<String> java(String... options) throws IOException {
    List<String> command = new ArrayList<>(List.of(options));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add(ListEditions.class.getName());
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
        .lines()
        .toList();
  }
}
