package dev.esops.cli;

import static dev.esops.cli.Esops.assertContains;
import static dev.esops.cli.Esops.assertLacks;
import static dev.esops.cli.Esops.esops;
import static dev.esops.cli.Esops.given;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EndlessLoopTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (true) {}",
        "for (;;);",
        "do { Math.abs(1) } while (1)",
        "while (true) { for (var i = 0; i < 9; i++) break; switch (i) { case 0: break } }",
        "while (true) { inner: { break inner } (function () { return })() }",
        "function f() { for (var i = 0; i < 9; i++); } while (true) f()",
        "let i = 0, sum = 0; while (i < 10) sum += i",
        "for (let i = 0; i < 3 && !false;);"
      })
  void aLoopThatCannotEndIsCalledEndless(String source) {
    String said = stopped("0;\n" + source);
    assertContains(said, "The loop at line 2 is endless");
    assertLacks(said, "--limit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (var i = 0; i < 1e6; i++);",
        "var i = 0; while (true) if (++i > 1e6) break",
        "var i = 0; out: while (true) for (;;) if (++i > 1e6) break out",
        "var i = 0; out: do while (true) if (++i > 1e6) continue out; while (false)",
        "var i = 0; (function () { while (true) if (++i > 1e6) return })()",
        "var i = 0; function f() { if (++i > 1e6) throw 1 } try { while (true) f() } catch (e) {}",
        "var i = 0; function f() { i++ } while (i < 1e6) f()",
        "var d = new Date(0); while (d < 1e9) d.setTime(+d + 1)",
        "var go = false; do { for (var i = 0; i < 1e6; i++); } while (go)"
      })
  void aLoopThatMayEndIsNot(String source) {
    String said = stopped(source);
    assertContains(said, "in the loop at line 1", "--limit work=N");
    assertLacks(said, "endless");
  }

  @Test
  void onlyTheLoopThatWasRunningIsBlamed() {
    assertLacks(stopped("function f() { for (;;); } Array(1e6).fill(0)"), "loop");
  }

  @Test
  void aFileAndAnyLimitGetTheSameAdvice() {
    assertContains(
        given("var s = 'x';\n\nwhile (true) s += s")
            .run("run", "--limit", "string-length=99", "-")
            .failure(3),
        "The loop at line 3 is endless");
  }

  private static String stopped(String source) {
    return esops("eval", "--limit", "work=2000", source).failure(3).replaceAll("\\s+", " ");
  }
}
