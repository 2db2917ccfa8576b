package dev.esops.testkit;

import static dev.esops.testkit.SourceAssertions.assertRunsOn;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.esops.Edition;
import dev.esops.compare.check.Checker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceAssertionsTest {
  @Test
  void onlyACertainFindingFails(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.js"), "a.at(0);\nObject.fromEntries(a)");
    assertRunsOn("es2019", folder);
    assertRunsOn(Checker.of(Edition.of("es5")).allowing("Object.fromEntries"), folder);
    assertEquals(
        "Not everything will run on es2017:\n  "
            + folder.resolve("a.js")
            + ":2:1: Object.fromEntries is not in es2017; ES2019 added it",
        assertThrows(AssertionError.class, () -> assertRunsOn("es2017", folder)).getMessage());
  }

  @Test
  void havingNothingToReadFails(@TempDir Path folder) {
    assertThrows(AssertionError.class, () -> assertRunsOn("es5", folder));
    assertThrows(AssertionError.class, () -> assertRunsOn("es5", folder.resolve("missing.js")));
    assertThrows(AssertionError.class, () -> assertRunsOn("es5"));
  }
}
