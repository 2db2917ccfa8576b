package dev.esops.script.lowering;

import dev.esops.script.eval.Completion;
import dev.esops.script.ir.Label;
import dev.esops.script.runtime.Absent;
import dev.esops.spi.Feature;

/**
 * Keeps a script's {@link Completion} value in a register. Where nothing can see the value, as in a
 * function, all of this adds no instruction.
 */
final class Completions {
  private static final int NONE = -1;

  private final Lowering to;
  private int register = NONE;
  private boolean defaultsToUndefined;

  /** Whether having no value can be told from undefined. The register then holds {@link Absent}. */
  private boolean mayBeEmpty;

  Completions(Lowering to) {
    this.to = to;
  }

  void start() {
    register = to.code.register();
    defaultsToUndefined = to.has(Feature.UNDEFINED_COMPLETIONS);
    mayBeEmpty = !defaultsToUndefined || to.has(Feature.JUMPS_KEEP_COMPLETION);
    to.code.move(register, mayBeEmpty ? to.code.constant(Absent.VALUE) : to.undefined);
  }

  int result() {
    fill(to.undefined);
    return register;
  }

  boolean mayBeEmpty() {
    return mayBeEmpty;
  }

  boolean defaultsToUndefined() {
    return defaultsToUndefined;
  }

  void set(int value) {
    if (register != NONE) {
      to.code.move(register, value);
    }
  }

  /** Starts a compound statement. */
  void open() {
    if (defaultsToUndefined) {
      set(to.undefined);
    }
  }

  /** An operand with the present value. */
  int save() {
    return register == NONE ? to.undefined : to.code.copy(register);
  }

  /** The same, for {@link #fill} or {@link #restart}. */
  int saveIfNeeded() {
    return mayBeEmpty ? save() : to.undefined;
  }

  /** Starts a part of a {@code try}, from the value before that. */
  void restart(int before) {
    set(defaultsToUndefined ? to.undefined : before);
  }

  void empty() {
    if (mayBeEmpty) {
      set(to.code.constant(Absent.VALUE));
    }
  }

  /** Takes this value, if there is none. */
  void fill(int value) {
    if (mayBeEmpty) {
      int mark = to.code.mark();
      Label kept = new Label();
      to.code.jumpIf(to.code.test(Absent::is, register), false, kept);
      set(value);
      to.code.bind(kept);
      to.code.release(mark);
    }
  }
}
