package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.script.Script;
import org.junit.jupiter.api.Test;

class PowerEditionTest {
  @Test
  void raisesToAPower() {
    assertEquals(8.0, Script.compile(Edition.of(new PowerEdition()), "[2] ** 3").evaluate());
  }
}
