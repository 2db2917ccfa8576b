package dev.esops.cli;

import static dev.esops.cli.Esops.assertContains;
import static dev.esops.cli.Esops.esops;
import static dev.esops.cli.Esops.given;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command gives a script beside the language: modules, timers and a browser's globals. */
class HostTest {
  @Test
  void runResolvesImportsFromTheImportingFile(@TempDir Path folder) throws IOException {
    Files.createDirectory(folder.resolve("lib"));
    Files.writeString(folder.resolve("rate.json"), "{\"rate\": 2}");
    Files.writeString(
        folder.resolve("lib/twice.js"),
        "import data from '../rate.json' with {type: 'json'}; export default n => n * data.rate");
    Path app =
        Files.writeString(
            folder.resolve("app.mjs"),
            "import twice from './lib/twice.js'; console.log(await twice(21))");
    assertEquals("42\n", esops("run", app.toString()).success());
    assertContains(given("import './nowhere.js'").run("run", "-").failure(1), "nowhere.js");
  }

  @Test
  void runReallyWaitsForTimersAndEvalDoesNot() {
    long before = System.currentTimeMillis();
    String logged =
        given("setTimeout(() => console.log(Date.now()), 60)").run("run", "-").success();
    long fired = Long.parseLong(logged.strip());
    assertTrue(before + 59 <= fired && fired <= System.currentTimeMillis() + 1, logged);
    assertEquals("7\n", esops("eval", "new Promise(done => setTimeout(done, 1e9, 7))").success());
  }

  @Test
  void browserAddsTheRest() {
    assertContains(esops("eval", "btoa('a')").failure(1), "--browser");
    assertEquals("\"YQ==\"\n", esops("eval", "--browser", "btoa('a')").success());
  }

  @Test
  void aBatchAnswerCarriesWhatWasLoggedEvenIfItFails() {
    String request =
        "{\"browser\":true,\"source\":\"console.log('a', 1); console.warn('b'); null.x\"}";
    assertContains(
        given(request).run("batch").success(),
        "\"error\":\"TypeError\"",
        "\"logged\":[{\"level\":\"info\",\"text\":\"a 1\"},{\"level\":\"warn\",\"text\":\"b\"}]");
  }
}
