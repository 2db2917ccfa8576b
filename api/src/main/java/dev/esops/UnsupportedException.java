package dev.esops;

/**
 * Something was asked that the edition does not define, or that this library leaves out. The
 * message names it. {@link Edition#supports} tells beforehand what an edition defines.
 */
public final class UnsupportedException extends EsopsException {
  private static final long serialVersionUID = 1;

  /** An exception whose {@code message} names what is missing. */
  public UnsupportedException(String message) {
    super(message, true);
  }

  /** The exception for something that the edition with this id does not define. */
  public static UnsupportedException lacking(String editionId, Capability capability) {
    return new UnsupportedException(editionId + " does not have " + capability.description());
  }

  @Override
  public String name() {
    return "Unsupported";
  }
}
