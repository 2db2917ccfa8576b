package dev.esops.common.realm;

import dev.esops.PropertyKey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The members that one built-in object starts with in one library. Immutable. */
final class MemberTable {
  final List<Declaration> members;

  /** What calling the object runs, if it is a function. */
  final @Nullable Builtin call;

  private final Map<PropertyKey, Integer> positions = new HashMap<>();

  MemberTable(Selection selection) {
    members = List.copyOf(selection.members.values());
    call = selection.call;
    for (Declaration member : members) {
      positions.put(member.key(), positions.size());
    }
  }

  /** The position of the member with this key, or -1. */
  int position(PropertyKey key) {
    return positions.getOrDefault(key, -1);
  }

  @Nullable Declaration member(PropertyKey key) {
    int position = position(key);
    return position < 0 ? null : members.get(position);
  }
}
