package dev.esops.common.realm;

import dev.esops.Hint;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How one built-in object is made, and the members that it has in any edition. Shared by every
 * realm and thread. The members are listed only when the object is first looked into, because
 * linking their code takes time.
 */
public final class Blueprint {
  /** The title of the global object. */
  public static final String GLOBAL = "global";

  /** Gives a prototype's instance as a primitive, or null if the methods must be run. */
  @FunctionalInterface
  public interface Conversion {
    @Nullable JsValue of(Operations ops, JsObject instance, Hint hint);
  }

  private static final AtomicInteger COUNT = new AtomicInteger();

  /** Stands for it in a set of built-ins. Few others have the same bit. */
  final long bit = 1L << COUNT.getAndIncrement();

  private final String title;
  private final Supplier<List<Declaration>> lister;
  private @Nullable List<Declaration> members;

  // A function has the first three, and any other object the last two. Null is the usual.
  final @Nullable Builtin call;
  final Builtin.@Nullable Code construct;
  private final @Nullable Function<StandardRealm, JsObject> parent;
  private final @Nullable Function<StandardRealm, LibraryObject> maker;
  final @Nullable Conversion conversion;

  private Blueprint(
      String title,
      Supplier<List<Declaration>> lister,
      @Nullable Builtin call,
      Builtin.@Nullable Code construct,
      @Nullable Function<StandardRealm, JsObject> parent,
      @Nullable Function<StandardRealm, LibraryObject> maker,
      @Nullable Conversion conversion) {
    this.title = title;
    this.lister = lister;
    this.call = call;
    this.construct = construct;
    this.parent = parent;
    this.maker = maker;
    this.conversion = conversion;
  }

  /** An ordinary object that inherits from {@code Object.prototype}. */
  public static Blueprint object(String title, Supplier<List<Declaration>> members) {
    return new Blueprint(title, members, null, null, null, null, null);
  }

  /** An object such as {@code Math}, whose class is its title in the older editions. */
  public static Blueprint namespace(String title, Supplier<List<Declaration>> members) {
    return object(title, members)
        .madeBy(
            realm ->
                new LibraryObject(
                    realm.objectPrototype(),
                    realm.has(LibraryRule.ORDINARY_PROTOTYPES) ? "Object" : title));
  }

  /** A function that runs {@code call}, or with {@code new}, {@code construct}. */
  public static Blueprint constructor(
      String name,
      int length,
      Builtin.Code call,
      Builtin.Code construct,
      Supplier<List<Declaration>> members) {
    return new Blueprint(
        name, members, new Builtin(name, length, call), construct, null, null, null);
  }

  /** A function with no name and no parameter, which is not a constructor. */
  public static Blueprint function(
      String title, Builtin.Code call, Supplier<List<Declaration>> members) {
    return new Blueprint(title, members, new Builtin("", 0, call), null, null, null, null);
  }

  /** The same function, with another prototype than {@code Function.prototype}. */
  public Blueprint inheriting(Function<StandardRealm, JsObject> parent) {
    return new Blueprint(title, lister, call, construct, parent, maker, conversion);
  }

  /** The same function, with another length in the editions before {@code year}. */
  public Blueprint lengthBefore(int year, int length) {
    Builtin revised = Objects.requireNonNull(call).lengthBefore(year, length);
    return new Blueprint(title, lister, revised, construct, parent, maker, conversion);
  }

  /** The same object, of another class or with another prototype. */
  public Blueprint madeBy(Function<StandardRealm, LibraryObject> maker) {
    return new Blueprint(title, lister, call, construct, parent, maker, conversion);
  }

  /** The same prototype, with a shortcut for ToPrimitive; see {@link KnownPrimitives}. */
  public Blueprint converting(Conversion conversion) {
    return new Blueprint(title, lister, call, construct, parent, maker, conversion);
  }

  /** How a script would reach it, such as {@code Array.prototype}. */
  public String title() {
    return title;
  }

  /** Its member with this key in the latest edition, or null. */
  public @Nullable Declaration declared(PropertyKey key) {
    for (Declaration member : members()) {
      if (member.key().equals(key)) {
        return member;
      }
    }
    return null;
  }

  /**
   * Whether it only holds names, as {@code Math} does, so that no algorithm depends on its members.
   */
  boolean isNamespace() {
    return call == null && !title.contains(".") && !title.contains("Prototype");
  }

  boolean isGlobal() {
    return title.equals(GLOBAL);
  }

  /** All threads get one list, since a realm knows its functions by their identity. */
  List<Declaration> members() {
    synchronized (this) {
      if (members != null) {
        return members;
      }
    }
    // Listing initializes classes, which must not wait for this lock.
    List<Declaration> listed = lister.get();
    synchronized (this) {
      members = members != null ? members : listed;
      return members;
    }
  }

  JsObject make(StandardRealm realm, LazyMembers lazy) {
    if (call != null) {
      return new NativeFunction(
          realm, parent != null ? parent.apply(realm) : realm.functionPrototype(), call, lazy);
    }
    return (maker != null
            ? maker.apply(realm)
            : new LibraryObject(realm.objectPrototype(), "Object"))
        .with(lazy);
  }
}
