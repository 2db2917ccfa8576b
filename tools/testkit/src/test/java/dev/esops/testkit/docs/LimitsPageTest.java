package dev.esops.testkit.docs;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Limit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class LimitsPageTest {
  @Test
  void listsEveryLimitWithItsDefault() throws IOException {
    String page = Files.readString(Path.of("../../docs/limits.md"));
    for (Limit limit : Limit.values()) {
      String row = String.format(Locale.ROOT, "| `%s` | %,d |", limit, limit.defaultMaximum());
      assertTrue(page.contains(row), row);
    }
  }
}
