package dev.esops.spi;

import dev.esops.JsBigInt;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Settings;
import dev.esops.internal.Bridges;
import dev.esops.internal.Internals;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.limits.CallFailures;
import dev.esops.internal.limits.DeepCalls;
import dev.esops.internal.limits.Garbage;
import dev.esops.internal.limits.StackRoom;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What one evaluation has used of its {@link Limit}s. Code that loops or allocates in proportion to
 * a script's values reports here first, and gets a {@link LimitException} past the limit.
 */
public final class Budget {
  /** The estimated size of a small object. */
  public static final int OBJECT_BYTES = 48;

  /** The estimated size of a property. */
  public static final int PROPERTY_BYTES = 112;

  /** How many characters can be looked at one by one for one unit of work. */
  public static final int CHARACTERS_PER_WORK = 32;

  /** How many characters can be copied or compared in bulk for one unit of work. */
  public static final int BULK_CHARACTERS_PER_WORK = 128;

  /** How many characters can be read as a number for one unit of work. */
  public static final int DIGITS_PER_WORK = 4;

  private static final long WORK_BETWEEN_CHECKS = 4096;
  private static final int WORK_OF_CALLING = 2;

  /** What clearing and collecting memory costs, once an evaluation uses more than a little. */
  private static final int BYTES_PER_WORK = 128;

  private static final int MAX_STRING_LENGTH = Integer.MAX_VALUE / 2;

  static {
    Bridges.register(SpiInternals.class, new SpiAccess());
  }

  private final Settings settings;
  private final int maxStringLength;
  private final boolean hasDeadline;

  /** When the evaluation began, by {@link System#nanoTime}, if it has a deadline. */
  private long began;

  /** The work that may be used before the next check, and the total at which that is due. */
  private long fuel;

  private long nextCheck;
  private long bytes;
  private long nextTally;

  /** The calls in progress, each weighed by the stack that it may take. */
  private int load;

  /** How much of the load is beyond one for each call. */
  private int surplus;

  /** Under this load, a call is within the limit on depth and is taken to fit the stack. */
  private int uncheckedLoad;

  volatile boolean cancelled;

  // For stack traces: the evaluator's record of the innermost call, and whether any may have none.
  @Nullable Object innermost;
  boolean ranCompiled;

  private boolean largeFrames;
  private @Nullable DeepCalls deepCalls;
  private @Nullable Garbage garbage;

  /** A budget with nothing used. */
  public Budget(Settings settings) {
    this.settings = settings;
    this.maxStringLength = (int) Math.min(MAX_STRING_LENGTH, settings.maximum(Limit.STRING_LENGTH));
    this.hasDeadline = settings.deadline().isPresent();
    start();
  }

  /** Makes it as new, for the next evaluation in a realm that has kept it. */
  void renew() {
    bytes = 0;
    load = 0;
    surplus = 0;
    innermost = null;
    ranCompiled = false;
    largeFrames = false;
    deepCalls = null;
    garbage = null;
    start();
  }

  private void start() {
    began = hasDeadline ? System.nanoTime() : 0;
    nextCheck = Math.min(WORK_BETWEEN_CHECKS, settings.maximum(Limit.WORK));
    fuel = nextCheck;
    nextTally = Math.min(Garbage.UNWATCHED_BYTES, settings.maximum(Limit.ALLOCATION));
    uncheckedLoad = (int) Math.min(StackRoom.LOAD, settings.maximum(Limit.CALL_DEPTH));
  }

  /**
   * Counts units of work against the limit. Every so often it also checks for an interrupt and the
   * deadline.
   */
  public void spend(long units) {
    fuel -= units;
    if (fuel < 0) {
      checkWork();
    }
  }

  /** The units of work used so far. */
  public long work() {
    return nextCheck - fuel;
  }

  /** Pays for comparing or hashing {@code value}, which takes time if it is a string or BigInt. */
  public void spendOnReading(JsValue value) {
    if (value instanceof JsString string) {
      spend(string.length() / BULK_CHARACTERS_PER_WORK);
    } else if (value instanceof JsBigInt big) {
      spend(big.value().bitLength() / (CHARACTERS_PER_WORK * Byte.SIZE));
    }
  }

  /**
   * Counts an estimated number of bytes until the evaluation ends. Call it before allocating them.
   */
  public void allocate(long size) {
    bytes += size;
    if (bytes > nextTally) {
      tally(size, null);
    }
  }

  /**
   * Counts an estimated number of bytes until {@code owner} is seen to be collected. The owner must
   * be reachable for as long as the memory is. Before building something big, call {@link
   * #checkRoom}.
   */
  public void allocate(long size, Object owner) {
    bytes += size;
    if (bytes > nextTally) {
      tally(size, owner);
    }
  }

  /** Throws if this many bytes could not be allocated now. It does not count them. */
  public void checkRoom(long size) {
    if (size > nextTally - bytes) {
      checkBytes(bytes + Math.min(size, Long.MAX_VALUE - bytes), size);
    }
  }

  /** Counts a string of this length, which is about to be built, until the evaluation ends. */
  public void allocateString(long length) {
    checkStringLength(length);
    allocate(OBJECT_BYTES + 2 * length);
    spend(length / CHARACTERS_PER_WORK);
  }

  /**
   * Accounts for a string that was just built, and returns it. The owner is its Java {@code
   * String}, which may outlive it as a property's name or in a result.
   */
  public JsString allocateString(JsString string) {
    int length = string.length();
    checkStringLength(length);
    allocate(OBJECT_BYTES + 2L * length, string.value());
    spend(length / BULK_CHARACTERS_PER_WORK);
    return string;
  }

  /** Accounts for a BigInt of up to this many bits that is about to be computed. */
  public void allocateBigInt(long bits) {
    check(Limit.BIGINT_BITS, bits);
    allocate(OBJECT_BYTES + bits / Byte.SIZE);
    spend(bits / Long.SIZE);
  }

  /** Throws if a string of this length would be too long. It does not count it as allocated. */
  public void checkStringLength(long length) {
    if (length > maxStringLength) {
      throw new LimitException(Limit.STRING_LENGTH, maxStringLength);
    }
  }

  /** Throws if {@code amount} is above the maximum of {@code limit}. */
  public void check(Limit limit, long amount) {
    if (amount > settings.maximum(limit)) {
      throw new LimitException(limit, settings.maximum(limit));
    }
  }

  /**
   * Throws if the deadline has passed. Call it after anything that takes time but counts no work.
   */
  public void checkDeadline() {
    if (nanosLeft() < 0) {
      throw Internals.ACCESS.pastDeadline(settings.deadline().orElseThrow());
    }
  }

  long nanosLeft() {
    Duration deadline = settings.deadline().orElse(null);
    return deadline == null
        ? Long.MAX_VALUE
        : TimeUnit.NANOSECONDS.convert(deadline) - (System.nanoTime() - began);
  }

  /** Records a cost where throwing is not safe. The next check notices it. */
  public void chargeLater(long units, long size) {
    fuel -= units;
    bytes += size;
  }

  /** As {@link #chargeLater(long, long)}, for bytes that go when {@code owner} is collected. */
  public void chargeLater(long units, long size, Object owner) {
    chargeLater(units, size);
    if (bytes > nextTally && bytes > Garbage.UNWATCHED_BYTES) {
      watch(size, owner);
    }
  }

  /**
   * Starts one level of a recursion on the stack, which {@link #leave} ends. It returns false, and
   * starts nothing, if that would be too deep for the limit or for the stack.
   */
  public boolean enterInPlace() {
    spend(WORK_OF_CALLING);
    return deepen();
  }

  /** The same, for code that notices by itself when the work has run out. */
  boolean enterUnchecked() {
    owe(WORK_OF_CALLING);
    return deepen();
  }

  private boolean deepen() {
    if (!hasRoomyStack() && (isAtDepthLimit() || !hasReserve())) {
      return false;
    }
    load += StackRoom.WEIGHT;
    surplus += StackRoom.WEIGHT - 1;
    return true;
  }

  /** Ends a level of recursion. */
  public void leave() {
    load -= StackRoom.WEIGHT - 1;
    surplus -= StackRoom.WEIGHT - 1;
    leaveLightly();
  }

  void enterLightly() {
    owe(WORK_OF_CALLING);
    load++;
  }

  void leaveLightly() {
    load--;
    if (deepCalls != null) {
      deepCalls.returnedTo(load);
    }
  }

  boolean isCheckDue() {
    return fuel < 0;
  }

  void owe(int units) {
    fuel -= units;
  }

  int depth() {
    return load - surplus;
  }

  boolean hasRoomyStack() {
    return load < uncheckedLoad || mayGoDeeper();
  }

  void expectLargeFrames() {
    largeFrames = true;
    uncheckedLoad = Math.min(uncheckedLoad, StackRoom.LOAD_IF_LARGE);
  }

  private boolean isAtDepthLimit() {
    return depth() >= settings.maximum(Limit.CALL_DEPTH);
  }

  private boolean hasReserve() {
    boolean left = deepCalls().hasReserve(load);
    spend(left ? 0 : CallFailures.WORK_OF_OVERFLOW);
    return left;
  }

  private boolean mayGoDeeper() {
    if (isAtDepthLimit()) {
      return false;
    }
    if (deepCalls == null
        && !largeFrames
        && load < StackRoom.LOAD_IF_AMPLE
        && StackRoom.isAmple()) {
      uncheckedLoad = (int) Math.min(StackRoom.LOAD_IF_AMPLE, settings.maximum(Limit.CALL_DEPTH));
      return true;
    }
    if (deepCalls == null && (largeFrames || load >= StackRoom.LOAD_IF_AMPLE)) {
      StackRoom.noteDeepUse();
    }
    return deepCalls().isRoomy(load, largeFrames ? StackRoom.LOAD_IF_LARGE : StackRoom.LOAD);
  }

  private DeepCalls deepCalls() {
    if (deepCalls == null) {
      deepCalls = new DeepCalls();
    }
    return deepCalls;
  }

  private void tally(long size, @Nullable Object owner) {
    checkBytes(bytes, size);
    Garbage watcher = watch(size, owner);
    nextTally = watcher.nextPoint();
    spend(watcher.takeUnpaid(bytes) / BYTES_PER_WORK);
  }

  private Garbage watch(long size, @Nullable Object owner) {
    long padding = Garbage.padding(size);
    bytes += padding;
    Garbage watcher = garbage();
    watcher.watch(bytes, size + padding, owner);
    return watcher;
  }

  private void checkBytes(long total, long size) {
    long maximum = settings.maximum(Limit.ALLOCATION);
    if (maximum <= Garbage.UNWATCHED_BYTES ? total > maximum : !hasRoom(total, size)) {
      throw new LimitException(Limit.ALLOCATION, maximum);
    }
  }

  private boolean hasRoom(long total, long size) {
    Garbage watcher = garbage();
    if (watcher.allows(total, size)) {
      return true;
    }
    if (!watcher.mayCollect(total)) {
      return false;
    }
    // Not spend, which would come back here to check the bytes.
    chargeLater(watcher.workOfCollecting(), 0);
    check(Limit.WORK, work());
    watcher.collect(total);
    return watcher.allows(total, size);
  }

  private Garbage garbage() {
    Garbage known = garbage;
    if (known == null) {
      known = new Garbage(settings.maximum(Limit.ALLOCATION));
      garbage = known;
    }
    return known;
  }

  private void checkWork() {
    check(Limit.WORK, work());
    allocate(0);
    if (cancelled || Thread.currentThread().isInterrupted()) {
      throw LimitException.interrupted();
    }
    checkDeadline();
    long used = work();
    nextCheck = Math.min(used + WORK_BETWEEN_CHECKS, settings.maximum(Limit.WORK));
    fuel = nextCheck - used;
  }
}
