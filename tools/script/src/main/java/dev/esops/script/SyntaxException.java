package dev.esops.script;

import dev.esops.Capability;
import dev.esops.JsException;
import dev.esops.internal.Trail;
import dev.esops.script.syntax.ParseError;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Source text that the edition does not accept. Its type is SyntaxError, or ReferenceError where
 * the edition says so, as some do of {@code 1 = 2}. The message names the cause but not the place.
 */
public final class SyntaxException extends JsException {
  private static final long serialVersionUID = 1;

  private final String source;
  private final int offset;
  private final transient @Nullable Capability missing;

  SyntaxException(ParseError error, String source) {
    super(error.type, error.reason);
    this.source = source;
    this.offset = error.offset;
    this.missing = error.missing;
  }

  /** The whole text that was being compiled. */
  public String source() {
    return source;
  }

  /** The index in {@link #source} of the fault; its length, if the text ended too soon. */
  public int offset() {
    return offset;
  }

  /** The line of the fault, from 1. Lines end at LF, CR, CR LF, U+2028 and U+2029. */
  public int line() {
    return Trail.line(source, offset);
  }

  /** The column of the fault, from 1, in UTF-16 code units. */
  public int column() {
    return Trail.column(source, offset);
  }

  /** What the edition lacks that would have let this part of the text parse, if anything. */
  public Optional<Capability> missing() {
    return Optional.ofNullable(missing);
  }
}
