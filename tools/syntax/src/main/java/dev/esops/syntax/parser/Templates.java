package dev.esops.syntax.parser;

import dev.esops.spi.Feature;
import dev.esops.syntax.ParseException;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.TemplateElement;
import dev.esops.syntax.tree.TemplateLiteral;
import java.util.ArrayList;
import java.util.List;

/** The grammar of one template, from its backtick. */
final class Templates {
  private final Parser parser;
  private final Lexer in;
  private final boolean tagged;

  Templates(Parser parser, boolean tagged) {
    this.parser = parser;
    this.in = parser.in;
    this.tagged = tagged;
  }

  TemplateLiteral read() {
    int start = in.start();
    parser.require(Feature.TEMPLATES, "A template literal");
    List<TemplateElement> quasis = new ArrayList<>();
    List<Expression> expressions = new ArrayList<>();
    quasis.add(text());
    while (!in.take('`')) {
      in.position += "${".length();
      in.next();
      expressions.add(parser.operators.expression(true));
      if (in.token != Token.RIGHT_BRACE) {
        throw parser.expected("}");
      }
      quasis.add(text());
    }
    in.next();
    return new TemplateLiteral(start, parser.end(), quasis, expressions);
  }

  private TemplateElement text() {
    int start = in.position;
    int refusals = parser.grammar.refusalCount();
    String cooked = null;
    try {
      cooked = Texts.templateText(in);
    } catch (ParseException badEscape) {
      in.position = start;
      parser.grammar.keepRefusals(refusals);
      if (!tagged || !passRawText()) {
        throw badEscape;
      }
      parser.grammar.require(
          Feature.TEMPLATE_ESCAPES, "A bad escape in a tagged template", badEscape.offset());
    }
    String raw = in.text.substring(start, in.position).replace("\r\n", "\n").replace('\r', '\n');
    return new TemplateElement(
        in.origin(start), in.origin(in.position), cooked, raw, /* tail= */ in.ahead(0) == '`');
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
