package dev.esops.script.syntax;

import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.spi.Budget;
import dev.esops.spi.Feature;
import org.jspecify.annotations.Nullable;

/** A position in source text, for the lexer and its scanners. */
class Cursor {
  static final int END_OF_TEXT = -1;

  final Edition edition;
  final Budget budget;

  /** The source, without its format characters if the edition removes them. */
  final String text;

  int position;

  /** Whether the last literal had a leading zero or an escape that strict code forbids. */
  boolean legacy;

  /** For each index of {@link #text}, its index in the source; null if they are the same. */
  private final int @Nullable [] origins;

  Cursor(Edition edition, Budget budget, String source) {
    this.edition = edition;
    this.budget = budget;
    if (edition.supports(Feature.FORMAT_CHARACTERS_REMOVED)
        && source.chars().anyMatch(Cursor::isFormat)) {
      StringBuilder kept = new StringBuilder();
      int[] indices = new int[source.length() + 1];
      for (int i = 0; i < source.length(); i++) {
        if (!isFormat(source.charAt(i))) {
          indices[kept.length()] = i;
          kept.append(source.charAt(i));
        }
      }
      indices[kept.length()] = source.length();
      this.text = kept.toString();
      this.origins = indices;
    } else {
      this.text = source;
      this.origins = null;
    }
  }

  Cursor(Cursor other) {
    this.edition = other.edition;
    this.budget = other.budget;
    this.text = other.text;
    this.origins = other.origins;
    this.position = other.position;
  }

  /** The character this far ahead. */
  final int ahead(int distance) {
    int index = position + distance;
    return index < text.length() ? text.charAt(index) : END_OF_TEXT;
  }

  final int codePoint() {
    return position < text.length() ? text.codePointAt(position) : END_OF_TEXT;
  }

  /** Passes over {@code c} if it is next. */
  final boolean take(char c) {
    if (ahead(0) != c) {
      return false;
    }
    position++;
    return true;
  }

  /** The offset in the source of an index in the text. */
  final int origin(int index) {
    return origins == null ? index : origins[index];
  }

  final ParseError errorAt(int index, String reason) {
    return new ParseError(reason, origin(index));
  }

  final void requireAt(int index, Capability capability, String what) {
    if (!edition.supports(capability)) {
      throw ParseError.lacking(edition, capability, what, origin(index));
    }
  }

  private static boolean isFormat(int c) {
    return !Characters.isAscii(c) && Character.getType(c) == Character.FORMAT;
  }
}
