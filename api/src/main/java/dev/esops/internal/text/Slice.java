package dev.esops.internal.text;

import dev.esops.spi.Budget;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A range of a {@code String}, which keeps repeated {@code s = s.slice(1)} linear. */
final class Slice extends Text {
  /** Holding it keeps all of it counted. */
  private final String base;

  private final int offset;

  /** Who pays for a flat copy; null if this is all of the base, and needs none. */
  private final @Nullable Budget budget;

  // Threads that race to flatten compute equal strings.
  private @Nullable String flat;

  Slice(String base) {
    super(base.length());
    this.base = base;
    this.offset = 0;
    this.budget = null;
  }

  private Slice(Slice whole, int start, int end, Budget budget) {
    super(end - start);
    this.base = whole.base;
    this.offset = whole.offset + start;
    this.budget = budget;
  }

  @Override
  public String flatten() {
    if (budget == null) {
      return base;
    }
    String known = flat;
    if (known == null) {
      known = copy(0, length);
      chargeForCopy(known, budget);
      flat = known;
    }
    return known;
  }

  @Override
  public String peek() {
    String known = flat;
    return known != null ? known : copy(0, length);
  }

  @Override
  public String prefix(int count) {
    return copy(0, Math.min(count, length));
  }

  @Override
  public char charAt(int index) {
    return base.charAt(offset + Objects.checkIndex(index, length));
  }

  @Override
  public String copy(int start, int end) {
    return base.substring(offset + start, offset + end);
  }

  @Override
  public Text slice(int start, int end, Budget budget) {
    Slice slice = new Slice(this, start, end, budget);
    budget.allocate(2 * Budget.OBJECT_BYTES, slice);
    return slice;
  }

  @Override
  CharRange range() {
    return new CharRange(base, offset, offset + length);
  }

  void copyTo(char[] characters, int at) {
    base.getChars(offset, offset + length, characters, at);
  }
}
