package dev.esops.cli.io;

import dev.esops.Edition;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.cli.format.Plain;
import dev.esops.spi.Budget;
import java.util.List;
import java.util.StringJoiner;

/** The {@code console} object, which is all that a script can reach outside itself. */
public final class Console {
  /** The global's name. */
  public static final JsString NAME = JsValue.of("console");

  private Console() {}

  /** A new realm of {@code edition} whose {@code console} writes to {@code streams}. */
  public static Operations newRealm(Edition edition, Streams streams) {
    JsFunction.Body out = (ops, self, arguments) -> print(ops, arguments, streams.out());
    JsFunction.Body err = (ops, self, arguments) -> print(ops, arguments, streams.err());
    Operations realm = edition.withNewRealm();
    install(realm, out, err);
    return realm;
  }

  /** Gives the realm a {@code console}, whose {@code warn} and {@code error} run {@code err}. */
  public static void install(Operations realm, JsFunction.Body out, JsFunction.Body err) {
    JsObject console =
        JsObject.builder()
            .mutable()
            .method("log", out)
            .method("info", out)
            .method("debug", out)
            .method("warn", err)
            .method("error", err)
            .build();
    realm.realm().globalObject().defineOwnProperty(realm, NAME, PropertyDescriptor.hidden(console));
  }

  /** A pipe gets a script's strings exactly; a terminal gets none that could steer it. */
  private static JsValue print(Operations ops, List<JsValue> arguments, Output output) {
    StringJoiner line = new StringJoiner(" ");
    for (JsValue argument : arguments) {
      String text = argument instanceof JsString string ? string.value() : argument.toString();
      ops.budget().checkStringLength((long) line.length() + text.length());
      ops.budget().spend(1 + text.length() / Budget.CHARACTERS_PER_WORK);
      line.add(text);
    }
    output.println(output.isTerminal() ? Plain.lines(line.toString()) : line.toString());
    return JsValue.UNDEFINED;
  }
}
