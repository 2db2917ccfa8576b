package dev.esops.common.library.regexp;

import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.getter;
import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.StandardRealm;
import dev.esops.common.realm.TextBuilder;
import dev.esops.common.regexp.Regex;
import java.util.ArrayList;
import java.util.List;

/** {@code RegExp.prototype}. The methods under symbols are in {@link RegExpProtocol}. */
final class RegExpMethods {
  static final Blueprint PROTOTYPE =
      Blueprint.object("RegExp.prototype", RegExpMethods::members).madeBy(RegExpMethods::make);

  private static final List<Flag> FLAGS = List.of(Flag.values());

  private RegExpMethods() {}

  /** Compiled only for an edition whose prototype is a regular expression. */
  private static final class Empty {
    static final CompiledPattern PATTERN = new CompiledPattern(Regex.empty(), Escaping.EMPTY);
  }

  private static List<Declaration> members() {
    List<Declaration> own =
        List.of(
            constructor(() -> RegExpConstructor.REGEXP),
            method("exec", 1, 1999, in -> Matching.builtinExec(in, self(in), subject(in))),
            method("test", 1, 1999, RegExpMethods::test),
            method("toString", 0, 1999, RegExpMethods::describe),
            method("compile", 2, 2015, RegExpMethods::compile),
            getter("source", 2015, RegExpMethods::source),
            getter("flags", 2015, RegExpMethods::flags));
    List<Declaration> flags = new ArrayList<>();
    for (Flag flag : FLAGS) {
      flags.add(getter(flag.property, flag.since, in -> has(in, flag)));
    }
    return Declaration.all(own, flags, RegExpProtocol.members());
  }

  private static LibraryObject make(StandardRealm realm) {
    return realm.has(LibraryRule.REGEXP_PROTOTYPE_MATCHES)
        ? new RegExpObject(realm, realm.objectPrototype(), Empty.PATTERN, /* plain= */ false)
        : new LibraryObject(realm.objectPrototype(), "Object");
  }

  private static RegExpObject self(BuiltinCall in) {
    if (in.self() instanceof RegExpObject regExp) {
      return regExp;
    }
    throw in.wrongReceiver("RegExp");
  }

  /** The receiver of a method that any object may borrow. */
  static JsObject anyObject(BuiltinCall in) {
    if (in.self() instanceof JsObject object) {
      return object;
    }
    throw in.wrongReceiver("RegExp");
  }

  private static JsString subject(BuiltinCall in) {
    return in.toJsString(in.arg(0));
  }

  private static JsValue test(BuiltinCall in) {
    JsObject receiver = in.hasSymbols() ? anyObject(in) : self(in);
    JsString subject = subject(in);
    RegExpObject usual = RegExpObject.usual(in, receiver);
    return JsValue.of(
        usual != null
            ? Matching.test(in, usual, subject)
            : in.hasSymbols()
                ? Matching.exec(in, receiver, subject) != null
                : Matching.find(in, self(in), subject) != null);
  }

  private static JsValue describe(BuiltinCall in) {
    TextBuilder text = new TextBuilder(in.budget());
    text.append('/');
    if (in.has(LibraryRule.REGEXP_DATA_PROPERTIES)) {
      text.append(self(in).pattern().source().value());
      text.append('/');
      text.append(self(in).pattern().flags());
    } else {
      JsObject receiver = anyObject(in);
      text.append(in.toJsString(Perform.get(in.ops(), receiver, "source")).value());
      text.append('/');
      text.append(RegExpProtocol.flagsOf(in, receiver));
    }
    return text.build();
  }

  private static JsValue compile(BuiltinCall in) {
    RegExpObject regExp = self(in);
    if (!(in.arg(0) instanceof RegExpObject other)) {
      regExp.setPattern(RegExpConstructor.compile(in, in.arg(0), in.arg(1)));
    } else if (in.arg(1).isUndefined()) {
      regExp.setPattern(other.pattern());
    } else {
      throw in.typeError("compile takes no flags when it is given a regular expression");
    }
    regExp.setLastIndex(in, RegExpObject.ZERO);
    return regExp;
  }

  private static JsValue source(BuiltinCall in) {
    return isOnPrototype(in) ? Escaping.EMPTY : self(in).pattern().source();
  }

  private static JsValue has(BuiltinCall in, Flag flag) {
    return isOnPrototype(in)
        ? JsValue.UNDEFINED
        : JsValue.of(self(in).pattern().regex().hasFlag(flag.letter));
  }

  private static boolean isOnPrototype(BuiltinCall in) {
    return !(in.self() instanceof RegExpObject)
        && !in.has(LibraryRule.REGEXP_GETTERS_REFUSE_PROTOTYPE)
        && in.self().equals(in.realm().object(PROTOTYPE));
  }

  private static JsValue flags(BuiltinCall in) {
    JsObject receiver = anyObject(in);
    RegExpObject usual = RegExpObject.usual(in, receiver);
    if (usual != null) {
      return in.string(usual.pattern().flags());
    }
    StringBuilder letters = new StringBuilder();
    for (Flag flag : FLAGS) {
      if (in.catalogue().member(PROTOTYPE, JsValue.of(flag.property)) != null
          && flag.isSetOn(in, receiver)) {
        letters.append(flag.letter);
      }
    }
    return in.string(letters.toString());
  }
}
