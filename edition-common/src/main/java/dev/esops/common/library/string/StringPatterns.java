package dev.esops.common.library.string;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.common.LibraryRule;
import dev.esops.common.library.regexp.DirectSearch;
import dev.esops.common.library.regexp.RegExpConstructor;
import dev.esops.common.library.regexp.RegExpObject;
import dev.esops.common.library.regexp.RegExpProtocol;
import dev.esops.common.library.regexp.Replacer;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.Replaceable;
import dev.esops.common.realm.WellKnownSymbols;
import dev.esops.internal.text.CharRange;
import dev.esops.trace.Reason;
import java.util.List;

/**
 * The methods of {@code String.prototype} that take a pattern. Where there are symbols they hand
 * the work to the pattern; before that they know a regular expression by its class.
 */
final class StringPatterns {
  private static final int USUAL_PARTS = 4;

  private static final JsString GLOBAL = JsValue.of("g");

  private StringPatterns() {}

  static List<Declaration> members() {
    return List.of(
        method("split", 2, 1997, StringPatterns::split).lengthBefore(1999, 1),
        method("match", 1, 1999, StringPatterns::match),
        method("replace", 2, 1999, in -> replace(in, /* all= */ false)),
        method("search", 1, 1999, StringPatterns::search),
        method("matchAll", 1, 2020, StringPatterns::matchAll),
        method("replaceAll", 2, 2021, StringPatterns::replaceAll));
  }

  private static JsValue match(BuiltinCall in) {
    if (!in.hasSymbols()) {
      JsString subject = StringMethods.self(in);
      return DirectSearch.match(in, asRegExp(in), subject);
    }
    RegExpObject usual = PatternHooks.usual(in);
    return usual != null
        ? RegExpProtocol.match(in, usual, StringMethods.self(in))
        : byHook(in, WellKnownSymbols.MATCH, JsValue.UNDEFINED);
  }

  private static JsValue search(BuiltinCall in) {
    if (!in.hasSymbols()) {
      JsString subject = StringMethods.self(in);
      return DirectSearch.search(in, asRegExp(in), subject);
    }
    RegExpObject usual = PatternHooks.usual(in);
    return usual != null
        ? RegExpProtocol.search(in, usual, StringMethods.self(in))
        : byHook(in, WellKnownSymbols.SEARCH, JsValue.UNDEFINED);
  }

  private static JsValue matchAll(BuiltinCall in) {
    PatternHooks.requireGlobal(in);
    return byHook(in, WellKnownSymbols.MATCH_ALL, GLOBAL);
  }

  private static RegExpObject asRegExp(BuiltinCall in) {
    return in.arg(0) instanceof RegExpObject regExp
        ? regExp
        : RegExpConstructor.create(in, in.arg(0), JsValue.UNDEFINED);
  }

  /** A pattern with no such hook is made into a regular expression with these flags. */
  private static JsValue byHook(BuiltinCall in, JsSymbol hook, JsValue flags) {
    JsValue delegated = PatternHooks.delegate(in, hook, /* takesTwo= */ false);
    if (delegated != null) {
      return delegated;
    }
    JsString subject = StringMethods.self(in);
    return PatternHooks.invoke(in, RegExpConstructor.create(in, in.arg(0), flags), hook, subject);
  }

  private static JsValue split(BuiltinCall in) {
    if (in.arg(0) instanceof RegExpObject regExp) {
      if (!in.hasSymbols()) {
        JsString subject = StringMethods.self(in);
        return DirectSearch.split(in, regExp, subject, DirectSearch.limit(in, in.arg(1)));
      }
      if (PatternHooks.usual(in) != null) {
        return RegExpProtocol.split(in, regExp, StringMethods.self(in));
      }
    }
    JsValue delegated = PatternHooks.delegate(in, WellKnownSymbols.SPLIT, /* takesTwo= */ true);
    return delegated != null ? delegated : splitByText(in, StringMethods.self(in));
  }

  private static JsValue splitByText(BuiltinCall in, JsString string) {
    CharRange text = CharRange.of(string);
    long limit =
        in.has(LibraryRule.TWO_ARGUMENT_FORMS) ? Long.MAX_VALUE : DirectSearch.limit(in, in.arg(1));
    String separator = in.text(0);
    ArrayObject parts = in.array(0, USUAL_PARTS);
    if (in.isOmitted(0)) {
      if (limit > 0) {
        Replaceable.append(in, parts, string);
      }
    } else if (separator.isEmpty()) {
      if (Reason.isWanted(in.ops())) {
        StringReasons.splitsUnits(in, string);
      }

      for (int at = 0; at < Math.min(limit, string.length()); at++) {
        Replaceable.append(in, parts, piece(in, text, at, at + 1));
      }
    } else {
      for (int start = 0; start <= string.length() && parts.length() < limit; ) {
        int found = TextSearch.first(in.budget(), string, separator, start);
        int end = found < 0 ? string.length() : found;
        Replaceable.append(in, parts, piece(in, text, start, end));
        start = end + separator.length();
      }
    }
    return parts;
  }

  private static JsValue piece(BuiltinCall in, CharRange text, int start, int end) {
    in.budget().spend(1);
    return in.part(text.base(), text.start() + start, text.start() + end);
  }

  private static JsValue replaceAll(BuiltinCall in) {
    PatternHooks.requireGlobal(in);
    return replace(in, /* all= */ true);
  }

  private static JsValue replace(BuiltinCall in, boolean all) {
    if (in.arg(0) instanceof RegExpObject regExp) {
      if (!in.hasSymbols()) {
        JsString subject = StringMethods.self(in);
        return DirectSearch.replace(in, regExp, subject, new Replacer(in, subject, in.arg(1)));
      }
      if (PatternHooks.usual(in) != null) {
        return RegExpProtocol.replace(in, regExp, StringMethods.self(in));
      }
    }
    JsValue delegated = PatternHooks.delegate(in, WellKnownSymbols.REPLACE, /* takesTwo= */ true);
    return delegated != null ? delegated : replaceText(in, StringMethods.self(in), all);
  }

  private static JsValue replaceText(BuiltinCall in, JsString subject, boolean all) {
    JsString sought = in.toJsString(in.arg(0));
    Replacer replacer = new Replacer(in, subject, in.arg(1));
    for (int from = 0; from <= subject.length(); ) {
      int found = TextSearch.first(in.budget(), subject, sought.value(), from);
      if (found >= 0) {
        replacer.replace(found, sought);
      }
      if (found >= 0 && !all && Reason.isWanted(in.ops())) {
        StringReasons.replacesFirst(in, subject, sought, found);
      }
      if (found < 0 || !all) {
        break;
      }
      from = found + Math.max(sought.length(), 1);
    }
    return replacer.finish();
  }
}
