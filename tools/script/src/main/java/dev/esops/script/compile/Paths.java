package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.LCMP;

import dev.esops.internal.Internals;
import dev.esops.script.eval.Node;
import dev.esops.script.fast.Access;
import dev.esops.script.fast.FreeName;
import dev.esops.script.fast.Property;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Lets generated code remember what it found in the caller's data under a path that it meets again,
 * such as {@code order.items} in a loop. That holds for as long as the {@linkplain Internals#epoch
 * epoch} lasts.
 */
final class Paths {
  /** What was last found, and the epoch in which it holds. */
  record Memo(Local found, Local epoch) {}

  private final Assembler out;
  private final Set<String> repeated;
  private final Set<String> seen = new HashSet<>();
  private final Map<String, Memo> memos = new HashMap<>();

  /** How many loops are around the code being generated. */
  int loops;

  /** Paths that turn out to be {@code repeated} are added to it, for the next attempt. */
  Paths(Assembler out, Set<String> repeated) {
    this.out = out;
    this.repeated = repeated;
    for (String path : repeated) {
      Memo memo = new Memo(out.newLocal(Object.class), out.newLocal(long.class));
      out.set(memo.found, Assembler.NULL);
      out.set(memo.epoch, -1L);
      memos.put(path, memo);
    }
  }

  /** The path that a node reads from one of the caller's variables, or null. */
  static @Nullable String of(Node node) {
    if (node instanceof FreeName name) {
      return name.name().value();
    }
    if (node instanceof Access access && access.property() instanceof Property.Named named) {
      String owner = of(access.owner());
      return owner == null || named.isLength() ? null : owner + "." + named.name().value();
    }
    return null;
  }

  /** Notes a use of a path. If it is remembered, jumps to {@code known} while that holds. */
  @Nullable Memo recall(@Nullable String path, Label known) {
    if (path != null && (!seen.add(path) || loops > 0)) {
      repeated.add(path);
    }
    Memo memo = memos.get(path);
    if (memo != null) {
      out.invoke(Reads.class, "epoch");
      out.push(memo.epoch, long.class);
      out.code.visitInsn(LCMP);
      out.code.visitJumpInsn(IFEQ, known);
    }
    return memo;
  }

  private @Nullable Memo memoOf(Node node) {
    return memos.get(of(node));
  }

  /** Says that what has just been found holds for the rest of this epoch. */
  void remember(@Nullable Memo memo) {
    if (memo != null) {
      out.set(memo.epoch, out.inline(Reads.class, "epoch"));
    }
  }

  /** Says that a member that has just been found holds for as long as its owner does. */
  void remember(@Nullable Memo memo, Node owner) {
    Memo outer = memoOf(owner);
    if (memo != null && outer != null) {
      out.set(memo.epoch, outer.epoch);
    }
  }
}
