package dev.esops.cli;

import static dev.esops.cli.Esops.assertContains;
import static dev.esops.cli.Esops.assertLacks;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked away from the checkout and run as a process. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  @TempDir static Path folder;
  private static Shell shell;

  @BeforeAll
  static void unpack() throws Exception {
    shell = new Shell(folder);
    shell
        .run(
            "mkdir 'my tools' && tar -xzf '"
                + Shell.ARCHIVE
                + ".tar.gz' -C 'my tools' && ln -s 'my tools'/*/bin/esops esops")
        .success();
  }

  @Test
  void itRunsThroughALinkAndKnowsItsVersion() throws Exception {
    assertEquals(
        "esops " + System.getProperty("esops.version") + "\n",
        shell.run("./esops --version").success());
    assertContains(
        shell.run("JAVA_OPTS=-XX:+UseG1GC ./esops eval 'null.x'").failure(1), "TypeError");
  }

  @Test
  void otherCharactersSurviveAnAsciiLocale() throws Exception {
    assertEquals(
        "\"É😀\"\nü\n",
        shell
            .run(
                """
        export LC_ALL=C
        ./esops eval '"é😀".toUpperCase()'
        echo 'console.log("ü")' > ü.js && ./esops run ü.js; rm ü.js
        """)
            .success());
  }

  @Test
  void aRaisedLimitOnCallDepthIsHonouredAndStillEndsInARangeError() throws Exception {
    String eval =
        "./esops eval --limit call-depth=1e9 'function f(n) { return n && 1 + f(n - 1) } ";
    assertEquals("20000\n", shell.run(eval + "f(20000)'").success());
    assertContains(shell.run(eval + "f(-1)'").failure(1), "RangeError");
  }

  @Test
  void aClosedPipeIsQuiet() throws Exception {
    assertEquals(
        "1\n", shell.run("echo 'for (;;) console.log(1)' | ./esops run - | head -n 1").success());
  }

  @Test
  void tuningSharesTheClassesAndLogbackStaysUnstarted() throws Exception {
    String loaded =
        shell
            .run(
                "cp -R 'my tools'/* tuned && tuned/bin/esops-tune && JAVA_OPTS=-Xlog:class+load tuned/bin/esops eval '[] == ![]'")
            .success();
    assertContains(
        loaded,
        "picocli.CommandLine source: shared objects file",
        "dev.esops.cli.EvalCommand source: shared objects file",
        "\ntrue\n");
    // The verifier loads every command's class, but only modelling table would load its formats.
    assertLacks(loaded, "ch.qos.logback", "org.jline", "GridFormat");
  }

  @Test
  void aPluginLoadsAndABrokenOneWarnsOnStandardErrorOnly() throws Exception {
    Esops.Run run =
        shell.run(
            "./esops --plugin '"
                + TestPlugins.jar(folder, TestPlugins.Falsy.class)
                + "' --plugin '"
                + TestPlugins.brokenJar(folder)
                + "' eval -e falsy '![]'");
    assertEquals("true\n", run.out());
    assertEquals(1, run.err().lines().count(), run.err());
    assertContains(run.err(), "example.Missing");
  }

  @Test
  void batchOutlivesItsHeap() throws Exception {
    String padded = "{\"source\":\"1\",\"pad\":\"" + "x".repeat(2000) + "\"}\n";
    Files.writeString(
        folder.resolve("requests"),
        "{\"source\":\"var a = []; for (;;) a.push({})\"}\n"
            + "x".repeat(40_000_000)
            + "\n"
            + padded.repeat(20_000));
    List<JsonTree> answers =
        JsonTree.parseLines(shell.run("JAVA_OPTS=-Xmx24m ./esops batch requests").success());
    assertEquals(20_002, answers.size());
    assertEquals(
        List.of("Internal", "Limit", "1"),
        List.of(
            answers.get(0).text("error"),
            answers.get(1).text("error"),
            answers.get(20_001).text("value")));
  }
}
