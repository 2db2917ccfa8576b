package dev.esops.common.realm;

import dev.esops.PropertyKey;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The members of one built-in object while a library chooses them: a year's, then its changes. */
public final class Selection {
  final Map<PropertyKey, Declaration> members = new LinkedHashMap<>();
  @Nullable Builtin call;

  private final Blueprint owner;

  Selection(Blueprint owner, int year) {
    this.owner = owner;
    this.call = owner.call == null ? null : owner.call.asOf(year);
    for (Declaration member : owner.members()) {
      if (member.isIn(year)) {
        put(member.asOf(year));
      }
    }
  }

  public Blueprint owner() {
    return owner;
  }

  /** Adds a member, or replaces the one with its key. */
  public void put(Declaration member) {
    members.put(member.key(), member);
  }

  public void remove(PropertyKey key) {
    members.remove(key);
  }
}
