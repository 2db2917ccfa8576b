package dev.esops.common.realm;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hands a built-in object each of its members once, when that is first looked for, and tells the
 * realm what a script changes.
 */
final class LazyMembers implements Copyable {
  private static final int SYMBOLS = 1 << 20;

  final StandardRealm realm;
  final Blueprint blueprint;

  // The realm's list of the objects that it has made.
  @Nullable JsObject object;
  @Nullable LazyMembers madeBefore;

  /** For a global object that shows the variables of a host; usually null. */
  @Nullable BoundGlobals bound;

  private @Nullable MemberTable table;

  // A bit for each member handed over, so that one a script has deleted does not come back.
  private long handedLow;
  private @Nullable BitSet handedHigh;

  LazyMembers(StandardRealm realm, Blueprint blueprint) {
    this.realm = realm;
    this.blueprint = blueprint;
  }

  private LazyMembers(LazyMembers original, Copier copier) {
    this.realm = copier.of(original.realm);
    this.blueprint = original.blueprint;
    this.table = original.table;
    this.handedLow = original.handedLow;
    if (original.handedHigh != null) {
      this.handedHigh = new BitSet();
      handedHigh.or(original.handedHigh); // A clone would trim the original.
    }
    copier.later(() -> object = copier.ofNullable(original.object));
  }

  @Override
  public LazyMembers copy(Copier copier) {
    return new LazyMembers(this, copier);
  }

  /** Those of a built-in object; null for any other. */
  static @Nullable LazyMembers of(@Nullable JsObject object) {
    return object instanceof LibraryObject library
        ? library.members
        : object instanceof NativeFunction function ? function.members : null;
  }

  MemberTable table() {
    if (table == null) {
      table = realm.catalogue().table(blueprint);
    }
    return table;
  }

  /** The member with this key, which the caller must store; null if none is left. */
  @Nullable PropertyDescriptor take(PropertyKey key) {
    int position = table().position(key);
    return position >= 0 && markHanded(position)
        ? table().members.get(position).create(realm, blueprint)
        : null;
  }

  /** Makes {@code owner} look for every member. */
  void handAllTo(JsObject owner) {
    for (Declaration member : table().members) {
      owner.getOwnProperty(member.key());
    }
  }

  /** Puts keys in the order they would have if all members had been made at the start. */
  List<PropertyKey> inOrder(List<PropertyKey> keys, List<JsString> first) {
    keys.sort(
        Comparator.comparingInt(
            key -> {
              if (ArrayObject.indexOf(key) >= 0) {
                return -2;
              }
              int declared = table().position(key);
              int position =
                  first.contains(key) ? -1 : declared >= 0 ? declared : table().members.size();
              return position + (key instanceof JsSymbol ? SYMBOLS : 0);
            }));
    return keys;
  }

  /** Called before the property with this key is defined, assigned or deleted. */
  void noteChange(PropertyKey key) {
    boolean declared = table().position(key) >= 0;
    if (blueprint.isGlobal() && !declared) {
      return;
    }
    realm.changed |= declared || blueprint.isNamespace() ? blueprint.bit : 0;
    if (!blueprint.isNamespace()) {
      realm.pristine &= !declared;
      realm.extended |= !declared;
    }
    realm.elementsInherited |= key.index() >= 0;
    realm.conversionsChanged |= KnownPrimitives.dependOn(key);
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
