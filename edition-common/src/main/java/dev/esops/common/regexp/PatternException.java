package dev.esops.common.regexp;

import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.spi.Feature;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A pattern, or its flags, that the edition's grammar does not allow. */
public final class PatternException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final @Nullable Feature missing;

  PatternException(String cause) {
    super(cause, null, false, false);
    this.missing = null;
  }

  PatternException(String cause, Edition edition, Feature missing) {
    super(
        cause
            + " in "
            + edition.id()
            + "; "
            + missing.introducedBy().orElseThrow()
            + " added "
            + missing.description(),
        null,
        false,
        false);
    this.missing = missing;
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
