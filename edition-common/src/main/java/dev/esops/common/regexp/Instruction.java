package dev.esops.common.regexp;

/** One step of a program. Only the compiler sets the fields, and each {@link Op} says which. */
final class Instruction {
  enum Op {
    /** Consumes the code unit {@code min}. */
    UNIT,
    /** Consumes a code unit in {@code set}. */
    UNIT_IN_SET,
    /** Consumes a character in {@code set}, perhaps {@code byCodePoint} or {@code backward}. */
    CHARACTER,
    /**
     * Consumes from {@code min} to {@code max} characters in {@code set}, as many as it can. Unless
     * it is {@code possessive}, it leaves {@code other} to give some back.
     */
    RUN,
    /** Shortens a run to the next place where {@code next} could match. */
    GIVE_BACK,
    /** Tries {@code next}, and then {@code other}. */
    CHOICE,
    /** Stores the position in {@code register}. */
    SAVE,
    /** Unsets the registers from {@code min} to {@code max}. */
    CLEAR,
    /** Sets the count in {@code register} to zero. */
    START_COUNT,
    /** Adds one to the count in {@code register}. */
    COUNT,
    /** Goes to {@code next} if the count in {@code register} is below {@code min}, else other. */
    IF_FEWER,
    /** Fails if the position is the one in {@code register}. */
    PROGRESS,
    /** Holds at the start of the subject, or after one of {@code set}. */
    START,
    /** Holds at the end of the subject, or before one of {@code set}. */
    END,
    /** Holds where just one neighbour is in {@code set}, or the reverse if {@code negated}. */
    BOUNDARY,
    /**
     * Consumes the text of whichever of {@code groups} has matched, compared by {@code folding}.
     */
    BACKREFERENCE,
    /**
     * Tries a lookaround's body, or else {@code other}. {@code register} has the stack's height.
     */
    LOOK,
    /** Ends the body of a lookaround, which may be {@code negated}. */
    LOOK_END,
    FAIL,
    MATCH
  }

  private static final int[] NO_GROUPS = {};
  private static final boolean[] NO_TABLE = {};

  final Op op;

  /** The index in the program, which is what the backtrack stack holds. */
  final int id;

  Instruction next = this;
  Instruction other = this;
  Outlook outlook = Outlook.NONE;
  CharSet set = CharSet.NONE;
  CaseFolding folding = CaseFolding.EXACT;
  int[] groups = NO_GROUPS;

  /** For a run, the ASCII part of {@code set}. */
  boolean[] ascii = NO_TABLE;

  int register;
  int min;
  int max;
  boolean backward;
  boolean byCodePoint;
  boolean negated;
  boolean possessive;

  Instruction(Op op, int id) {
    this.op = op;
    this.id = id;
  }
}
