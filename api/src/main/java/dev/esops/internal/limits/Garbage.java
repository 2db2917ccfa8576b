package dev.esops.internal.limits;

import dev.esops.Limit;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Estimates how much of what an evaluation allocated has been collected, by watching a sample of
 * the owners. Points are scattered along the running total of bytes, and an allocation that covers
 * one stands for all the bytes since the point before.
 *
 * <p>Synchronized because a string reports here when it is first read, which may be on any thread.
 */
public final class Garbage {
  /** Never given back, so that small evaluations are counted exactly and watch nothing. */
  public static final long UNWATCHED_BYTES = 16_000_000;

  private static final long WORK_OF_COLLECTING = 500_000;
  private static final int TRACED_BYTES_PER_WORK = 48;

  // A collection may pause the whole host, so one evaluation gets few, and far apart.
  private static final int MAX_COLLECTIONS = 32;
  private static final long MAX_NANOS_COLLECTING = 1_000_000_000;
  private static final long BYTES_BETWEEN_COLLECTIONS = 32_000_000;

  // Random, so that no loop can keep step with the points.
  private static final int MIN_STRIDE = 32 * 1024;
  private static final int MAX_STRIDE = 96 * 1024;

  private static final int REGION_BYTES = 1 << 20;

  private static final class Sample extends WeakReference<Object> {
    final long weight;

    /** Whether it stands for objects, which a collector visits one by one, unlike a flat block. */
    final boolean traced;

    Sample(Object owner, long weight) {
      super(owner);
      this.weight = weight;
      this.traced =
          !(owner instanceof String || owner instanceof byte[] || owner instanceof double[]);
    }
  }

  private final long limit;
  private final List<Sample> samples = new ArrayList<>();
  private WeakReference<Object> canary = new WeakReference<>(new Object());
  private long stride = MAX_STRIDE;
  private long point = UNWATCHED_BYTES + stride;
  private long paidUpTo = UNWATCHED_BYTES;
  private long collected;

  /** The weight of the samples that no collection has yet had a chance to clear. */
  private long undecided;

  /** The weight of all the samples, which is the most that a collection could give back. */
  private long sampled;

  private int collections;
  private long nanosCollecting;
  private long totalAtCollection = UNWATCHED_BYTES;

  /** For an evaluation that may keep {@code limit} bytes. */
  public Garbage(long limit) {
    this.limit = limit;
  }

  /** What a block wastes: G1 gives whole regions to any that fills half of one. */
  public static long padding(long size) {
    return size < REGION_BYTES / 2 ? 0 : Math.floorMod(-size, REGION_BYTES);
  }

  /** The total beyond which {@link #watch} must next be called. */
  public synchronized long nextPoint() {
    return point;
  }

  /** How many bytes up to {@code total} have not been asked about before. */
  public synchronized long takeUnpaid(long total) {
    long unpaid = Math.max(total - paidUpTo, 0);
    paidUpTo += unpaid;
    return unpaid;
  }

  /** Notes that the last {@code size} of {@code total} bytes belong to {@code owner}, if any. */
  public synchronized void watch(long total, long size, @Nullable Object owner) {
    long watched = Math.min(size, total - UNWATCHED_BYTES);
    point = Math.max(point, total - watched);
    long weight = 0;
    if (watched > MAX_STRIDE) {
      weight = watched;
      point += watched;
    }
    while (point < total) {
      weight += stride;
      stride = ThreadLocalRandom.current().nextInt(MIN_STRIDE, MAX_STRIDE);
      point += stride;
    }
    if (owner != null && weight > 0) {
      samples.add(new Sample(owner, weight));
      undecided += weight;
      sampled += weight;
    }
  }

  /** Whether {@code total} bytes, of which the last {@code size} are new, may be allowed. */
  public synchronized boolean allows(long total, long size) {
    noticeCollection();
    long counted = total - collected;
    if (counted <= limit) {
      return true;
    }
    // A roomy heap is seldom collected, and a script is not to blame for that. Whoever lowered the
    // limit wants it kept, though.
    return counted - undecided <= limit
        && limit >= Limit.ALLOCATION.defaultMaximum()
        && freeHeap() - size > Limit.ALLOCATION.defaultMaximum() / 2;
  }

  /** Whether a collection could make room for {@code total} bytes, and one may be asked for. */
  public synchronized boolean mayCollect(long total) {
    return total - collected - sampled <= limit
        && total - totalAtCollection >= BYTES_BETWEEN_COLLECTIONS
        && collections < MAX_COLLECTIONS
        && nanosCollecting < MAX_NANOS_COLLECTING;
  }

  /** What a collection costs now, with the copying of the objects that have lived until it. */
  public synchronized long workOfCollecting() {
    long traced = 0;
    for (Sample sample : samples) {
      traced += sample.traced ? sample.weight : 0;
    }
    return WORK_OF_COLLECTING + traced / TRACED_BYTES_PER_WORK;
  }

  /** Asks for a full collection, since the usual ones pass over garbage that lived a while. */
  public synchronized void collect(long total) {
    long began = System.nanoTime();
    System.gc();
    nanosCollecting += System.nanoTime() - began;
    collections++;
    totalAtCollection = total;
  }

  private void noticeCollection() {
    if (canary.refersTo(null)) {
      int kept = 0;
      for (int i = 0; i < samples.size(); i++) {
        Sample sample = samples.get(i);
        if (sample.refersTo(null)) {
          collected += sample.weight;
          sampled -= sample.weight;
        } else {
          samples.set(kept++, sample);
        }
      }
      samples.subList(kept, samples.size()).clear();
      undecided = 0;
    }
    // Always a new one: a crowded collection may promote it, and young ones would not clear that.
    canary = new WeakReference<>(new Object());
  }

  private static long freeHeap() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }
}
