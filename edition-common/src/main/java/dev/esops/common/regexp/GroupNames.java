package dev.esops.common.regexp;

import dev.esops.common.unicode.CharacterClass;
import dev.esops.spi.Feature;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the names of groups, and ties references to them. */
final class GroupNames {
  private final PatternText in;
  private final Escapes escapes;

  /** In order of first mention. A name that is only referred to has no groups. */
  private final Map<String, List<Integer>> groups = new LinkedHashMap<>();

  /** Where each name was last declared, in order of first declaration. */
  private final Map<String, Integer> declaredAt = new LinkedHashMap<>();

  /** For each open disjunction, where it starts and where its current alternative does. */
  private final Deque<int[]> open = new ArrayDeque<>();

  GroupNames(PatternText in, Escapes escapes) {
    this.in = in;
    this.escapes = escapes;
  }

  void startDisjunction() {
    open.push(new int[] {in.position(), in.position()});
  }

  void startAlternative() {
    open.element()[1] = in.position();
  }

  void endDisjunction() {
    open.pop();
  }

  /** Reads the name of this group, after its {@code <}. */
  void declare(int group) {
    int position = in.position();
    String name = name();
    Integer earlier = declaredAt.put(name, position);
    if (earlier != null) {
      if (!isInEarlierAlternative(earlier)) {
        throw new PatternException("duplicate group name " + name);
      }
      in.require(Feature.DUPLICATE_NAMED_GROUPS, "duplicate group name " + name);
    }
    groupsNamed(name).add(group);
  }

  /** Reads a name after its {@code <}. The list is complete when the whole pattern is read. */
  List<Integer> reference() {
    return groupsNamed(name());
  }

  /** The groups of each name, in order of appearance. */
  Map<String, int[]> finish() {
    for (Map.Entry<String, List<Integer>> entry : groups.entrySet()) {
      if (entry.getValue().isEmpty()) {
        throw new PatternException("no group is named " + entry.getKey());
      }
    }
    Map<String, int[]> numbers = new LinkedHashMap<>();
    for (String name : declaredAt.keySet()) {
      numbers.put(name, groupsNamed(name).stream().mapToInt(Integer::intValue).toArray());
    }
    return Collections.unmodifiableMap(numbers);
  }

  private List<Integer> groupsNamed(String name) {
    return groups.computeIfAbsent(name, unused -> new ArrayList<>());
  }

  /** The opposite of MightBothParticipate, for a group at {@code position} and one here. */
  private boolean isInEarlierAlternative(int position) {
    in.cost.spend(open.size());
    for (int[] starts : open) {
      if (position >= starts[0]) {
        return position < starts[1];
      }
    }
    return false;
  }

  private String name() {
    boolean byCodePoint = in.unicode || in.edition.supports(Feature.CODE_POINT_GROUP_NAMES);
    StringBuilder name = new StringBuilder();
    do {
      int c = -1;
      if (in.skip("\\u")) {
        c = escapes.unicodeEscape(byCodePoint);
      } else if (in.peek() != PatternText.END) {
        c = byCodePoint ? in.nextCodePoint() : in.next();
      }
      if (c < 0 || !(name.isEmpty() ? isStart(c) : isPart(c))) {
        throw new PatternException("invalid group name");
      }
      name.appendCodePoint(c);
    } while (!in.skip('>'));
    return name.toString();
  }

  private static boolean isStart(int c) {
    return c < 0x80
        ? isPart(c) && !CharSet.DIGITS.contains(c)
        : CharacterClass.ID_START.contains(c);
  }

  private static boolean isPart(int c) {
    return c < 0x80 ? c == '$' || CharSet.WORD.contains(c) : CharacterClass.ID_CONTINUE.contains(c);
  }
}
