package dev.esops;

/**
 * Something that one edition has and another may lack: a {@link JsType}, an {@link Operation}, an
 * operator or a {@link dev.esops.spi.Feature}. Ask with {@link Edition#supports}.
 */
public interface Capability {
  /** How a message names this, such as {@code SameValueZero} or {@code the === operator}. */
  String description();
}
