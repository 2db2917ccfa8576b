package dev.esops.script.compile;

import dev.esops.internal.PropertyCell;
import dev.esops.script.eval.FirstDeclarations;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.TopScope;
import dev.esops.script.fast.Variable;
import dev.esops.spi.Reference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.Label;

/** Generates the use of a script's {@code var}s and functions, whose cells are found just once. */
final class Cells {
  private static final int FEW_DECLARED = 8;

  private final Unit unit;
  private final Assembler out;
  private final Set<Integer> used;
  private final Map<Integer, Local> cells = new HashMap<>();

  /**
   * Copies of the cells in locals, which are quicker to read. They are right for as long as only
   * this method assigns the variables: it has no functions, and there is no realm yet.
   */
  private final Map<Integer, Value> copies = new HashMap<>();

  /**
   * The numbers of the globals that turn out to be {@code used} are added, for the next attempt.
   */
  Cells(Unit unit, Set<Integer> used) {
    this.unit = unit;
    this.out = unit.out;
    this.used = used;
  }

  /** As {@link FirstDeclarations#declare}. */
  Local declare(FirstDeclarations first, Local top) {
    if (first.declared().size() > FEW_DECLARED) {
      return out.call(FirstDeclarations.class, "declare", first, top);
    }
    Local scope = out.call(FirstDeclarations.class, "declareLexically", first, top);
    List<Local> made = new ArrayList<>();
    for (FirstDeclarations.Declared each : first.declared()) {
      Local cell = out.call(FirstDeclarations.Declared.class, "newCell", each, top, scope);
      cells.put(made.size(), cell);
      made.add(cell);
    }
    out.invoke(TopScope.class, "declareFirst", top, first, out.array(PropertyCell.class, made));
    return scope;
  }

  void findIn(Local top) {
    for (int number : used) {
      if (!cells.containsKey(number)) {
        cells.put(number, out.call(TopScope.class, "cell", top, number));
      }
    }
  }

  /** For cells that this evaluation has just made, and that no other code of the script uses. */
  void keepCopies() {
    used.forEach(
        number -> {
          Value copy = Value.newPair(out);
          load(Objects.requireNonNull(cells.get(number)), copy);
          copies.put(number, copy);
        });
  }

  /** For cells that this evaluation has just made, and that it has no copies of. */
  void takeAll() {
    cells.values().forEach(cell -> out.call(PropertyCell.class, "take", cell));
  }

  Value read(Variable.Global global) {
    Value pair = Value.newPair(out);
    Local cell = cellOf(global);
    Label held = new Label();
    Label end = new Label();
    Value copy = copies.get(global.number());
    if (copy != null) {
      copy.moveTo(out, pair);
    }
    jumpIfCopied(global, end);
    jumpIfHeld(cell, held);
    Value.in(out.call(Node.class, "value", global, unit.variables.top)).moveTo(out, pair);
    out.jump(end);
    out.place(held);
    load(cell, pair);
    out.place(end);
    return pair;
  }

  /** What {@link #write} must be given, from before the value is evaluated. */
  Local unusual(Variable.Global global) {
    Local unusual = out.newLocal(Reference.class);
    Label end = new Label();
    out.set(unusual, Assembler.NULL);
    jumpIfCopied(global, end);
    jumpIfHeld(cellOf(global), end);
    out.set(unusual, out.inline(Variable.class, "unusual", global, unit.variables.top));
    out.place(end);
    return unusual;
  }

  void write(Variable.Global global, Object unusual, Value value) {
    Local cell = cellOf(global);
    Label held = new Label();
    Label end = new Label();
    Value copy = copies.get(global.number());
    if (copy != null) {
      value.moveTo(out, copy);
    }
    jumpIfCopied(global, held);
    jumpIfHeld(cell, held);
    out.invoke(Variable.class, "write", global, unit.variables.top, unusual, value);
    out.jump(end);
    out.place(held);
    out.invoke(PropertyCell.class, "set", cell, value.numberHalf(), value.objectHalf());
    out.place(end);
  }

  private void load(Local cell, Value pair) {
    out.set((Local) pair.numberHalf(), out.field(PropertyCell.class, "number", cell));
    out.set((Local) pair.objectHalf(), out.field(PropertyCell.class, "object", cell));
  }

  /** Until there is a realm such a cell has no holder, a cycle that the JVM would allocate. */
  private void jumpIfCopied(Variable.Global global, Label copied) {
    if (copies.containsKey(global.number())) {
      out.jumpIf(false, out.inline(Reads.class, "hasRealm"), copied);
    }
  }

  private void jumpIfHeld(Local cell, Label held) {
    out.jumpIfSame(out.field(PropertyCell.class, "holder", cell), out.parameter(0), held);
    out.jumpIf(true, out.inline(PropertyCell.class, "take", cell), held);
  }

  private Local cellOf(Variable.Global global) {
    used.add(global.number());
    Local cell = cells.get(global.number());
    return cell != null
        ? cell
        : out.call(TopScope.class, "cell", unit.variables.top, global.number());
  }
}
