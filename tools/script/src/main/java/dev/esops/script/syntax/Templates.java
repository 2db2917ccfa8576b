package dev.esops.script.syntax;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.script.eval.Expr;
import dev.esops.script.expression.Element;
import dev.esops.script.expression.Link;
import dev.esops.script.expression.TaggedTemplate;
import dev.esops.script.expression.Template;
import dev.esops.spi.Feature;
import java.util.ArrayList;
import java.util.List;

/** The grammar of one template, from its backtick. */
final class Templates {
  private final Parser parser;
  private final Lexer in;
  private final List<JsValue> cooked = new ArrayList<>();
  private final List<JsValue> raw = new ArrayList<>();
  private final List<Expr> substitutions = new ArrayList<>();

  Templates(Parser parser) {
    this.parser = parser;
    this.in = parser.in;
  }

  Expr plain(int start) {
    read(false);
    List<JsString> texts = new ArrayList<>();
    for (JsValue text : cooked) {
      texts.add((JsString) text);
    }
    return new Template(parser.spanFrom(start), texts, substitutions);
  }

  Link tagged(int start, Expr tag) {
    read(true);
    List<Element> arguments = new ArrayList<>();
    for (Expr substitution : substitutions) {
      arguments.add(new Element(substitution, false));
    }
    return new TaggedTemplate(parser.spanFrom(start), tag, cooked, raw, arguments);
  }

  private void read(boolean tagged) {
    parser.require(Feature.TEMPLATES, "A template literal");
    text(tagged);
    while (!in.take('`')) {
      in.position += "${".length();
      in.next();
      substitutions.add(parser.operators.expression(true));
      if (in.token != Token.RIGHT_BRACE) {
        throw parser.expected("}");
      }
      text(tagged);
    }
    in.next();
  }

  private void text(boolean tagged) {
    int start = in.position;
    try {
      cooked.add(Texts.templateText(in));
    } catch (ParseError badEscape) {
      in.position = start;
      if (!tagged || !passRawText()) {
        throw badEscape;
      }
      in.requireAt(badEscape.offset, Feature.TEMPLATE_ESCAPES, "A bad escape in a tagged template");
      cooked.add(JsValue.UNDEFINED);
    }
    if (tagged) {
      raw.add(
          JsValue.of(
              in.text.substring(start, in.position).replace("\r\n", "\n").replace('\r', '\n')));
    }
  }

  /** False if the template is never closed. */
  private boolean passRawText() {
    for (int c = in.ahead(0); c != '`' && !(c == '$' && in.ahead(1) == '{'); c = in.ahead(0)) {
      if (c == Cursor.END_OF_TEXT) {
        return false;
      }
      in.position += c == '\\' ? 2 : 1;
    }
    in.legacy = false;
    return true;
  }
}
