package dev.esops.script.algorithms;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.script.Script;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a path cannot show: which of several clauses of one number ran, and its steps' values. */
class WordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      es3    → +{}        → 1  Look up valueOf on {}
      es3    → String({}) → 1  Look up toString on {}
      es5    → +{}        → 1  Look up valueOf on {}
      es5    → String({}) → 1  Look up toString on {}
      es5    → 12.5 + ""  → giving 125 (2 places before the point)
      es5    → 0.5 + ""   → giving 5 (0 zeros after the point)
      es5    → 0.005 + "" → giving 5 (2 zeros after the point)
      es5    → -1 >>> 0   → 5  Turn -1 into an unsigned 32-bit integer, giving 4294967295
      es2025 → -1 >>> 0   → 1  Turn -1 into an unsigned 32-bit integer, giving 4294967295
      es2025 → -1 >> 0    → 1  Turn -1 into a 32-bit integer, giving -1
      es2025 → -4 % 2     → every whole 2 that fits in it, giving 0
      es2025 → -0.5 | 0   → 3  Drop any fraction from -0.5, giving 0
      es2025 → NaN &&= 1  → 3  NaN counts as false, so it is the answer
      es2025 → Map ||= 1  → counts as true, so it is the answer
      es2025 → NaN ??= 1  → 3  NaN is neither undefined nor null, so it is the answer
      """)
  void aTraceSays(String id, String source, String words) {
    String trace = Script.compile(Edition.of(id), source).explain(Map.of()).trace().toText(true);
    assertTrue(trace.contains(words), trace);
  }
}
