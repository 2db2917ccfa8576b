package dev.esops.cli;

import dev.esops.Edition;
import dev.esops.cli.io.Streams;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/**
 * Runs the short commands once each, so that {@code esops-tune} sees the classes that they load.
 */
final class Rehearsal {
  private static final String EXPRESSION =
      "var a = {b: [1.5, `2`]}; [] == ![] && a.b + {} < Math.max('1', 2) || x";

  private Rehearsal() {}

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
