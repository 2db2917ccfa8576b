package example;

import dev.esops.Edition;
import dev.esops.Folding;
import dev.esops.script.Constants;
import dev.esops.syntax.SyntaxTree;

/** A minifier's pass: writes each constant part as its value, where that is shorter. */
public final class FoldingPass {
  private FoldingPass() {}

  public static String minify(String source, String... targets) {
    Folding folding = Folding.targeting(targets);
    Edition grammar = folding.targets().get(0);
    SyntaxTree tree = SyntaxTree.parse(grammar, source);
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (Constants.Folded part : Constants.assumingUnchangedBuiltIns(tree).fold(folding)) {
      if (part.replacement().length() < tree.textOf(part.node()).length()) {
        out.append(source, copied, part.node().start()).append(part.replacement());
        copied = part.node().end();
      }
    }
    return out.append(source, copied, source.length()).toString();
  }
}
