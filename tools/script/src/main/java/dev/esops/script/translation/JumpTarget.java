package dev.esops.script.translation;

import dev.esops.script.eval.Jump;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A statement that {@code break} or {@code continue} can name, linked to those around it in the
 * same function.
 *
 * @param label null for a loop or {@code switch} as such
 * @param next null unless it is a loop, or a label of one
 */
record JumpTarget(
    @Nullable JumpTarget outer, @Nullable String label, Jump exit, @Nullable Jump next) {
  /** The innermost target with this label, or without one the innermost that needs none. */
  static @Nullable JumpTarget find(
      @Nullable JumpTarget innermost, @Nullable String label, boolean continues) {
    for (JumpTarget target = innermost; target != null; target = target.outer) {
      if (Objects.equals(target.label, label)
          && (label != null || !continues || target.next != null)) {
        return target;
      }
    }
    return null;
  }
}
