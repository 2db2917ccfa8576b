package dev.esops.cli.fuzz;

import dev.esops.Edition;
import dev.esops.LimitException;
import dev.esops.syntax.Comment;
import dev.esops.syntax.Estree;
import dev.esops.syntax.InsertedSemicolon;
import dev.esops.syntax.ParseException;
import dev.esops.syntax.ParseOptions;
import dev.esops.syntax.SyntaxTree;
import dev.esops.syntax.tree.Node;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;

/** Fuzzes the syntax tree: as a script and a module, exactly and tolerantly, in every edition. */
public final class SyntaxTarget {
  private SyntaxTarget() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    String source = Fuzzing.text(input);
    for (ParseOptions type : List.of(ParseOptions.SCRIPT, ParseOptions.MODULE)) {
      // A last character that means nothing to the grammar picks the other options.
      ParseOptions options =
          type.withBrowser(source.endsWith(" ")).withParentheses(source.endsWith("\t"));
      for (Edition edition : Fuzzing.EDITIONS) {
        try {
          compare(edition, source, options);
        } catch (LimitException tooMuch) {
          // The one other way in which a parse may end.
        }
      }
    }
  }

  private static void compare(Edition edition, String source, ParseOptions options)
      throws IOException {
    Optional<SyntaxTree> exact = parse(edition, source, options);
    Optional<SyntaxTree> tolerant = parse(edition, source, options.withTolerance(true));
    if (tolerant.isPresent() && tolerant.get().refusals().isEmpty()) {
      Fuzzing.require(exact.isPresent(), edition + " refuses what tolerance does not note");
      Fuzzing.require(
          exact.get().program().equals(tolerant.get().program()),
          "tolerance changed the tree in " + edition);
    }
    if (exact.isPresent()) {
      Estree.write(exact.get(), Writer.nullWriter());
    }
  }

  private static Optional<SyntaxTree> parse(Edition edition, String source, ParseOptions options) {
    SyntaxTree tree;
    try {
      tree = SyntaxTree.parse(edition, source, options);
    } catch (ParseException refused) {
      requireInOrder("an error", 0, refused.offset(), source.length());
      return Optional.empty();
    }
    for (Node node : tree.program().findAll(Node.class)) {
      int from = node.start();
      for (Node child : node.children()) {
        requireInOrder(child.type(), from, child.start(), child.end(), node.end());
        from = child.end();
      }
    }
    requireInOrder("the program", 0, tree.program().start(), tree.program().end(), source.length());
    int from = 0;
    for (Comment comment : tree.comments()) {
      requireInOrder("a comment", from, comment.start(), comment.end(), source.length());
      from = comment.end();
    }
    tree.refusals().forEach(each -> requireInOrder("a refusal", 0, each.offset(), source.length()));
    for (InsertedSemicolon each : tree.insertedSemicolons()) {
      requireInOrder("a semicolon", 0, each.offset(), each.nextToken(), source.length());
    }
    requireInOrder("the outermost scope", 0, tree.scopes().root().node().end(), source.length());
    return Optional.of(tree);
  }

  private static void requireInOrder(String what, int... offsets) {
    for (int i = 1; i < offsets.length; i++) {
      if (offsets[i - 1] > offsets[i]) {
        throw new AssertionError(what + " is out of place");
      }
    }
  }
}
