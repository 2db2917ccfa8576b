package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.syntax.SyntaxTree;
import java.util.List;
import org.junit.jupiter.api.Test;

class SourceToolsTest {
  @Test
  void theLintRuleReportsConditionsThatCannotVary() {
    String source =
        """
        if (x > 1) f(NaN ? 1 : 2);
        if ([] == ![]) g();
        function h(NaN) { if (NaN) g(); }
        """;
    assertEquals(
        List.of("1:14: NaN is always false", "2:5: [] == ![] is always true"),
        ConstantConditions.check(SyntaxTree.parse(Edition.of("es5"), source)));
  }

  @Test
  void thePassKeepsWhatIsShorterOrDiffersByEdition() {
    String source = "f(24 * 60 * 60, 1 / 3, 'abc'.charAt(1), Number('0b11'))";
    assertEquals("f(86400, 1 / 3, \"b\", 3)", FoldingPass.minify(source, "es2025"));
    assertEquals(
        "f(86400, 1 / 3, \"b\", Number('0b11'))", FoldingPass.minify(source, "es5", "es2025"));
  }
}
