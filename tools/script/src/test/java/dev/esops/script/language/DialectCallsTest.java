package dev.esops.script.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.Script;
import dev.esops.spi.CallSite;
import dev.esops.spi.Dialect;
import dev.esops.spi.Operand;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A dialect's call takes effect even where the callee has been read before the call is made. */
class DialectCallsTest {
  private static final class Shouting extends Dialect {
    Shouting() {
      super("shouting", "es2025");
    }

    @Override
    public JsValue call(Operations ops, Operand callee, CallSite site) {
      JsValue result = super.call(ops, callee, site);
      return result.isString() ? JsValue.of(ops.toString(result) + "!") : result;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"o.f(1)", "o.f(await 1)", "o.f?.(1)", "o.f?.(await 1)", "o?.f(await 1)"})
  void theCalleeIsReadOnceAndKeepsItsThis(String call) {
    String source =
        """
        let reads = 0;
        const o = {name: "o", get f() { reads++; return function (n) { return this.name + n } }};
        (async () => %s + reads)()
        """
            .formatted(call);
    assertEquals("o1!1", Script.compile(Edition.of(new Shouting()), source).evaluate());
  }
}
