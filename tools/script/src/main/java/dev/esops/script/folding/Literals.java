package dev.esops.script.folding;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.UnsupportedException;
import dev.esops.internal.Exactness;
import dev.esops.syntax.ParseException;
import dev.esops.syntax.SyntaxTree;
import dev.esops.syntax.tree.Literal;
import java.util.List;
import java.util.regex.Pattern;

/** The value of a literal under an edition, which need not be the one that read the tree. */
final class Literals {
  /** What every grammar reads alike. */
  private static final Pattern PLAIN =
      Pattern.compile("null|true|false|(0|[1-9][0-9]*+)(\\.[0-9]++)?|['\"][ -\\[\\]-~]*+");

  private Literals() {}

  static JsValue valueOf(Edition edition, Literal literal, String text) {
    if (literal.value().isNumber() && Exactness.hasLongNumeral(text)) {
      throw Steps.notConstant();
    }
    if (PLAIN.matcher(text).matches()) {
      return literal.value();
    }
    try {
      List<Literal> read = SyntaxTree.parse(edition, text).program().findAll(Literal.class);
      return read.get(0).value();
    } catch (ParseException refused) {
      throw new UnsupportedException(edition.id() + " does not accept this literal");
    }
  }
}
