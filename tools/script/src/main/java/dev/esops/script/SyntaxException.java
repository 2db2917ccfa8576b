package dev.esops.script;

import dev.esops.syntax.ParseException;
import java.util.Objects;

/** A script that its edition does not accept, as {@link Script#compile} reports it. */
public final class SyntaxException extends ParseException {
  private static final long serialVersionUID = 1;

  SyntaxException(ParseException error) {
    super(
        error.type().orElseThrow(),
        Objects.requireNonNull(error.getMessage()),
        error.source(),
        error.offset(),
        error.missing().orElse(null));
  }
}
