package dev.esops.common.library.string;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.common.library.iterator.Iterators;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.internal.text.CharRange;
import java.util.List;

/** The iterators over strings, which go by code point. */
public final class StringIterators {
  public static final Iterators KIND = new Iterators("String");

  private StringIterators() {}

  static List<Declaration> members() {
    return List.of(method(JsSymbol.ITERATOR, 0, 2015, StringIterators::create));
  }

  private static JsValue create(BuiltinCall in) {
    CharRange text = CharRange.of(in.ops().toJsString(in.ops().requireObjectCoercible(in.self())));
    int[] next = {text.start()};
    return KIND.create(
        in,
        step -> {
          int start = next[0];
          if (start == text.end()) {
            return null;
          }
          next[0] = start + Character.charCount(text.codePointAt(start));
          return step.part(text.base(), start, next[0]);
        });
  }
}
