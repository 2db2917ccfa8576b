package dev.esops.common.library.string;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import java.util.List;

/** The methods of {@code String.prototype} that look for one string in another. */
final class StringSearch {
  private StringSearch() {}

  static List<Declaration> members() {
    return List.of(
        method("indexOf", 1, 1997, StringSearch::indexOf).lengthBefore(1999, 2),
        method("lastIndexOf", 1, 1997, StringSearch::lastIndexOf).lengthBefore(1999, 2),
        method("includes", 1, 2015, StringSearch::includes),
        method("startsWith", 1, 2015, StringSearch::startsWith),
        method("endsWith", 1, 2015, StringSearch::endsWith));
  }

  private static JsValue indexOf(BuiltinCall in) {
    return JsValue.of(find(in, StringMethods.self(in), in.text(0)));
  }

  private static JsValue includes(BuiltinCall in) {
    return JsValue.of(find(in, StringMethods.self(in), PatternHooks.plainText(in)) >= 0);
  }

  private static int find(BuiltinCall in, JsString text, String sought) {
    return TextSearch.first(
        in.budget(), text, sought, StringMethods.position(in, 1, text.length()));
  }

  private static JsValue lastIndexOf(BuiltinCall in) {
    JsString text = StringMethods.self(in);
    String sought = in.text(0);
    double from = in.number(1);
    long start = Double.isNaN(from) ? text.length() : in.clamped(JsValue.of(from), text.length());
    return JsValue.of(TextSearch.last(in.budget(), text, sought, (int) start));
  }

  private static JsValue startsWith(BuiltinCall in) {
    JsString text = StringMethods.self(in);
    String sought = PatternHooks.plainText(in);
    return JsValue.of(
        TextSearch.matchesAt(
            in.budget(), text, sought, StringMethods.position(in, 1, text.length())));
  }

  private static JsValue endsWith(BuiltinCall in) {
    JsString text = StringMethods.self(in);
    String sought = PatternHooks.plainText(in);
    return JsValue.of(
        TextSearch.matchesAt(
            in.budget(),
            text,
            sought,
            StringMethods.endPosition(in, text.length()) - sought.length()));
  }
}
