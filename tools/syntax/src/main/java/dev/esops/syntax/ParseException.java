package dev.esops.syntax;

import dev.esops.Capability;
import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.internal.Trail;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Source text that the edition does not accept. Its type is SyntaxError, or ReferenceError where
 * the edition says so, as some do of {@code 1 = 2}. The message names the cause but not the place.
 */
public class ParseException extends JsException {
  private static final long serialVersionUID = 1;

  private final String source;
  private final int offset;
  private final transient @Nullable Capability missing;

  /**
   * An error at this index of the source. {@code missing} is what the edition lacks that would have
   * let the text parse, or null.
   */
  public ParseException(
      ErrorType type, String message, String source, int offset, @Nullable Capability missing) {
    super(type, message);
    this.source = source;
    this.offset = offset;
    this.missing = missing;
  }

  /** The whole text that was being read. */
  public final String source() {
    return source;
  }

  /** The index in {@link #source} of the fault; its length, if the text ended too soon. */
  public final int offset() {
    return offset;
  }

  /** The line of the fault, from 1. Lines end at LF, CR, CR LF, U+2028 and U+2029. */
  public final int line() {
    return Trail.line(source, offset);
  }

  /** The column of the fault, from 1, in UTF-16 code units. */
  public final int column() {
    return Trail.column(source, offset);
  }

  /** What the edition lacks that would have let this part of the text parse, if anything. */
  public final Optional<Capability> missing() {
    return Optional.ofNullable(missing);
  }
}
