package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.Settings;
import dev.esops.script.Script;
import dev.esops.script.ways.Way;
import java.util.Map;

/** Types that scripts cannot read unaided, and a way to give a script one value as {@code a}. */
final class JavaSamples {
  record Money(long cents) {}

  record Item(String name, Object owner) {}

  /** More runs than it takes for a script to get bytecode. */
  private static final int RUNS = 2100;

  private JavaSamples() {}

  /** What the script gives, which must be the same stepwise, and at every run from cold to hot. */
  static Object coldAndHot(Edition edition, String source, Map<String, ?> variables) {
    Script script = Script.compile(edition, source);
    Object first = script.evaluate(variables);
    for (int i = 0; i < RUNS; i++) {
      assertEquals(first, script.evaluate(variables), source);
    }
    Edition stepwise = Way.STEPWISE.of(edition.id()).with(edition.settings());
    assertEquals(first, Script.compile(stepwise, source).evaluate(variables), source);
    return first;
  }

  static Object coldAndHot(Settings settings, String source, Map<String, ?> variables) {
    return coldAndHot(Edition.newest().with(settings), source, variables);
  }

  static Object coldAndHot(String source, Map<String, ?> variables) {
    return coldAndHot(Settings.DEFAULT, source, variables);
  }

  /** The message of what the script throws, which must be the same from cold to hot. */
  static String failure(
      Class<? extends RuntimeException> type,
      Edition edition,
      String source,
      Map<String, ?> variables) {
    Script script = Script.compile(edition, source);
    String first = assertThrows(type, () -> script.evaluate(variables), source).getMessage();
    for (int i = 0; i < RUNS; i++) {
      assertEquals(first, assertThrows(type, () -> script.evaluate(variables)).getMessage());
    }
    return first;
  }

  static String typeError(Settings settings, String source, Map<String, ?> variables) {
    String caught = "try { %s; 'no error' } catch (e) { e.name + ': ' + e.message }";
    String message = (String) coldAndHot(settings, caught.formatted(source), variables);
    assertTrue(message.startsWith("TypeError: "), source + " gave " + message);
    return message;
  }

  static void assertContains(String part, String message) {
    assertTrue(message.contains(part), message);
  }

  static String refusal(Settings settings, String source, Object a) {
    return assertThrows(IllegalArgumentException.class, () -> evaluate(settings, source, a))
        .getMessage();
  }

  static Object evaluate(Settings settings, String source, Object a) {
    return Script.compile(Edition.newest().with(settings), source).evaluate(Map.of("a", a));
  }
}
