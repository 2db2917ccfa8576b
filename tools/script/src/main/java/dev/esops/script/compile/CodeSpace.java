package dev.esops.script.compile;

import dev.esops.script.ir.Compiled;
import dev.esops.script.ir.Tier;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * Bounds the generated classes that are in use in this JVM. When there are too many, the oldest go
 * back to the interpreter, and the JVM can unload them.
 */
final class CodeSpace {
  /** What a class takes in Metaspace, beyond and for each byte of its file. */
  private static final int BYTES_PER_CLASS = 4096;

  private static final int BYTES_PER_BYTE = 3;

  /** Weak, so that a script which is dropped takes its code with it. */
  private record Resident(WeakReference<Tier> tier, WeakReference<Compiled> code, int bytes) {}

  private static final Queue<Resident> RESIDENTS = new ArrayDeque<>();
  private static long limit = 40L << 20;
  private static long used;

  private CodeSpace() {}

  static synchronized void add(Tier tier, Compiled code, int fileBytes) {
    int bytes = BYTES_PER_CLASS + BYTES_PER_BYTE * fileBytes;
    used += bytes;
    evict();
    RESIDENTS.add(new Resident(new WeakReference<>(tier), new WeakReference<>(code), bytes));
  }

  /** Called when the JVM had no room for a class. */
  static synchronized void shrink() {
    limit = Math.min(limit, used) / 2;
    evict();
  }

  private static void evict() {
    while (used > limit && !RESIDENTS.isEmpty()) {
      Resident oldest = RESIDENTS.remove();
      Tier tier = oldest.tier.get();
      Compiled code = oldest.code.get();
      used -= oldest.bytes;
      if (tier != null && code != null && tier.isRunning(code)) {
        tier.evict();
      }
    }
  }
}
