package dev.esops.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.script.SyntaxException;
import dev.esops.spi.Feature;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AcceptanceTest {
  @Test
  void theObstacleIsTheNewestFeatureAndNotTheFirst() {
    Acceptance acceptance = Acceptance.of(Edition.all(), "let a = [];\na?.b");
    assertEquals(Optional.of(Edition.of("es2020")), acceptance.oldest());
    assertEquals(Optional.of(Edition.of("es2019")), acceptance.obstacleEdition());
    SyntaxException obstacle = acceptance.obstacle().orElseThrow();
    assertEquals(Optional.of(Feature.OPTIONAL_CHAINING), obstacle.missing());
    assertEquals(List.of(2, 2), List.of(obstacle.line(), obstacle.column()));
  }

  @Test
  void aLaterEditionMayRefuseWhatTheOldestAccepts() {
    Acceptance acceptance = Acceptance.of(Edition.all(), "var int");
    assertEquals(Edition.select("es1", "es5.."), acceptance.accepting());
    assertEquals(Optional.empty(), acceptance.obstacle());
    assertTrue(acceptance.toString().contains("refused again in es2, es3"), acceptance.toString());
  }

  @Test
  void whatNoneAcceptsHasTheNewestEditionsError() {
    Acceptance acceptance = Acceptance.of(Edition.select("es2020,es5"), "a?.b +");
    assertEquals(Optional.empty(), acceptance.oldest());
    assertEquals(6, acceptance.obstacle().orElseThrow().offset());
  }

  @Test
  void syntaxThatIsLeftOutMakesTheAnswerALowerBound() {
    Acceptance acceptance = Acceptance.of(Edition.all(), "function* g() {} a?.b");
    assertTrue(acceptance.unread().isPresent());
    assertTrue(acceptance.toString().startsWith("It needs es2015 or later"));
  }
}
