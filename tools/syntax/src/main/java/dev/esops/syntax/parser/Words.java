package dev.esops.syntax.parser;

import org.jspecify.annotations.Nullable;

/** The words that a text has used lately, so that most names need no new string and no lookup. */
final class Words {
  private static final int CHARACTERS_PER_SLOT = 16;
  private static final int SLOT_BITS = 14;
  private static final int MOST_SLOTS = 1 << SLOT_BITS;

  private static final int BITS_PER_CHARACTER = 7;

  /** A word of up to this many ASCII characters is told from all others by its key alone. */
  private static final int LONGEST_IN_KEY = (Long.SIZE - 1) / BITS_PER_CHARACTER;

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /** A word replaces any other in its slot, so no choice of names can make a search long. */
  private final @Nullable Word[] slots;

  private final long[] keys;

  Words(int textLength) {
    int wanted = Integer.highestOneBit(textLength / CHARACTERS_PER_SLOT + 1);
    this.slots = new Word[Math.min(wanted, MOST_SLOTS)];
    this.keys = new long[slots.length];
  }

  /** The key of a word with one more character. That of no characters is 0. */
  static long extend(long key, char c) {
    return Long.rotateLeft(key, BITS_PER_CHARACTER) ^ c;
  }

  Word find(String text, int start, int end, long keyOfCharacters) {
    boolean isShort = end - start <= LONGEST_IN_KEY;
    long key = isShort ? keyOfCharacters : keyOfCharacters | Long.MIN_VALUE;
    int slot = (int) ((key * GOLDEN_RATIO) >>> (Long.SIZE - SLOT_BITS)) & (slots.length - 1);
    Word word = slots[slot];
    if (word == null
        || keys[slot] != key
        || !(isShort
            || (word.text().length() == end - start && text.startsWith(word.text(), start)))) {
      word = Word.of(text.substring(start, end));
      slots[slot] = word;
      keys[slot] = key;
    }
    return word;
  }
}
