package dev.esops.internal;

import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import java.util.Optional;
import java.util.function.Function;

/**
 * The work of evaluating source text, which can tell a fault in the text from any other failure.
 */
public interface SourceConstant extends Function<Operations, JsValue> {
  /** The error, if the edition's grammar refuses the text. */
  Optional<JsException> syntaxError(Edition edition);
}
