package dev.esops.common.regexp;

import dev.esops.Capability;
import dev.esops.spi.Feature;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A pattern, or its flags, that the edition's grammar does not allow. */
public final class PatternException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final @Nullable Feature missing;
  private boolean fitsGrammar;

  PatternException(String cause) {
    super(cause, null, false, false);
    this.missing = null;
  }

  PatternException(String cause, Feature missing) {
    super(cause, null, false, false);
    this.missing = missing;
  }

  /** A fault in a pattern that fits the grammar, such as a range that runs backwards. */
  static PatternException ofMeaning(String cause) {
    PatternException fault = new PatternException(cause);
    fault.fitsGrammar = true;
    return fault;
  }

  /** Whether only the pattern's meaning is at fault, as far as it was read. */
  public boolean fitsGrammar() {
    return fitsGrammar;
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }

  /** What a later edition has that would allow this, if that is the cause. */
  public @Nullable Capability missing() {
    return missing;
  }
}
