package dev.esops.script.syntax;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.ErrorType;
import dev.esops.JsType;
import dev.esops.spi.Feature;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An early error. Whoever asked for the parse turns it into the exception that its caller sees. */
public final class ParseError extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final ErrorType type;
  public final String reason;
  public final int offset;
  public final transient @Nullable Capability missing;

  ParseError(String reason, int offset) {
    this(ErrorType.SYNTAX, reason, offset, null);
  }

  ParseError(ErrorType type, String reason, int offset, @Nullable Capability missing) {
    super(reason, null, false, false);
    this.type = type;
    this.reason = reason;
    this.offset = offset;
    this.missing = missing;
  }

  /** The error for {@code what}, which needs a capability that the edition lacks. */
  static ParseError lacking(Edition edition, Capability capability, String what, int offset) {
    String added =
        introducedBy(capability).map(standard -> "; " + standard + " added it").orElse("");
    return new ParseError(
        ErrorType.SYNTAX, what + " is not in " + edition.id() + added, offset, capability);
  }

  private static Optional<String> introducedBy(Capability capability) {
    if (capability instanceof Feature feature) {
      return feature.introducedBy();
    }
    if (capability instanceof BinaryOp op) {
      return switch (op) {
        case STRICT_EQUAL, STRICT_NOT_EQUAL, INSTANCEOF, IN -> Optional.of("ES3");
        case EXPONENTIATE -> Optional.of("ES2016");
        case COALESCE -> Optional.of("ES2020");
        default -> Optional.empty();
      };
    }
    return JsType.BIGINT.equals(capability) ? Optional.of("ES2020") : Optional.empty();
  }
}
