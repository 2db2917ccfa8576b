package dev.esops.common.regexp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a class matches: single characters and, with the {@code v} flag, strings of other lengths.
 *
 * @param strings each as its canonical code points, written by {@link #append}
 * @param mayContainStrings the grammar's judgement, which forbids negating the class
 */
record ClassSet(CharSet characters, Set<String> strings, boolean mayContainStrings) {
  static ClassSet of(CharSet characters) {
    return new ClassSet(characters, Set.of(), false);
  }

  /** Writes two chars for every code point, so that two lone surrogates never become a pair. */
  static void append(StringBuilder string, int c) {
    string.append((char) (c >>> Character.SIZE)).append((char) c);
  }

  ClassSet intersection(ClassSet other) {
    Set<String> both = new HashSet<>(strings);
    both.retainAll(other.strings);
    return new ClassSet(
        characters.intersection(other.characters),
        both,
        mayContainStrings && other.mayContainStrings);
  }

  ClassSet minus(ClassSet other) {
    Set<String> rest = new HashSet<>(strings);
    rest.removeAll(other.strings);
    return new ClassSet(characters.minus(other.characters), rest, mayContainStrings);
  }

  /** Tries the longest strings first, then single characters, then the empty string. */
  Node toNode(CaseFolding folding) {
    if (strings.isEmpty()) {
      return new Node.OneOf(characters);
    }
    List<String> longestFirst = new ArrayList<>(strings);
    longestFirst.sort((a, b) -> b.length() - a.length());
    List<Node> alternatives = new ArrayList<>();
    for (String string : longestFirst) {
      List<Node> terms = new ArrayList<>();
      for (int i = 0; i < string.length(); i += 2) {
        int c = string.charAt(i) << Character.SIZE | string.charAt(i + 1);
        terms.add(new Node.OneOf(folding.variantsOf(c)));
      }
      alternatives.add(new Node.Sequence(terms));
    }
    int nonEmpty = alternatives.size() - (strings.contains("") ? 1 : 0);
    alternatives.add(nonEmpty, new Node.OneOf(characters));
    return new Node.Disjunction(alternatives);
  }
}
