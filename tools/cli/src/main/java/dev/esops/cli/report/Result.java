package dev.esops.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.esops.EsopsException;
import dev.esops.JsBigInt;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Outcome;
import dev.esops.ScriptFrame;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/**
 * An outcome as the batch protocol spells it.
 *
 * @param failed whether it is an error
 * @param kind the value's type, or the error's name
 * @param text the value, or the error's message
 * @param frames where the error was, innermost first
 */
public record Result(boolean failed, String kind, String text, List<ScriptFrame> frames) {
  /** The result for an outcome. */
  public static Result of(Outcome<JsValue> outcome) {
    EsopsException failure = outcome.failure().orElse(null);
    if (failure != null) {
      return new Result(true, failure.name(), failure.getMessage(), failure.frames());
    }
    JsValue value = outcome.get();
    return new Result(false, value.type().name().toLowerCase(Locale.ROOT), text(value), List.of());
  }

  /** An error with this name. */
  public static Result error(String name, String message) {
    return new Result(true, name, message, List.of());
  }

  /** Writes {@code type} and {@code value}, or {@code error} and {@code message}. */
  public void writeFields(JsonGenerator json) throws IOException {
    json.writeStringField(failed ? "error" : "type", kind);
    json.writeStringField(failed ? "message" : "value", text);
  }

  private static String text(JsValue value) {
    if (value instanceof JsString string) {
      return string.value();
    }
    return value instanceof JsBigInt big ? big.value().toString() : value.toString();
  }
}
