package dev.esops.internal;

/** A function whose calls are among an exception's frames. */
public interface Framed {
  /** Ends the frame of a call that the exception with this trail is leaving. */
  void endFrame(Trail trail);
}
