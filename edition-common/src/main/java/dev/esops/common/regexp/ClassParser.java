package dev.esops.common.regexp;

import dev.esops.spi.Budget;
import java.util.HashSet;
import java.util.Set;

/** Reads a class in square brackets, in the plain grammar or in that of the {@code v} flag. */
final class ClassParser {
  private static final String SET_SYNTAX = "()[]{}/-|";
  private static final String RESERVED_WHEN_DOUBLED = "&!#$%*+,.:;<=>?@^`~";
  private static final String RESERVED_PUNCTUATORS = "&-!#%,:;<=>@`~";
  private static final int WORK_OF_A_STRING = 4;

  private final PatternText in;
  private final Escapes escapes;

  ClassParser(PatternText in, Escapes escapes) {
    this.in = in;
    this.escapes = escapes;
  }

  /** CharacterClass, after its opening bracket. */
  ClassSet characterClass() {
    in.cost.descend();
    boolean negated = in.skip('^');
    ClassSet contents = paid(in.unicodeSets ? setExpression() : ClassSet.of(ranges()));
    in.cost.ascend();
    if (!negated) {
      return contents;
    }
    if (contents.mayContainStrings()) {
      throw new PatternException("a negated class may not contain strings");
    }
    return paid(ClassSet.of(contents.characters().complement()));
  }

  private CharSet ranges() {
    CharSet.Builder written = new CharSet.Builder();
    CharSet.Builder escaped = new CharSet.Builder();
    while (!in.skip(']')) {
      int first = atom(escaped);
      int last = first;
      if (in.peek() == '-' && in.peek(1) != ']') {
        in.next();
        last = atom(escaped);
        if (first < 0 || last < 0) {
          in.requireLegacy("a class escape at an end of a range");
          written.add('-', '-');
          first = Math.max(first, last);
          last = first;
        }
      }
      if (first >= 0) {
        written.add(first, checkOrder(first, last));
      }
    }
    return escaped.add(in.inAnyCase(written.build())).build();
  }

  /** ClassAtom: its character, or -1 after adding a class escape to {@code escaped}. */
  private int atom(CharSet.Builder escaped) {
    checkNotAtEnd();
    if (!in.skip('\\')) {
      return in.next();
    }
    ClassSet set = escapes.classEscape();
    if (set != null) {
      escaped.add(set.characters());
      return -1;
    }
    if (in.skip('b')) {
      return '\b';
    }
    return in.skip('-') ? '-' : escapes.character(true);
  }

  /** ClassSetExpression and the closing bracket. */
  private ClassSet setExpression() {
    if (in.skip(']')) {
      return ClassSet.of(CharSet.NONE);
    }
    ClassSet result = operand(true);
    if (!in.isAt("&&") && !in.isAt("--")) {
      return union(result);
    }
    boolean intersects = in.isAt("&&");
    while (!in.skip(']')) {
      checkNotAtEnd();
      if (!in.skip(intersects ? "&&" : "--") || (intersects && in.peek() == '&')) {
        throw invalidOperation();
      }
      ClassSet other = operand(false);
      result = paid(intersects ? result.intersection(other) : result.minus(other));
    }
    return result;
  }

  private ClassSet union(ClassSet first) {
    CharSet.Builder characters = new CharSet.Builder();
    Set<String> strings = new HashSet<>();
    boolean mayContainStrings = false;
    for (ClassSet member = first; ; member = operand(true)) {
      characters.add(member.characters());
      strings.addAll(member.strings());
      mayContainStrings |= member.mayContainStrings();
      if (in.skip(']')) {
        return new ClassSet(characters.build(), strings, mayContainStrings);
      }
    }
  }

  /** ClassSetOperand, or ClassSetRange where a union may be meant. */
  private ClassSet operand(boolean mayBeRange) {
    if (in.skip('[')) {
      return characterClass();
    }
    if (in.skip("\\q{")) {
      return paid(strings());
    }
    if (in.skip('\\')) {
      ClassSet set = escapes.classEscape();
      if (set != null) {
        return set;
      }
      in.moveTo(in.position() - 1);
    }
    int first = setCharacter();
    int last = first;
    if (mayBeRange && !in.isAt("--") && in.skip('-')) {
      last = checkOrder(first, setCharacter());
      if (in.isAt("&&") || in.isAt("--")) {
        throw invalidOperation();
      }
    }
    return ClassSet.of(in.inAnyCase(CharSet.range(first, last)));
  }

  /** ClassStringDisjunction, after its opening brace. */
  private ClassSet strings() {
    CharSet.Builder characters = new CharSet.Builder();
    Set<String> strings = new HashSet<>();
    do {
      StringBuilder string = new StringBuilder();
      int length = 0;
      int c = 0;
      for (; !in.isAtOneOf("|}"); length++) {
        c = in.folding().canonicalize(setCharacter());
        ClassSet.append(string, c);
      }
      if (length == 1) {
        characters.add(c, c);
      } else {
        strings.add(string.toString());
      }
    } while (in.next() == '|');
    return new ClassSet(in.inAnyCase(characters.build()), strings, !strings.isEmpty());
  }

  private int setCharacter() {
    checkNotAtEnd();
    if (in.skip('\\')) {
      if (in.skip('b')) {
        return '\b';
      }
      return in.isAtOneOf(RESERVED_PUNCTUATORS) ? in.next() : escapes.character(true);
    }
    if (in.isAtOneOf(SET_SYNTAX)
        || (in.isAtOneOf(RESERVED_WHEN_DOUBLED) && in.peek() == in.peek(1))) {
      throw new PatternException((char) in.peek() + " needs a backslash here with the v flag");
    }
    return in.next();
  }

  private ClassSet paid(ClassSet set) {
    in.cost.of(set.characters());
    for (String string : set.strings()) {
      in.cost.spend(WORK_OF_A_STRING + string.length() / Budget.CHARACTERS_PER_WORK);
    }
    return set;
  }

  private void checkNotAtEnd() {
    if (in.peek() == PatternText.END) {
      throw new PatternException("unterminated character class");
    }
  }

  private static int checkOrder(int first, int last) {
    if (first > last) {
      throw new PatternException("range out of order in a character class");
    }
    return last;
  }

  private static PatternException invalidOperation() {
    return new PatternException("invalid set operation in a character class");
  }
}
