package dev.esops.common.library;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands a built-in object each member of its template once, when that is first looked for. */
final class LazyMembers {
  private static final int SYMBOLS = 1 << 20;

  final StandardRealm realm;
  final Template template;
  // A bit for each member handed over, so that one a script has deleted does not come back.
  private long handedLow;
  private @Nullable BitSet handedHigh;

  LazyMembers(StandardRealm realm, Template template) {
    this.realm = realm;
    this.template = template;
  }

  /** The member with this key, which the caller must store; null if none is left. */
  @Nullable PropertyDescriptor take(PropertyKey key) {
    int position = template.position(key);
    return position >= 0 && markHanded(position)
        ? template.members.get(position).create(realm)
        : null;
  }

  /** Makes {@code object} look for every member. */
  void handAllTo(JsObject object) {
    template.members.forEach(member -> object.getOwnProperty(Member.key(member.name())));
  }

  /** Puts keys in the order they would have if all members had been made at the start. */
  List<PropertyKey> inOrder(List<PropertyKey> keys, List<JsString> first) {
    keys.sort(
        Comparator.comparingInt(
            key -> {
              if (ArrayObject.indexOf(key) >= 0) {
                return -2;
              }
              int position =
                  first.contains(key)
                      ? -1
                      : template.position(key) >= 0
                          ? template.position(key)
                          : template.members.size();
              return position + (key instanceof JsSymbol ? SYMBOLS : 0);
            }));
    return keys;
  }

  private boolean markHanded(int position) {
    if (position < Long.SIZE) {
      long before = handedLow;
      handedLow |= 1L << position;
      return handedLow != before;
    }
    if (handedHigh == null) {
      handedHigh = new BitSet();
    }
    boolean fresh = !handedHigh.get(position);
    handedHigh.set(position);
    return fresh;
  }
}
