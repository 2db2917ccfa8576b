package dev.esops.syntax.parser;

import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.common.unicode.CharacterClass;
import dev.esops.spi.Budget;
import dev.esops.spi.Feature;
import dev.esops.syntax.Comment;
import dev.esops.syntax.ParseException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A position in source text, for the lexer and its scanners. */
class Cursor {
  static final int END_OF_TEXT = -1;

  final Grammar grammar;
  final Edition edition;
  final Budget budget;

  /** The source, without its format characters if the edition removes them. */
  final String text;

  /** The same as an array, which is quicker to scan. */
  final char[] chars;

  /** The comments that have been passed. */
  final List<Comment> comments;

  int position;

  /** Whether the last literal had a leading zero or an escape that strict code forbids. */
  boolean legacy;

  /** For each index of {@link #text}, its index in the source; null if they are the same. */
  private final int @Nullable [] origins;

  Cursor(Grammar grammar, Budget budget) {
    String source = grammar.source;
    this.grammar = grammar;
    this.edition = grammar.edition;
    this.comments = new ArrayList<>(0);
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
    this.chars = text.toCharArray();
  }

  Cursor(Cursor other) {
    this.grammar = other.grammar;
    this.edition = other.edition;
    this.comments = other.comments;
    this.budget = other.budget;
    this.text = other.text;
    this.chars = other.chars;
    this.origins = other.origins;
    this.position = other.position;
  }

  /** The character this far ahead. */
  final int ahead(int distance) {
    int index = position + distance;
    return index < chars.length ? chars[index] : END_OF_TEXT;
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

  /** The offset in the source after the character before an index in the text. */
  final int originOfEnd(int index) {
    return origins == null || index == 0 ? index : origins[index - 1] + 1;
  }

  final ParseException errorAt(int index, String reason) {
    return grammar.error(reason, origin(index));
  }

  final void requireAt(int index, Capability capability, String what) {
    grammar.require(capability, what, origin(index));
  }

  final void requireOrBrowserAt(int index, Feature feature, String what) {
    grammar.requireOrBrowser(feature, what, origin(index));
  }

  private static boolean isFormat(int c) {
    return !Characters.isAscii(c) && CharacterClass.FORMAT.contains(c);
  }
}
