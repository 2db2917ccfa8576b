package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.script.Script;
import dev.esops.testkit.EditionConformance;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonLogicDialectTest extends EditionConformance {
  @Override
  protected Edition edition() {
    return Edition.of("jsonlogic");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "![]",
        "[] ? false : true",
        "!Boolean([])",
        "([] || 1) === 1",
        "[[], [0]].filter(x => x).length === 1",
        "var r = true; if ([]) r = false; r"
      })
  void anEmptyArrayIsFalsyEverywhere(String source) {
    assertEquals(true, Script.compile(edition(), source).evaluate());
    assertEquals(false, Script.compile(Edition.of("es2025"), source).evaluate());
    assertTrue(
        Script.compile(edition(), source).explain(Map.of()).trace().toText(true).contains("JL.1"));
  }
}
