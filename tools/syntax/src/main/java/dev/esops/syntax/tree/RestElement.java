package dev.esops.syntax.tree;

import java.util.function.Consumer;

/** {@code ...argument}, at the end of a pattern or of parameters. */
public record RestElement(int start, int end, Pattern argument) implements Pattern, ObjectMember {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(argument);
  }
}
