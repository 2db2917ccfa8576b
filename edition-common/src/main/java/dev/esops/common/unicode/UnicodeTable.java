package dev.esops.common.unicode;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One file that the build wrote: lists of numbers, by name. The file is read when it is first asked
 * for a name, and a list is unpacked when it is first used. Threads may share it.
 */
public final class UnicodeTable {
  private final String file;
  private volatile @Nullable Map<String, Entry> entries;

  /** The table in this file, beside this class. */
  public UnicodeTable(String file) {
    this.file = file;
  }

  /** The entry with exactly this name, or null. */
  public @Nullable Entry find(String name) {
    Map<String, Entry> known = entries;
    if (known == null) {
      known = read();
      entries = known;
    }
    return known.get(name);
  }

  Entry get(String name) {
    return Objects.requireNonNull(find(name), name);
  }

  private Map<String, Entry> read() {
    ByteBuffer bytes;
    try (InputStream in = UnicodeTable.class.getResourceAsStream(file)) {
      if (in == null) {
        throw new IllegalStateException(
            "esops-edition-common is missing its resource ".concat(file));
      }
      bytes = ByteBuffer.wrap(in.readAllBytes());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    Map<String, Entry> found = new HashMap<>();
    while (bytes.hasRemaining()) {
      byte[] names = take(bytes, bytes.getShort());
      int since = bytes.get();
      int count = bytes.getInt();
      Entry entry = new Entry(since, count, take(bytes, bytes.getInt()));
      for (String name : new String(names, StandardCharsets.ISO_8859_1).split(" ", -1)) {
        found.put(name, entry);
      }
    }
    return found;
  }

  private static byte[] take(ByteBuffer bytes, int length) {
    byte[] taken = new byte[length];
    bytes.get(taken);
    return taken;
  }

  /** A set of code points, or a list of sequences of them. */
  public static final class Entry {
    private final int since;
    private final int count;
    private final byte[] packed;
    private volatile int @Nullable [] numbers;

    private Entry(int since, int count, byte[] packed) {
      this.since = since;
      this.count = count;
      this.packed = packed;
    }

    /** The major version of Unicode that brought its names, where that matters to an edition. */
    public int since() {
      return since;
    }

    /**
     * Of a set, ascending: the first of a range, the first after it, and so on. Do not change it.
     */
    public int[] bounds() {
      int[] known = numbers;
      if (known == null) {
        known = unpack();
        numbers = known;
      }
      return known;
    }

    /** Of a list, in which each sequence follows its length. */
    public List<int[]> sequences() {
      int[] all = unpack();
      List<int[]> sequences = new ArrayList<>();
      for (int at = 0; at < all.length; at += all[at] + 1) {
        sequences.add(Arrays.copyOfRange(all, at + 1, at + 1 + all[at]));
      }
      return sequences;
    }

    /** Each number is its step from the last, with the sign in the lowest bit, in 7-bit groups. */
    private int[] unpack() {
      int[] all = new int[count];
      int at = 0;
      int last = 0;
      for (int i = 0; i < count; i++) {
        int step = 0;
        int shift = 0;
        do {
          step |= (packed[at] & 0x7F) << shift;
          shift += 7;
        } while (packed[at++] < 0);
        last += (step >>> 1) ^ -(step & 1);
        all[i] = last;
      }
      return all;
    }
  }
}
