package dev.esops.internal.prelude;

/**
 * A part of a realm that a {@link Copier} can copy. Nothing else is ever shared with a copy, but
 * primitives: a prelude that leaves an instance of any other class is run again for each
 * evaluation. So is one that leaves a subclass which only inherits this method.
 */
public interface Copyable {
  /**
   * A new instance of the same class, or this one if it is immutable. The copier adds an object's
   * prototype and stored properties.
   *
   * <p>Many threads call this at once, so it must change nothing in the original. It takes each
   * part through {@link Copier#of}, and does so {@link Copier#later} for any that could lead back
   * here, which no part that existed before the original can.
   *
   * @throws NotCopyable if it is in a state that cannot be copied
   */
  Copyable copy(Copier copier);
}
