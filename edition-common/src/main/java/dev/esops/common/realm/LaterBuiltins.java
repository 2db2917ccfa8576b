package dev.esops.common.realm;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.internal.Exotic;
import java.util.List;

/**
 * Tells which later edition or which module has a built-in that a script has missed, for its error
 * to say.
 */
public final class LaterBuiltins {
  private static final List<String> OF_WEB_MODULE =
      List.of(
          "console",
          "setTimeout",
          "setInterval",
          "clearTimeout",
          "clearInterval",
          "queueMicrotask",
          "atob",
          "btoa",
          "structuredClone",
          "DOMException",
          "TextEncoder",
          "TextDecoder");

  private LaterBuiltins() {}

  /** Such as {@code " in es2019; ES2020 added it"}; empty unless something has the global. */
  public static String aboutGlobal(Operations ops, JsString name) {
    if (OF_WEB_MODULE.contains(name.value())
        && ops.settings().globals().filter(host -> host.names().contains(name.value())).isEmpty()) {
      return "; it is a browser's global, which --browser or Web.globals() of esops-web adds";
    }
    return ops.realm() instanceof StandardRealm realm
        ? about(ops, realm.catalogue(), realm.catalogue().intrinsics.global(), name)
            + Locales.aboutGlobal(name)
        : "";
  }

  /** The same for a member of this value, or of what it inherits from. */
  public static String aboutMember(Operations ops, JsValue owner, JsString name) {
    if (owner.isNullish()) {
      return "";
    }
    JsObject start = owner instanceof JsObject object ? object : ops.realm().newWrapper(owner);
    for (JsObject link = start;
        link != null && Exotic.of(link) == null;
        link = link.getPrototypeOf(ops)) {
      ops.budget().spend(1);
      LazyMembers members = LazyMembers.of(link);
      String found =
          members == null ? "" : about(ops, members.realm.catalogue(), members.blueprint, name);
      if (!found.isEmpty()) {
        return found;
      }
    }
    return "";
  }

  /** The same for what follows {@code new}, which only {@code Intl} has as members. */
  public static String aboutConstructor(Operations ops, String written) {
    String prefix = Locales.INTL.value() + ".";
    PropertyDescriptor owner =
        written.startsWith(prefix) ? ops.realm().globalObject().getOwnProperty(Locales.INTL) : null;
    return owner == null
        ? ""
        : aboutMember(ops, owner.value(), JsValue.of(written.substring(prefix.length())));
  }

  private static String about(Operations ops, Catalogue catalogue, Blueprint owner, JsString name) {
    Declaration member = owner.declared(name);
    return member == null
            || member.since() <= catalogue.year
            || catalogue.member(owner, name) != null
        ? ""
        : " in " + ops.edition().id() + "; " + standardOf(member.since()) + " added it";
  }

  private static String standardOf(int year) {
    return switch (year) {
      case 1999 -> "ES3";
      case 2009 -> "ES5";
      default -> "ES" + year;
    };
  }
}
