package dev.esops.internal.text;

import dev.esops.spi.Budget;

/**
 * Characters that are shared with other strings, and copied into a {@code String} only when one is
 * needed. Immutable to its readers, on any thread.
 */
public abstract sealed class Text permits Rope, Slice {
  /** Up to this length, copying characters is cheaper than sharing them. */
  public static final int COPY_LIMIT = 128;

  final int length;

  Text(int length) {
    this.length = length;
  }

  /** All of {@code characters}. */
  public static Text of(String characters) {
    return new Slice(characters);
  }

  /** The number of code units. */
  public final int length() {
    return length;
  }

  /** This text and then {@code tail}, in constant time. Neither may be empty. */
  public final Text concat(Text tail, Budget budget) {
    return Rope.of(this, tail, budget);
  }

  /** The characters, which are charged for and kept if they have to be copied. */
  public abstract String flatten();

  /** The characters, neither kept nor charged for, as when the evaluation is over. */
  public abstract String peek();

  /** The first {@code count} code units or all, cheaply, for a count up to {@link #COPY_LIMIT}. */
  public abstract String prefix(int count);

  /** The code unit at {@code index}. */
  public abstract char charAt(int index);

  /** A copy of a range, for the caller to charge. */
  public abstract String copy(int start, int end);

  /** A range that shares these characters. */
  public abstract Text slice(int start, int end, Budget budget);

  /** Where the characters lie, once they lie together. */
  abstract CharRange range();

  /** Charges for a flat copy. Reading a string never throws, so the next check notices. */
  final void chargeForCopy(String copy, Budget budget) {
    budget.chargeLater(
        length / Budget.BULK_CHARACTERS_PER_WORK, Budget.OBJECT_BYTES + 2L * length, copy);
  }
}
