package dev.esops.cli;

import static dev.esops.cli.Esops.assertContains;
import static dev.esops.cli.Esops.assertLacks;
import static dev.esops.cli.Esops.esops;
import static dev.esops.cli.Esops.given;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginTest {
  @TempDir Path folder;

  @Test
  void aPluginsDialectWorksInEveryCommand() throws IOException {
    String jar = TestPlugins.jar(folder, TestPlugins.Falsy.class);
    assertEquals("true\n", esops("--plugin", jar, "eval", "-e", "falsy", "![]").success());
    assertEquals("false\n", esops("--plugin", jar, "eval", "![]").success());
    assertContains(
        esops("explain", "--plugin", jar, "-e", "falsy", "[] == ![]").success(), "[] == true");
    assertContains(esops("compare", "--plugin", jar, "![]").success(), "≠ falsy");
    assertContains(esops("editions", "--plugin", jar).success(), "falsy");
    assertContains(
        esops("table", "--plugin", jar, "--diff", "es5,falsy", "||", "[]", "1").success(),
        "1 cell differs");
    assertEquals(
        "true\n",
        given("console.log(![])").run("run", "--plugin", jar, "-e", "falsy", "-").success());
    assertContains(
        given("{\"edition\":\"falsy\",\"source\":\"![]\"}").run("batch", "--plugin", jar).success(),
        "\"true\"");
    assertEquals(
        "Using falsy.\ntrue\n",
        given(":edition falsy\n![]").run("repl", "--plugin", jar).success());
  }

  @Test
  void aPluginsEditionIsTheOldestOnlyIfNamed() throws IOException {
    String jar = TestPlugins.jar(folder, TestPlugins.Power.class);
    assertContains(
        esops("compare", "--plugin", jar, "--oldest", "2 ** 3").success(),
        "can parse it is es2016.");
    assertContains(
        esops("compare", "--plugin", jar, "2 ** 3").out(),
        "standard editions that can parse it is es2016.");
    assertContains(
        given("2 ** 3").run("check", "--plugin", jar, "-t", "es5", "-").out(),
        "will do is es2016.");
    assertContains(
        esops("compare", "--plugin", jar, "--oldest", "-e", "es5,power,es2016", "2 ** 3").success(),
        "can parse it is power.");
  }

  @Test
  void aBrokenPluginIsAWarningOnStandardError() throws IOException {
    String jar = TestPlugins.brokenJar(folder);
    Esops.Run run = esops("eval", "--plugin", jar, "1");
    assertEquals("1\n", run.out());
    assertContains(run.err(), "esops: warning: ", "example.Missing");
    assertLacks(run.err(), "  at ");
    assertContains(esops("eval", "--verbose", "--plugin", jar, "1").err(), "  at ");
  }

  @Test
  void whatIsNotAPluginIsRefused() throws IOException {
    Path text = Files.writeString(folder.resolve("text.jar"), "not a jar");
    assertContains(esops("editions", "--plugin", text.toString()).failure(2), "is not a jar");
    assertContains(esops("editions", "--plugin", folder + "/none.jar").failure(2), "no such file");
    assertContains(
        esops("editions", "--plugin", TestPlugins.jar(folder, Map.of("a", new byte[1]))).failure(2),
        "META-INF/services");
    assertContains(
        esops("editions", "--plugin", TestPlugins.jar(folder, TestPlugins.Twin.class)).failure(2),
        "Two editions are named es3");
  }

  @Test
  void aBugHasAStackTraceOnlyWhenAsked() throws IOException {
    String jar = TestPlugins.jar(folder, TestPlugins.Buggy.class);
    assertContains(
        esops("eval", "--plugin", jar, "-e", "buggy", "!'x'").failure(70), "a bug", "--verbose");
    assertContains(
        esops("eval", "--plugin", jar, "-e", "buggy", "!'heap'").failure(3), "out of memory");
    assertContains(
        esops("eval", "--verbose", "--plugin", jar, "-e", "buggy", "!'x'").err(),
        "  at dev.esops.cli.TestPlugins");
  }
}
