package dev.esops.jsr223;

import static dev.esops.jsr223.Engines.engine;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Access;
import dev.esops.Settings;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import org.junit.jupiter.api.Test;

/** The examples of docs/jsr223.md and docs/nashorn.md. */
class ManualTest {
  @Test
  void bindingsAreLive() throws Exception {
    ScriptEngine engine = new ScriptEngineManager().getEngineByName("esops");
    Map<String, Object> order = new HashMap<>(Map.of("net", 8));
    engine.put("order", order);
    engine.eval("var rates = {vat: 0.25}; order.gross = order.net * (1 + rates.vat)");
    assertEquals(10, order.get("gross"));
    assertEquals(Map.of("vat", 0.25), engine.get("rates"));
  }

  @Test
  void settingsAreBound() throws Exception {
    ScriptEngine engine = new ScriptEngineManager().getEngineByName("esops");
    engine.put("esops.settings", Settings.DEFAULT.withAccess(Access.MEMBERS));
    engine.put("price", new BigDecimal("0.10"));
    assertEquals(new BigDecimal("0.30"), engine.eval("price.multiply(3)"));
  }

  /** Each example in the last column of the page's tables is {@code script → result}. */
  @Test
  void theReplacementsForNashornsExtensionsWork() throws Exception {
    Matcher example =
        Pattern.compile("`([^`]+)` → `([^`]+)`")
            .matcher(Files.readString(Path.of("../../docs/nashorn.md")));
    int count = 0;
    for (; example.find(); count++) {
      ScriptEngine js = engine(Access.ALL);
      js.put("list", new ArrayList<>(List.of(1, 2)));
      js.put("map", new HashMap<>(Map.of("a", 1)));
      js.put("price", new BigDecimal("1.50"));
      assertEquals(example.group(2), String.valueOf(js.eval(example.group(1))), example.group(1));
    }
    assertTrue(count > 5);
  }
}
