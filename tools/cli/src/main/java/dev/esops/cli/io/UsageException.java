package dev.esops.cli.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Bad usage or unreadable input. The message is for the user, and names the cause. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** An exception with this message. */
  public UsageException(String message) {
    super(message);
  }

  /** An exception with this message, caused by another. */
  public UsageException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The exception for an input that could not be read. */
  public static UsageException unreadable(String name, IOException cause) {
    return new UsageException("cannot read " + name + ": " + reason(cause), cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        cause instanceof FileSystemException file ? file.getReason() : cause.getMessage());
  }
}
