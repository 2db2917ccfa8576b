package dev.esops.common.library;

import dev.esops.PropertyKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The members that one built-in starts with in one edition. Immutable, and shared by its realms.
 */
final class Template {
  final Owner owner;
  final List<Member> members = new ArrayList<>();
  final boolean isConstructor;
  final int length;
  private final Map<PropertyKey, Integer> positions = new HashMap<>();

  Template(Owner owner, String table) {
    this.owner = owner;
    isConstructor = owner.instancePrototype() != null;
    if (isConstructor) {
      add(Member.named(owner, Member.Kind.PROTOTYPE, "prototype"));
    }
    if (owner.constructor() != null) {
      add(Member.named(owner, Member.Kind.CONSTRUCTOR, "constructor"));
    }
    int declaredLength = 1;
    for (String line : table.split("\n", -1)) {
      if (line.startsWith(owner.title + "/")) {
        declaredLength = line.charAt(owner.title.length() + 1) - '0';
      } else if (!line.startsWith(owner.title + " ")) {
        continue;
      }
      String[] entries = line.split(" ", -1);
      for (int i = 1; i < entries.length; i++) {
        if (!entries[i].isEmpty()) {
          add(Member.parse(owner, entries[i]));
        }
      }
    }
    length = declaredLength;
  }

  /** The position of the member with this key, or -1. */
  int position(PropertyKey key) {
    return positions.getOrDefault(key, -1);
  }

  private void add(Member member) {
    positions.put(Member.key(member.name()), members.size());
    members.add(member);
  }
}
