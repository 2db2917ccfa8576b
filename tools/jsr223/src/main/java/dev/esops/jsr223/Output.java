package dev.esops.jsr223;

import dev.esops.Arguments;
import dev.esops.ErrorType;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.internal.Internals;
import dev.esops.internal.Slots;
import dev.esops.interop.JavaCalls;
import dev.esops.web.Console;
import dev.esops.web.Web;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/** {@code print} and {@code console}, which write to the context of the call in hand. */
final class Output {
  static final Web GLOBALS =
      Web.consoleAndTimers(
          (ops, message) -> {
            ScriptContext context = contextOf(ops);
            Console.to(orNothing(context.getWriter()), orNothing(context.getErrorWriter()))
                .print(ops, message);
          });

  /** As a getter, it is trusted not to look at the bindings, which then need not be up to date. */
  static final JsFunction PRINT =
      Internals.ACCESS.getter("print", (ops, self, arguments) -> print(ops, arguments));

  private Output() {}

  /** Adds {@code print}, unless a prelude or the host's own globals have one. */
  static void addTo(JsObject global) {
    if (Slots.get(global, "print") == null) {
      Slots.add(global, "print", PropertyDescriptor.hidden(PRINT));
    }
  }

  private static JsValue print(Operations ops, Arguments arguments) {
    Writer writer = orNothing(contextOf(ops).getWriter());
    try {
      for (int i = 0; i < arguments.size(); i++) {
        String text = ops.toString(arguments.get(i));
        ops.budget().spend(text.length());
        writer.append(i == 0 ? "" : " ").append(text);
      }
      writer.append(System.lineSeparator()).flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return JsValue.UNDEFINED;
  }

  private static ScriptContext contextOf(Operations ops) {
    if (JavaCalls.sharing(ops) instanceof Session session) {
      return session.scopes().context();
    }
    throw ops.error(
        ErrorType.TYPE, "There is nowhere to write, as this was not called by the engine");
  }

  private static Writer orNothing(@Nullable Writer writer) {
    return writer != null ? writer : Writer.nullWriter();
  }
}
