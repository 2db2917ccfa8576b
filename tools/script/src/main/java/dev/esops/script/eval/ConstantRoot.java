package dev.esops.script.eval;

import dev.esops.JsValue;
import dev.esops.Operations;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;

/**
 * The pattern for the root of a {@link PrivateCopy}. It holds the tree in a static field, so that
 * to the JVM every node, and every operator and name in one, is a constant.
 */
final class ConstantRoot implements Node {
  private static final Node TREE = tree();

  @Override
  public JsValue value(Operations ops, Scope scope) {
    return TREE.value(ops, scope);
  }

  private static Node tree() {
    try {
      return MethodHandles.classData(
          MethodHandles.lookup(), ConstantDescs.DEFAULT_NAME, Node.class);
    } catch (IllegalAccessException impossible) {
      throw new LinkageError("A class may read its own data", impossible);
    }
  }
}
