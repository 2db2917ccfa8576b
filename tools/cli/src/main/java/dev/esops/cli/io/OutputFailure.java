package dev.esops.cli.io;

import java.io.IOException;
import java.util.Locale;

/** Output could not be written, so the command ends. */
public final class OutputFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A failure with this cause. */
  public OutputFailure(IOException cause) {
    super("cannot write the output: " + cause.getMessage(), cause);
  }

  /** Whether the reader has simply gone, as {@code head} does. Java tells this only in words. */
  public boolean isClosedPipe() {
    return String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
  }
}
