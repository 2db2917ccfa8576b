package dev.esops.compare;

import dev.esops.Edition;
import dev.esops.syntax.ParseException;
import dev.esops.syntax.ParseOptions;
import dev.esops.syntax.SyntaxTree;
import dev.esops.syntax.tree.BlockStatement;
import dev.esops.syntax.tree.CatchClause;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.PropertyDefinition;
import dev.esops.trace.Span;
import java.util.List;

/** Widens the offset of a syntax error to a piece of source that can be quoted by itself. */
final class RefusedText {
  private RefusedText() {}

  /**
   * The innermost construct around the error, as {@code accepting} reads the text. Where there is
   * none, as in a comment, the span is empty.
   */
  static Span at(ParseException refusal, Edition accepting) {
    String source = refusal.source();
    int offset = refusal.offset();
    Span nothing = new Span(source, offset, offset);
    ParseOptions options =
        ParseOptions.SCRIPT.withBrowser(accepting.settings().isBrowser()).withTolerance(true);
    List<Node> path;
    try {
      path = SyntaxTree.parseConsole(accepting, source, options).nodesAt(offset);
    } catch (ParseException refusedToo) {
      return nothing;
    }
    if (path.size() == 1) {
      return nothing;
    }
    Node innermost = path.get(path.size() - 1);
    Node parent = path.get(path.size() - 2);
    Node quoted = standsFor(innermost, parent) ? parent : innermost;
    return new Span(source, quoted.start(), quoted.end());
  }

  /** A field is refused at its name, and a {@code catch} with no binding at its block. */
  private static boolean standsFor(Node part, Node whole) {
    return (whole instanceof PropertyDefinition && part.start() == whole.start())
        || (whole instanceof CatchClause && part instanceof BlockStatement);
  }
}
