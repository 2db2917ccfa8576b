package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LosslessTest {
  private static final Edition USUAL = Edition.of("es2025");
  private static final Edition LOSSLESS = USUAL.with(Settings.DEFAULT.withLossless(true));
  private static final long ID = (1L << 53) + 1;

  private static Map<String, ?> holding(Object x) {
    return Map.of(
        "x", x, "map", new HashMap<>(Map.of("x", x)), "list", new ArrayList<>(List.of(x)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x > 0",
        "map.x > 0",
        "list[0] > 0",
        "!list.includes(1)",
        "Object.values(map)[0] > 0",
        "JSON.stringify(map)",
        "[...list].length"
      })
  void noWayOfReadingRounds(String source) {
    Script script = Script.compile(LOSSLESS, source);
    // Often enough for the script to be compiled.
    for (int i = 0; i < 3000; i++) {
      assertTrue(script.test(holding(5L)));
    }
    for (Object lossy :
        List.of(
            ID,
            Long.MIN_VALUE,
            BigInteger.valueOf(ID),
            new AtomicLong(ID),
            new BigDecimal("0.10000000000000000001"),
            new BigDecimal("1e400"))) {
      String message =
          assertThrows(IllegalArgumentException.class, () -> script.test(holding(lossy)))
              .getMessage();
      assertTrue(message.contains(lossy.toString()), message);
    }
  }

  @Test
  void operationsRefuseToo() {
    assertTrue(USUAL.strictlyEqual(ID, ID - 1));
    assertThrows(IllegalArgumentException.class, () -> LOSSLESS.strictlyEqual(ID, ID - 1));
    assertTrue(LOSSLESS.with(LOSSLESS.settings().withLossless(false)).strictlyEqual(ID, ID - 1));
  }

  @Test
  void whatSurvivesOrIsNotReadPasses() {
    assertEquals("19.9", LOSSLESS.toString(new BigDecimal("19.90")));
    assertEquals("9007199254740991", LOSSLESS.toString((Object) (ID - 2)));
    assertTrue(Script.compile(LOSSLESS, "Object.keys(map) == 'x'").test(holding(ID)));
    Edition asText = USUAL.with(LOSSLESS.settings().withAdapter(Long.class, String::valueOf));
    assertEquals("9007199254740993", asText.toString((Object) ID));
  }
}
