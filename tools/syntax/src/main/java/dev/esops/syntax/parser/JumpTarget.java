package dev.esops.syntax.parser;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A statement that {@code break} or {@code continue} can name, linked to those around it in the
 * same function.
 *
 * @param label null for a loop or {@code switch} as such
 * @param isLoop whether it is a loop, or a label of one
 */
record JumpTarget(@Nullable JumpTarget outer, @Nullable String label, boolean isLoop) {
  /** Whether there is a target with this label, or without one a target that needs none. */
  static boolean exists(@Nullable JumpTarget innermost, @Nullable String label, boolean continues) {
    for (JumpTarget target = innermost; target != null; target = target.outer) {
      if (Objects.equals(target.label, label) && (target.isLoop || !continues)) {
        return true;
      }
    }
    return false;
  }
}
