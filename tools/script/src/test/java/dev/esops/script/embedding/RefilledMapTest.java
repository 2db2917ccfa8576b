package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.script.Script;
import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RefilledMapTest {
  @Test
  void aSparseMapIsReadByTheKeysThatItHasNow() {
    // Its first key is in the last bucket, so it is slow to reach.
    Map<Object, String> map = new HashMap<>(1 << 20);
    map.put(0xFFFF0, "far");
    Script script = Script.compile(Edition.newest(), "map.MONDAY ?? 'none'");
    assertEquals("none", script.evaluate(Map.of("map", map)));

    map.clear();
    map.put(DayOfWeek.MONDAY, "found");
    assertEquals("found", script.evaluate(Map.of("map", map)));
  }
}
