package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.script.Script;
import dev.esops.testkit.EditionConformance;
import dev.esops.trace.Call;
import org.junit.jupiter.api.Test;

class AcmeEditionTest extends EditionConformance {
  private static final Edition ACME = Edition.of(new AcmeEdition());

  @Override
  protected Edition edition() {
    return ACME;
  }

  @Test
  void hasItsOwnGrammarAndLibrary() {
    assertEquals("none", Script.compile(ACME, "Math.random ?? 'none'").evaluate());
  }

  @Test
  void tracesShowItsOwnText() {
    Call call = ACME.explain(ops -> ops.looselyEqual(null, null)).trace().calls().get(0);
    assertEquals("Equals (4.2.14)", call.clause().toString());
    assertEquals("2.a", call.steps().get(call.steps().size() - 1).label());
    assertEquals("example.org", call.clause().link().orElseThrow().getHost());
  }
}
