package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Label;

/**
 * Generates lookups in the caller's maps. A name that is looked up again and again, as in {@code
 * order.items[i]}, remembers its last map and answer. Only a Java function could change the map, so
 * that holds until one may have run. A map that the script has written to is not looked up here.
 */
final class Lookups {
  private record Memo(Local map, Local calls, Local entry) {}

  private final Assembler out;
  private final Set<String> repeated;
  private final Set<String> seen = new HashSet<>();
  private final Map<String, Memo> memos = new HashMap<>();

  /** How many loops are around the code being generated. */
  int loops;

  /** Names that turn out to be {@code repeated} are added to it, for the next attempt. */
  Lookups(Assembler out, Set<String> repeated) {
    this.out = out;
    this.repeated = repeated;
    for (String name : repeated) {
      Memo memo =
          new Memo(out.newLocal(Map.class), out.newLocal(int.class), out.newLocal(Object.class));
      out.set(memo.map, Assembler.NULL);
      out.set(memo.calls, 0);
      out.set(memo.entry, Assembler.NULL);
      memos.put(name, memo);
    }
  }

  /** The operand that is {@code map.get(name)}, to be used at once. */
  Object get(Local map, String name, boolean likelyAgain) {
    if (!seen.add(name) || (likelyAgain && loops > 0)) {
      repeated.add(name);
    }
    Object entry = out.inline(Map.class, "get", map, name);
    Memo memo = memos.get(name);
    if (memo == null) {
      return entry;
    }
    Label miss = new Label();
    Label end = new Label();
    out.push(map, Map.class);
    out.push(memo.map, Map.class);
    out.code.visitJumpInsn(IF_ACMPNE, miss);
    out.invoke(Reads.class, "calls");
    out.push(memo.calls, int.class);
    out.code.visitJumpInsn(IF_ICMPEQ, end);
    out.place(miss);
    out.set(memo.entry, entry);
    out.set(memo.map, map);
    out.set(memo.calls, out.inline(Reads.class, "calls"));
    out.place(end);
    return memo.entry;
  }
}
