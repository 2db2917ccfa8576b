package dev.esops.cli.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs Jazzer on each target, in a process of its own. Only the {@code fuzz} profile runs this. */
class FuzzCampaign {
  @ParameterizedTest
  @EnumSource
  void findsNothing(Target target) throws IOException, InterruptedException {
    assumeTrue(System.getProperty("fuzz.target", target.toString()).equals(target.toString()));
    Path folder = Path.of("target/fuzz", target.toString()).toAbsolutePath();
    Path corpus = Files.createDirectories(folder.resolve("corpus"));
    List<byte[]> seeds = target.seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(corpus.resolve("seed" + i), seeds.get(i));
    }
    Path log = folder.resolve("log");
    Process jazzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + target.entry.getName(),
                "--instrumentation_includes=dev.esops.**",
                "--custom_hook_includes=dev.esops.**",
                "--keep_going=50",
                "-dict=" + target.dictionary(),
                "-max_len=512",
                "-timeout=300",
                "-max_total_time=" + Integer.getInteger("fuzz.seconds", 600),
                "-print_final_stats=1",
                corpus.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    assertEquals(0, jazzer.waitFor(), "see " + log);
    // Told to keep going, Jazzer may end well even after a find.
    String report = Files.readString(log, StandardCharsets.ISO_8859_1);
    assertFalse(report.contains("== Java Exception"), "see " + log);
  }
}
