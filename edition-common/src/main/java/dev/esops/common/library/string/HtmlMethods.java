package dev.esops.common.library.string;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.TextBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Annex B's methods of {@code String.prototype} that wrap a string in an HTML element. */
final class HtmlMethods {
  private HtmlMethods() {}

  static List<Declaration> members() {
    return List.of(
        element("anchor", "a", "name"),
        element("big", "big", null),
        element("blink", "blink", null),
        element("bold", "b", null),
        element("fixed", "tt", null),
        element("fontcolor", "font", "color"),
        element("fontsize", "font", "size"),
        element("italics", "i", null),
        element("link", "a", "href"),
        element("small", "small", null),
        element("strike", "strike", null),
        element("sub", "sub", null),
        element("sup", "sup", null));
  }

  private static Declaration element(String name, String tag, @Nullable String attribute) {
    return method(name, attribute == null ? 0 : 1, 2015, in -> createHtml(in, tag, attribute));
  }

  private static JsValue createHtml(BuiltinCall in, String tag, @Nullable String attribute) {
    String content = StringMethods.self(in).value();
    TextBuilder html = new TextBuilder(in.budget());
    html.append("<" + tag);
    if (attribute != null) {
      String value = in.text(0);
      html.append(" " + attribute + "=\"");
      int at = 0;
      for (int quote = value.indexOf('"'); quote >= 0; quote = value.indexOf('"', at)) {
        html.append(value, at, quote);
        html.append("&quot;");
        at = quote + 1;
      }
      html.append(value, at, value.length());
      html.append('"');
    }
    html.append('>');
    html.append(content);
    html.append("</" + tag + ">");
    return html.build();
  }
}
