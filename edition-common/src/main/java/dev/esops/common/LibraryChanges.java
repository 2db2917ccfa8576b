package dev.esops.common;

import dev.esops.JsFunction;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.UnsupportedException;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.Catalogue;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.StandardRealm;
import dev.esops.spi.Realm;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Built-ins to add to a library or remove from it. Immutable and thread-safe. An edition gives
 * these to {@link Library#with}, and a dialect applies them to its base's realm:
 *
 * <pre>{@code
 * private static final LibraryChanges CHANGES = LibraryChanges.NONE.removing("Math", "random");
 *
 * public Realm newRealm(Settings settings) {
 *   return CHANGES.applyTo(super.newRealm(settings));
 * }
 * }</pre>
 *
 * <p>An owner is {@code global}, or a built-in object as a script would reach it, such as {@code
 * Math}, {@code Array} or {@code String.prototype}.
 */
public final class LibraryChanges {
  /** No change. */
  public static final LibraryChanges NONE = new LibraryChanges(List.of());

  /** A member to add, or with none, a key to remove. */
  private record Change(String owner, JsString key, @Nullable Declaration member) {}

  private final List<Change> changes;
  private final Map<Catalogue, Catalogue> applied = new ConcurrentHashMap<>();

  private LibraryChanges(List<Change> changes) {
    this.changes = changes;
  }

  /** These changes, and a method that runs {@code body}. It replaces any member of that name. */
  public LibraryChanges adding(String owner, String name, int length, JsFunction.Body body) {
    if (length < 0 || JsValue.of(name).index() >= 0) {
      throw new IllegalArgumentException(
          "A built-in needs a name that is not an index and a length of 0 or more, not "
              + name
              + " and "
              + length);
    }
    JsFunction function = JsFunction.of(name, Objects.requireNonNull(body, "body"));
    return and(
        new Change(
            owner,
            JsValue.of(name),
            Declaration.method(
                name, length, 0, in -> function.call(in.ops(), in.self(), in.argumentsFrom(0)))));
  }

  /** These changes, and the removal of one member. */
  public LibraryChanges removing(String owner, String name) {
    return and(new Change(owner, JsValue.of(name), null));
  }

  /**
   * A new realm of the library that {@code base} is from, with these changes.
   *
   * @throws IllegalArgumentException naming an owner or a member that the library does not have
   * @throws UnsupportedException if the realm does not come from a {@link Library}
   */
  public Realm applyTo(Realm base) {
    StandardRealm standard = Library.standard(base);
    Catalogue known = applied.get(standard.catalogue());
    return new StandardRealm(
        known != null ? known : applied.computeIfAbsent(standard.catalogue(), this::applyTo),
        standard.settings());
  }

  Catalogue applyTo(Catalogue base) {
    Catalogue catalogue = base;
    for (Change change : changes) {
      Blueprint owner = base.titled(change.owner);
      if (owner == null) {
        throw new IllegalArgumentException("The library has no built-in named " + change.owner);
      }
      if (change.member == null && catalogue.member(owner, change.key) == null) {
        throw new IllegalArgumentException(
            change.owner + " has no member named " + change.key.value() + " to remove");
      }
      catalogue =
          catalogue.changedBy(
              selection -> {
                if (selection.owner() == owner && change.member != null) {
                  selection.put(change.member);
                } else if (selection.owner() == owner) {
                  selection.remove(change.key);
                }
              });
    }
    return catalogue;
  }

  private LibraryChanges and(Change change) {
    Objects.requireNonNull(change.owner, "owner");
    List<Change> all = new ArrayList<>(changes);
    all.add(change);
    return new LibraryChanges(all);
  }
}
