package dev.esops.spi;

import dev.esops.JsBigInt;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Settings;

/**
 * What one evaluation has used of its {@link Limit}s. Code that loops or allocates in proportion to
 * a script's values reports here first, and gets a {@link LimitException} past the limit.
 */
public final class Budget {
  /** The estimated size of a small object. */
  public static final int OBJECT_BYTES = 48;

  /** The estimated size of a property. */
  public static final int PROPERTY_BYTES = 112;

  /** How many characters can be copied or compared for one unit of work. */
  public static final int CHARACTERS_PER_WORK = 32;

  /** How many characters can be read as a number for one unit of work. */
  public static final int DIGITS_PER_WORK = 4;

  private static final long WORK_BETWEEN_CHECKS = 4096;

  /** Evaluations less deep than this, which is nearly all of them, never look at the stack. */
  private static final int CALLS_BETWEEN_PROBES = 24;

  private static final int WORK_OF_PROBING = 100;
  private static final int WORK_OF_OVERFLOW = 100_000;
  private static final int WORK_OF_CALLING = 7;

  private final Settings settings;
  private long work;
  private long nextCheck;
  private long bytes;
  private int depth;
  private int nextProbe = CALLS_BETWEEN_PROBES;

  /** A budget with nothing used. */
  public Budget(Settings settings) {
    this.settings = settings;
    this.nextCheck = Math.min(WORK_BETWEEN_CHECKS, settings.maximum(Limit.WORK));
  }

  /** Uses units of work, and now and then notices an interrupt. */
  public void spend(long units) {
    work += units;
    if (work > nextCheck) {
      checkWork();
    }
  }

  /** Pays for comparing or hashing {@code value}, which takes time if it is a string or BigInt. */
  public void spendOnReading(JsValue value) {
    if (value instanceof JsString string) {
      spend(string.length() / CHARACTERS_PER_WORK);
    } else if (value instanceof JsBigInt big) {
      spend(big.value().bitLength() / (CHARACTERS_PER_WORK * Byte.SIZE));
    }
  }

  /** Uses an estimated number of bytes. Call it before allocating them. */
  public void allocate(long size) {
    bytes += size;
    check(Limit.ALLOCATION, bytes);
  }

  /** Accounts for a string of this length that is about to be built. */
  public void allocateString(long length) {
    checkStringLength(length);
    allocate(OBJECT_BYTES + 2 * length);
    spend(length / CHARACTERS_PER_WORK);
  }

  /** Accounts for a BigInt of up to this many bits that is about to be computed. */
  public void allocateBigInt(long bits) {
    check(Limit.BIGINT_BITS, bits);
    allocate(OBJECT_BYTES + bits / Byte.SIZE);
    spend(bits / Long.SIZE);
  }

  /** Refuses a string of this length, without counting it as allocated. */
  public void checkStringLength(long length) {
    long maximum = Math.min(settings.maximum(Limit.STRING_LENGTH), Integer.MAX_VALUE / 2);
    if (length > maximum) {
      throw new LimitException(Limit.STRING_LENGTH, maximum);
    }
  }

  /** Refuses an {@code amount} above the maximum of {@code limit}. */
  public void check(Limit limit, long amount) {
    if (amount > settings.maximum(limit)) {
      throw new LimitException(limit, settings.maximum(limit));
    }
  }

  /** Records a cost where throwing is not safe. The next check notices it. */
  public void chargeLater(long units, long size) {
    work += units;
    bytes += size;
  }

  /**
   * Starts a call, to be ended by {@link #leave}. False, with nothing started, if it would be too
   * deep for the limit or for the thread's stack.
   */
  public boolean enter() {
    spend(WORK_OF_CALLING);
    if (depth >= settings.maximum(Limit.CALL_DEPTH) || (depth >= nextProbe && !hasStackLeft())) {
      return false;
    }
    depth++;
    return true;
  }

  /** Ends a call. */
  public void leave() {
    depth--;
  }

  private boolean hasStackLeft() {
    boolean left = StackRoom.isLeft();
    spend(left ? WORK_OF_PROBING : WORK_OF_OVERFLOW);
    nextProbe += left ? CALLS_BETWEEN_PROBES : 0;
    return left;
  }

  private void checkWork() {
    check(Limit.WORK, work);
    check(Limit.ALLOCATION, bytes);
    if (Thread.currentThread().isInterrupted()) {
      throw LimitException.interrupted();
    }
    nextCheck = Math.min(work + WORK_BETWEEN_CHECKS, settings.maximum(Limit.WORK));
  }
}
