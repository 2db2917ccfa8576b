package dev.esops.cli;

import dev.esops.Edition;
import dev.esops.Limit;
import dev.esops.Outcome;
import dev.esops.Settings;
import dev.esops.cli.io.Streams;
import dev.esops.script.Script;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Work done only for the classes that it loads. */
final class Rehearsal {
  private static final String EXPRESSION =
      "var a = {b: [1.5, `2`]}; [] == ![] && a.b + {} < Math.max('1', 2) || x";

  private Rehearsal() {}

  /**
   * Under a raised limit on call depth the stack may really run out, and a class that is first
   * needed just then fails to initialise, for good. This takes the path of that error while there
   * is room.
   */
  static void runawayRecursion(Edition edition) {
    Edition shallow = edition.with(Settings.DEFAULT.withLimit(Limit.CALL_DEPTH, 2));
    Outcome.of(() -> Script.compile(shallow, "function f() { f() } f()").run(shallow));
  }

  /** Runs the short commands once each, for {@code esops-tune}. */
  static int run() {
    Streams.system();
    for (Edition edition : Edition.all()) {
      command("", "eval", "-e", edition.id(), "[] == ![]");
    }
    command("", "eval", EXPRESSION);
    command("", "eval", "1 +");
    command("", "explain", EXPRESSION);
    command("", "compare", "[] == ![]");
    command("", "table", "==", "0", "''");
    command("", "editions");
    command(
        "function f(x) { for (var i = 0; i < 2; i++) if (i) console.log(x); } f(1)", "run", "-");
    command("{\"id\":1,\"source\":\"1 + 1\",\"trace\":true}", "batch");
    return ExitCode.DONE;
  }

  private static void command(String input, String... arguments) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    new Cli(Streams.of(in, nowhere, nowhere, "", Map.of())).run(arguments);
  }
}
