package dev.esops.common.library;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import java.util.Objects;

/**
 * One entry of an edition's table of members. {@link dev.esops.common.Library} gives the notation.
 *
 * @param length of a method
 * @param detail the target of an alias, or the text of a tag
 */
record Member(Owner owner, Kind kind, String name, int length, String detail) {
  enum Kind {
    METHOD,
    VALUE,
    GETTER,
    ACCESSOR,
    ALIAS,
    TAG,
    PROTOTYPE,
    CONSTRUCTOR,
    ABSENT_FUNCTION,
    ABSENT_OBJECT
  }

  static Member parse(Owner owner, String entry) {
    int mark = Math.max(Math.max(entry.indexOf('/'), entry.indexOf('=')), entry.indexOf(':'));
    if (mark < 0) {
      Kind kind =
          entry.startsWith("!")
              ? Kind.ABSENT_FUNCTION
              : entry.startsWith("?") ? Kind.ABSENT_OBJECT : Kind.VALUE;
      return named(owner, kind, kind == Kind.VALUE ? entry : entry.substring(1));
    }
    String before = entry.substring(0, mark);
    String after = entry.substring(mark + 1);
    return switch (entry.charAt(mark)) {
      case '/' -> new Member(owner, Kind.METHOD, before, Integer.parseInt(after), "");
      case '=' -> new Member(owner, Kind.ALIAS, before, 0, after);
      default ->
          before.equals("tag")
              ? new Member(owner, Kind.TAG, "@@toStringTag", 0, after.replace('_', ' '))
              : named(owner, before.equals("get") ? Kind.GETTER : Kind.ACCESSOR, after);
    };
  }

  static Member named(Owner owner, Kind kind, String name) {
    return new Member(owner, kind, name, 0, "");
  }

  static PropertyKey key(String name) {
    return name.startsWith("@@") ? SymbolBuiltins.wellKnown(name.substring(2)) : JsValue.of(name);
  }

  /** The name that a script sees on the function. */
  String functionName() {
    return name.startsWith("@@") ? "[Symbol." + name.substring(2) + "]" : name;
  }

  PropertyDescriptor create(StandardRealm realm) {
    return switch (kind) {
      case METHOD -> method(realm.function(this));
      case ALIAS -> {
        int dot = detail.lastIndexOf('.');
        yield method(
            realm.function(Owner.titled(detail.substring(0, dot)), detail.substring(dot + 1)));
      }
      case VALUE -> owner.value(realm, name);
      case GETTER, ACCESSOR ->
          PropertyDescriptor.accessor(
                  half(realm, "get ", 0),
                  kind == Kind.GETTER ? JsValue.UNDEFINED : half(realm, "set ", 1))
              .withEnumerable(false);
      case TAG -> PropertyDescriptor.constant(JsValue.of(detail)).withConfigurable(true);
      case PROTOTYPE ->
          PropertyDescriptor.constant(
              realm.object(Objects.requireNonNull(owner.instancePrototype())));
      case CONSTRUCTOR ->
          PropertyDescriptor.hidden(realm.object(Objects.requireNonNull(owner.constructor())));
      case ABSENT_FUNCTION, ABSENT_OBJECT -> {
        String feature = owner == Owner.GLOBAL ? name : owner.title + "." + functionName();
        yield PropertyDescriptor.hidden(
            kind == Kind.ABSENT_OBJECT ? OutOfScope.object(feature) : OutOfScope.function(feature));
      }
    };
  }

  private PropertyDescriptor method(JsFunction function) {
    return switch (name) {
      case "@@hasInstance" -> PropertyDescriptor.constant(function);
      case "@@toPrimitive" -> PropertyDescriptor.constant(function).withConfigurable(true);
      default -> PropertyDescriptor.hidden(function);
    };
  }

  private JsFunction half(StandardRealm realm, String prefix, int arity) {
    return new NativeFunction(
        realm,
        realm.object(Owner.FUNCTION_PROTOTYPE),
        owner,
        prefix + name,
        prefix + functionName(),
        arity,
        null);
  }
}
