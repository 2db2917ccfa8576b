package example;

import dev.esops.BinaryOp;
import dev.esops.Folding;
import dev.esops.JsValue;

/** Prints a tiny expression language as JavaScript, folding what every target agrees on. */
public final class ConstantFolder {
  public sealed interface Node {}

  public record Name(String name) implements Node {}

  public record Constant(JsValue value) implements Node {}

  public record Binary(Node left, BinaryOp op, Node right) implements Node {}

  private final Folding folding;

  public ConstantFolder(String... targets) {
    folding = Folding.targeting(targets);
  }

  public String compile(Node node) {
    return print(fold(node));
  }

  private Node fold(Node node) {
    if (!(node instanceof Binary binary)) {
      return node;
    }
    Node left = fold(binary.left);
    Node right = fold(binary.right);
    Node unfolded = new Binary(left, binary.op, right);
    if (left instanceof Constant x && right instanceof Constant y) {
      return folding.fold(binary.op, x.value, y.value).<Node>map(Constant::new).orElse(unfolded);
    }
    return unfolded;
  }

  private String print(Node node) {
    if (node instanceof Binary binary) {
      return "(" + print(binary.left) + " " + binary.op.symbol() + " " + print(binary.right) + ")";
    }
    return node instanceof Constant constant
        ? folding.toSource(constant.value)
        : ((Name) node).name;
  }
}
