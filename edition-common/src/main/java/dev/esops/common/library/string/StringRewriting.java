package dev.esops.common.library.string;

import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.outOfScope;

import dev.esops.JsFunction;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnsupportedException;
import dev.esops.common.LibraryRule;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.TextBuilder;
import dev.esops.common.realm.WellKnownSymbols;
import java.util.List;

/** The methods of {@code String.prototype} that take a pattern, which here is a string. */
final class StringRewriting {
  private StringRewriting() {}

  static List<Declaration> members() {
    return List.of(
        method("split", 2, 1997, StringRewriting::split).lengthBefore(1999, 1),
        method("match", 1, 1999, in -> needsRegExp(in, WellKnownSymbols.MATCH)),
        method("replace", 2, 1999, StringRewriting::replace),
        method("search", 1, 1999, in -> needsRegExp(in, WellKnownSymbols.SEARCH)),
        outOfScope("matchAll", 2020),
        outOfScope("replaceAll", 2021));
  }

  private static JsValue needsRegExp(BuiltinCall in, JsSymbol hook) {
    JsValue delegated = PatternHooks.delegate(in, hook, /* takesTwo= */ false);
    if (delegated != null) {
      return delegated;
    }
    StringMethods.self(in);
    throw UnsupportedException.outOfScope("String.prototype." + in.name());
  }

  private static JsValue split(BuiltinCall in) {
    JsValue delegated = PatternHooks.delegate(in, WellKnownSymbols.SPLIT, /* takesTwo= */ true);
    return delegated != null ? delegated : split(in, StringMethods.self(in));
  }

  private static JsValue split(BuiltinCall in, JsString string) {
    String text = string.value();
    boolean unlimited = in.has(LibraryRule.TWO_ARGUMENT_FORMS) || in.arg(1).isUndefined();
    long limit = unlimited ? Long.MAX_VALUE : in.ops().toUint32(in.arg(1));
    String separator = in.text(0);
    ArrayObject parts = in.array();
    if (in.isOmitted(0)) {
      if (limit > 0) {
        parts.append(in.budget(), string);
      }
    } else if (separator.isEmpty()) {
      for (int at = 0; at < Math.min(limit, text.length()); at++) {
        parts.append(in.budget(), piece(in, text, at, at + 1));
      }
    } else {
      for (int start = 0; start <= text.length() && parts.length() < limit; ) {
        int found = TextSearch.first(in.budget(), text, separator, start);
        int end = found < 0 ? text.length() : found;
        parts.append(in.budget(), piece(in, text, start, end));
        start = end + separator.length();
      }
    }
    return parts;
  }

  private static JsValue replace(BuiltinCall in) {
    JsValue delegated = PatternHooks.delegate(in, WellKnownSymbols.REPLACE, /* takesTwo= */ true);
    return delegated != null ? delegated : replace(in, StringMethods.self(in));
  }

  private static JsValue replace(BuiltinCall in, JsString string) {
    String text = string.value();
    Operations ops = in.ops();
    JsString pattern = in.toJsString(in.arg(0));
    String sought = pattern.value();
    String template = in.arg(1) instanceof JsFunction ? null : in.text(1);
    int start = TextSearch.first(in.budget(), text, sought, 0);
    if (start < 0) {
      return string;
    }
    int end = start + sought.length();
    TextBuilder result = new TextBuilder(in.budget());
    result.append(text, 0, start);
    if (template == null) {
      result.append(
          ops.toString(
              in.function(1).call(ops, JsValue.UNDEFINED, pattern, JsValue.of(start), string)));
    } else {
      substitute(result, template, text, start, end);
    }
    result.append(text, end, text.length());
    return result.build();
  }

  private static JsValue piece(BuiltinCall in, String text, int start, int end) {
    in.budget().spend(1);
    return in.part(text, start, end);
  }

  /** A string pattern has no captures, so {@code $1} and {@code $<name>} stay as they are. */
  private static void substitute(
      TextBuilder result, String template, String text, int start, int end) {
    int at = 0;
    for (int dollar = template.indexOf('$');
        dollar >= 0 && dollar + 1 < template.length();
        dollar = template.indexOf('$', at)) {
      result.append(template, at, dollar);
      at = dollar + 2;
      switch (template.charAt(dollar + 1)) {
        case '$' -> result.append('$');
        case '&' -> result.append(text, start, end);
        case '`' -> result.append(text, 0, start);
        case '\'' -> result.append(text, end, text.length());
        default -> result.append(template, dollar, at);
      }
    }
    result.append(template, at, template.length());
  }
}
