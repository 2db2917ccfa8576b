package dev.esops.script.ways;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.ScriptFrame;
import dev.esops.script.Script;
import dev.esops.script.ir.Tier;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An error is at the same place in the steps, in the fast nodes and in generated code. */
class PlacesTest {
  /** In the scripts, {@code ~} stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '"',
      textBlock =
          """
          es2025 § 1 + missing § r:1:5
          es3 § 1 + missing § r:1:5
          es1 § 1 + order.a.b § r:1:13
          es5 § 1 + order.a.b § r:1:13
          es2025 § order~  .a // no.~  ./* c */b § r:3:11
          es2025 § order.a[0] § r:1:8
          es2025 § 1, order.go(2) § r:1:10
          es2025 § order?.a.b § r:1:10
          es2025 § order.a.b = 1 § r:1:9
          es2025 § 1 + 2 * 1n § r:1:7
          es2025 § if (1 < Symbol()) 2 § r:1:7
          es2025 § 'a' + Symbol() + 'b' § r:1:5
          es2025 § 0, `${Symbol()}` § r:1:4
          es2025 § 0, [...order] § r:1:4
          es2025 § 0, new order § r:1:4
          es2025 § const c = 1;~c++ § r:2:1
          es2025 § let a = 1 + b, b § r:1:13
          es2025 § 0;~let {a} = null § r:2:5
          es2025 § 0;~for (const x of order); § r:2:1
          es2025 § for (const x of [1])~  x.a.b § r:2:7
          es2025 § 0;~  throw 1 § r:2:3
          es2025 § 0; JSON.parse('{') § r:1:9
          es2025 § 0; 1..toLocaleString('de') § r:1:7
          es2025 § 0; eval('1; x.y') § <eval>:1:4, r:1:4
          es5 § function f(o) {~  return o.a.b }~f(order) § f (r:2:14), r:3:1
          es2025 § [1].map(x =>~x.a.b) § <anonymous> (r:2:5), r:1:5
          es2025 § class A { m() { z } }~new A().m() § m (r:1:17), r:2:9
          es2025 § try { null.a } finally { 1 } § r:1:12
          es2025 § try { null.a } catch (e) { null.b } § r:1:33
          es2025 § try { null.a } catch (e) {~throw e } § r:1:12, r:2:1
          es2025 § function f() { try { z } catch (e) { return e } }~throw f() § f (r:1:22), r:2:1
          """)
  void everyWayGivesTheSameFrames(String edition, String written, String expected) {
    String source = written.replace('~', '\n');
    Script stepwise = Script.compile(Way.STEPWISE.of(edition), source, "r");
    assertEquals(expected, framesOf(stepwise), "stepwise");
    Script fast = Script.compile(Edition.of(edition), source, "r");
    assertEquals(expected, framesOf(fast), "fast nodes");
    for (int i = 0; i < Tier.HOT; i++) {
      failureOf(fast);
    }
    assertEquals(expected, framesOf(fast), "generated code");
  }

  private static EsopsException failureOf(Script script) {
    return assertThrows(EsopsException.class, () -> script.evaluate(Map.of("order", Map.of())));
  }

  private static String framesOf(Script script) {
    return failureOf(script).frames().stream()
        .map(ScriptFrame::toString)
        .collect(Collectors.joining(", "));
  }
}
