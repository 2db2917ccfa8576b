package dev.esops.syntax.parser;

import org.jspecify.annotations.Nullable;

/** The words that a text has used lately, so that most names need no new string and no lookup. */
final class Words {
  private static final int CHARACTERS_PER_SLOT = 16;
  private static final int MOST_SLOTS = 1 << 14;

  /** A word replaces any other in its slot, so no choice of names can make a search long. */
  private final @Nullable Word[] slots;

  Words(int textLength) {
    int wanted = Integer.highestOneBit(textLength / CHARACTERS_PER_SLOT + 1);
    this.slots = new Word[Math.min(wanted, MOST_SLOTS)];
  }

  Word find(String text, int start, int end, int hash) {
    int slot = (hash ^ (hash >>> 14)) & (slots.length - 1);
    Word word = slots[slot];
    if (word == null
        || word.text().length() != end - start
        || !text.startsWith(word.text(), start)) {
      word = Word.of(text.substring(start, end));
      slots[slot] = word;
    }
    return word;
  }
}
