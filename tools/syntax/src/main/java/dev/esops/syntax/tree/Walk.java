package dev.esops.syntax.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A walk with a stack of its own, since a chain such as {@code a + b + …} nests without limit. */
final class Walk {
  private record Step(Node node, @Nullable Node parent, boolean leaving) {}

  private Walk() {}

  static void over(Node root, Visitor visitor) {
    Deque<Step> steps = new ArrayDeque<>();
    List<Node> children = new ArrayList<>();
    Consumer<Node> collector = children::add;
    steps.push(new Step(root, null, false));
    for (Step step = steps.poll(); step != null; step = steps.poll()) {
      if (step.leaving) {
        visitor.leave(step.node, step.parent);
      } else if (visitor.enter(step.node, step.parent)) {
        steps.push(new Step(step.node, step.parent, true));
        children.clear();
        step.node.forEachChild(collector);
        for (int i = children.size() - 1; i >= 0; i--) {
          steps.push(new Step(children.get(i), step.node, false));
        }
      }
    }
  }
}
