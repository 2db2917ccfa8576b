package dev.esops.script.ir;

import dev.esops.EsopsException;
import dev.esops.JsException;
import dev.esops.internal.Trail;
import dev.esops.script.runtime.Call;
import dev.esops.trace.Span;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One step of a {@link Routine}: {@code target = action(operands)}, or a transfer of control. An
 * operand is a register, or if negative the complement of a constant's index.
 */
public final class Instruction {
  public static final int NO_TARGET = -1;

  // Learning is slow, so only a sample of runs does it. Code that stays interpreted stops at last.
  private static final int RUNS_PER_SAMPLE = 13;
  private static final int LAST_LEARNING = 12 * Tier.HOT;

  /** The few forms that the interpreter and the compiler must know. */
  public enum Kind {
    MOVE,
    APPLY1,
    APPLY2,
    APPLY3,
    TEST1,
    TEST2,
    /** The operands, as a {@code JsValue[]}. */
    GATHER,
    /** The operands, as an object's slots. */
    GATHER_SLOTS,
    /** A {@link Call} on a function, a value for {@code this}, and the rest as arguments. */
    CALL,
    /** The same, whose third and last operand is the array of arguments. */
    CALL_WITH_ARRAY,
    /** Pays {@link #work} for the instructions that follow. */
    CHARGE,
    /** Stops the script if it is past a limit. Every turn of a loop or recursion meets one. */
    CHECK,
    /** The start of each turn of a loop, which ends before the label. */
    LOOP,
    /** Leaves the frame with the operand. It goes on with a value, or for a return at the label. */
    SUSPEND,
    /** Where a frame that can pause starts or goes on, and compiled code may take it over. */
    RESUME,
    JUMP,
    /** Jumps if the operand is truthy. */
    JUMP_IF,
    JUMP_UNLESS,
    /** Jumps to the label that an {@link Action.Selector} picks. */
    SWITCH,
    RETURN,
    /** Throws the operand, a {@link JsException}. */
    THROW;

    public boolean fallsThrough() {
      return this != JUMP && this != SWITCH && this != RETURN && this != THROW;
    }
  }

  public final Kind kind;
  public final int[] operands;
  public final List<Label> labels;

  /** Where a failure here is said to be; null to leave that to the enclosing call. */
  public final @Nullable Span place;

  /** Where a script's exception goes from here; null if it leaves the routine. */
  public final @Nullable Label handler;

  /** An {@link Action}, the {@link Tier} of a loop or a resumption, or why it pauses. */
  final @Nullable Object payload;

  // These two are settled as the routine is built.
  int target;
  int work;

  /** {@link Feedback}. Threads that race may lose a bit, which is then seen again. */
  byte seen;

  /** How often it has run, if its action is {@link Cached}, until the interpreter stops looking. */
  private int runs;

  private @Nullable InlineCache cache;

  Instruction(
      Kind kind,
      @Nullable Object payload,
      int[] operands,
      List<Label> labels,
      @Nullable Span place,
      @Nullable Label handler) {
    this.kind = kind;
    this.payload = payload;
    this.operands = operands;
    this.labels = labels;
    this.place = place;
    this.handler = handler;
    this.target = NO_TARGET;
    this.runs = payload instanceof Cached ? 0 : LAST_LEARNING;
  }

  public int target() {
    return target;
  }

  public int work() {
    return work;
  }

  public int feedback() {
    return seen;
  }

  /** Its action, as the type that its kind implies. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public <T> T payload() {
    return (T) Objects.requireNonNull(payload);
  }

  /** Where it jumps to, if it has one label. */
  public int destination() {
    return labels.get(0).position;
  }

  public boolean isCached() {
    return payload instanceof Cached;
  }

  /** That of its action, which must be {@link Cached}. */
  public InlineCache cache() {
    InlineCache known = cache;
    if (known == null) {
      known = new InlineCache(payload());
      cache = known;
    }
    return known;
  }

  /** Counts a run, and says whether its cache is to learn from this one. */
  boolean learns() {
    return runs < LAST_LEARNING && ++runs % RUNS_PER_SAMPLE == 0;
  }

  /** Adds a result to the feedback. */
  public void observe(Object result) {
    int kinds = seen | Feedback.of(result);
    if (kinds != seen) {
      seen = (byte) kinds;
    }
  }

  /** Adds two operands to the feedback. */
  void observe(Object first, Object second) {
    if ((seen & Feedback.COMPLEX_OPERAND) == 0
        && !(Feedback.isSimple(first) && Feedback.isSimple(second))) {
      seen |= Feedback.COMPLEX_OPERAND;
    }
  }

  /** Notes its place in a failure that it has caused, and gives what to throw. */
  public EsopsException failed(EsopsException failure) {
    return place == null ? failure : Trail.at(failure, place);
  }
}
