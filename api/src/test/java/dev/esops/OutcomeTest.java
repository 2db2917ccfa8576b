package dev.esops;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class OutcomeTest {
  @Test
  void aJavaValueWithNoLiteralPrintsAsItself() {
    for (Object value :
        List.of(
            Optional.of("a"),
            Optional.empty(),
            Set.of("a"),
            new UUID(1, 2),
            LocalDate.EPOCH,
            Hint.NUMBER)) {
      assertEquals(value.toString(), Outcome.of(() -> value).toString());
    }
  }

  @Test
  void anyOtherPrintsAsItsLiteral() {
    assertEquals("\"a\"", Outcome.of(() -> 'a').toString());
    assertEquals("{k: [1, \"a\"]}", Outcome.of(() -> Map.of("k", List.of(1.0, "a"))).toString());
    assertEquals("[1]", Outcome.of(() -> new int[] {1}).toString());
  }
}
