package dev.esops.jsr223;

import dev.esops.EsopsException;
import dev.esops.ScriptFrame;
import dev.esops.script.SyntaxException;
import java.io.UncheckedIOException;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** Turns what ends an evaluation into what {@code javax.script} promises. */
final class Failures {
  private Failures() {}

  /**
   * For a failure of a script, or of reading its data or settings.
   *
   * @throws RuntimeException any other, which is the host's own
   */
  static ScriptException of(RuntimeException failure, @Nullable String scriptName) {
    if (failure instanceof SyntaxException syntax) {
      return at(syntax, scriptName, syntax.line(), syntax.column());
    }
    if (failure instanceof EsopsException own) {
      ScriptFrame place = own.frames().isEmpty() ? null : own.frames().get(0);
      return place == null
          ? at(own, scriptName, -1, -1)
          : at(own, place.script(), place.line(), place.column());
    }
    if (failure instanceof IllegalArgumentException || failure instanceof UncheckedIOException) {
      return new ScriptException(failure);
    }
    throw failure;
  }

  private static ScriptException at(
      EsopsException cause, @Nullable String name, int line, int column) {
    ScriptException failure = new ScriptException(cause.summary(), name, line, column);
    failure.initCause(cause);
    return failure;
  }
}
