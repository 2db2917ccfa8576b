package dev.esops.syntax;

import dev.esops.Printing;
import dev.esops.syntax.tree.Node;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a tree as ESTree JSON, with the members that acorn 8 gives each node in its newest
 * edition. A literal whose value JSON cannot hold has {@code null} there: a pattern, a BigInt, or a
 * number too large to be finite.
 */
public final class Estree {
  private static final int BUFFER_CHARACTERS = 8192;

  /** An object or array that has been opened. An object's items are {@code Map.Entry}s. */
  private record Open(Iterator<?> items, char closer) {}

  private final EstreeMembers members;
  private final StringBuilder buffer = new StringBuilder();

  /** A stack of its own, since a chain such as {@code a + b + …} nests without limit. */
  private final Deque<Open> open = new ArrayDeque<>();

  private Estree(SyntaxTree tree) {
    this.members = new EstreeMembers(tree.source());
  }

  /** Writes the whole program on one line, a piece at a time. */
  public static void write(SyntaxTree tree, Appendable out) throws IOException {
    new Estree(tree).write(tree.program(), out);
  }

  private void write(Node root, Appendable out) throws IOException {
    boolean first = begin(root);
    while (!open.isEmpty()) {
      Open innermost = open.getFirst();
      if (innermost.items.hasNext()) {
        buffer.append(first ? "" : ",");
        first = begin(innermost.items.next());
      } else {
        buffer.append(open.pop().closer);
        first = false;
      }
      if (open.isEmpty() || buffer.length() >= BUFFER_CHARACTERS) {
        out.append(buffer);
        buffer.setLength(0);
      }
    }
  }

  /** Writes a value or its opening, and says whether it was only opened. */
  private boolean begin(@Nullable Object value) {
    if (value instanceof Node node) {
      return begin(members.of(node));
    } else if (value instanceof Map.Entry<?, ?> member) {
      buffer.append('"').append(member.getKey()).append("\":");
      return begin(member.getValue());
    } else if (value instanceof Map<?, ?> object) {
      buffer.append('{');
      open.push(new Open(object.entrySet().iterator(), '}'));
      return true;
    } else if (value instanceof List<?> array) {
      buffer.append('[');
      open.push(new Open(array.iterator(), ']'));
      return true;
    } else if (value instanceof String text) {
      String quoted = text.replace("\\", "\\\\").replace("\"", "\\\"");
      buffer.append('"').append(Printing.visible(quoted)).append('"');
    } else {
      buffer.append(value);
    }
    return false;
  }
}
