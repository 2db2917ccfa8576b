package dev.esops.script.compile;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.Set;

/** Bounds the generated classes that are loaded at once, so that they cannot fill Metaspace. */
final class CodeSpace {
  /** In bytes of class files. Each takes about three bytes of Metaspace. */
  static final CodeSpace SHARED =
      new CodeSpace(Long.getLong("dev.esops.script.codeBytes", 16_000_000));

  private final long capacity;
  private final Set<Loaded> loaded = new HashSet<>();
  private final ReferenceQueue<Object> unloaded = new ReferenceQueue<>();
  private long used;

  CodeSpace(long capacity) {
    this.capacity = capacity;
  }

  synchronized boolean hasRoom() {
    while (unloaded.poll() instanceof Loaded gone) {
      loaded.remove(gone);
      used -= gone.bytes;
    }
    return used < capacity;
  }

  /** Counts {@code bytes} until {@code generated} is collected. */
  synchronized void add(Object generated, int bytes) {
    loaded.add(new Loaded(generated, bytes, unloaded));
    used += bytes;
  }

  private static final class Loaded extends WeakReference<Object> {
    final int bytes;

    Loaded(Object generated, int bytes, ReferenceQueue<Object> unloaded) {
      super(generated, unloaded);
      this.bytes = bytes;
    }
  }
}
