package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.esops.Edition;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.util.Map;

/** Types that scripts cannot read unaided, and a way to give a script one value as {@code a}. */
final class JavaSamples {
  record Money(long cents) {}

  record Item(String name, Object owner) {}

  private JavaSamples() {}

  static String refusal(Settings settings, String source, Object a) {
    return assertThrows(IllegalArgumentException.class, () -> evaluate(settings, source, a))
        .getMessage();
  }

  static Object evaluate(Settings settings, String source, Object a) {
    return Script.compile(Edition.newest().with(settings), source).evaluate(Map.of("a", a));
  }
}
