package dev.esops.cli;

import static dev.esops.cli.Esops.assertContains;
import static dev.esops.cli.Esops.given;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class ReplTest {
  @Test
  void variablesAreKeptForEachEdition() {
    assertEquals(
        "undefined\n2\nUsing es3.\n\"undefined\"\nUsing es2026.\n1\n",
        given("let a = 1\na + 1\n:edition ES3\ntypeof a\n:edition 2026\n\na\n:quit\n9")
            .run("repl")
            .success());
  }

  @Test
  void unfinishedInputGoesOnOverLines() {
    assertEquals(
        "undefined\n3\n\"a\\nb\"\n4\n",
        given("function f(x) {\n  return x +\n 1\n}\nf(2)\n`a\nb`\n/* c\n*/ 4")
            .run("repl")
            .success());
  }

  @Test
  void explainSeesTheVariablesAndCompareEveryEdition() {
    assertContains(
        given("var a = '1'\n:explain a ==\n 1\n:compare +'0b1'\n:help").run("repl").success(),
        "\"1\" == 1",
        "≠ es2015–es2026",
        ":edition [ID]");
  }

  @Test
  void aCommandOfAnotherPromptGetsAPointer() {
    Esops.Run run =
        given("help\nexit\n.exit\nquit()\nexplain 1 + 1\nvar help = 1\nhelp").run("repl");
    assertEquals(
        "For help, type :help.\n"
            + "To leave, type :quit or press Ctrl-D.\n".repeat(3)
            + "Commands start with a colon: type :explain.\n",
        run.err());
    assertEquals("undefined\n1\n", run.out());
  }

  @Test
  void errorsDoNotEndTheSession() {
    Esops.Run run =
        given("null.x\n1 + )\n'open\n:what\n:edition es4\n:explain\nfor (;;);\n5\n(")
            .run("repl", "--limit", "work=1000");
    assertEquals(List.of(0, "5\n"), List.of(run.code(), run.out()));
    assertContains(
        run.err(),
        "TypeError",
        "1 + )",
        "no command :what",
        "no edition \"es4\"",
        "Put an expression",
        "Limit",
        "    (\n");
  }
}
