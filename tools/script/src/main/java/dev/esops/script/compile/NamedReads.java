package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.IFGE;

import dev.esops.JsValue;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.TopScope;
import dev.esops.script.fast.Access;
import dev.esops.script.fast.BuiltinCache;
import dev.esops.script.fast.FreeName;
import dev.esops.script.fast.Property;
import org.objectweb.asm.Label;

/** Generates the reading of names: the caller's variables, globals, and {@code owner.name}. */
final class NamedReads {
  private final Unit unit;

  NamedReads(Unit unit) {
    this.unit = unit;
  }

  /** One of the caller's variables, or else a global. */
  Value variable(FreeName name) {
    BuiltinCache.Found known = name.builtIn().known();
    return known != null && !known.absent()
        ? builtIn(name.builtIn(), name)
        : Value.in(unit.out.call(FreeName.class, "value", name, unit.variables.top));
  }

  /** {@code node}, which reads {@code property}. */
  Value read(Access node, Property.Named property) {
    return node.builtIn() != null
        ? builtIn(node.builtIn(), node)
        : get(unit.expressions.value(node.owner()), property);
  }

  Value get(Value owner, Property.Named property) {
    if (property.isLength()) {
      return length(owner, property);
    }
    Assembler out = unit.out;
    // A place that has not met a script's own objects is unlikely ever to.
    if (!property.cache().hasFound()) {
      return Value.in(out.call(Reads.class, "named", owner, property));
    }
    Local found = out.call(Reads.class, "stored", owner.objectHalf(), property.cache());
    out.orElse(found, out.inline(Reads.class, "named", owner, property));
    return Value.in(found);
  }

  /** Jumps unless a name is sure to mean the built-in that it was found to. */
  void jumpUnlessHolds(BuiltinCache.Found known, Label other) {
    Assembler out = unit.out;
    out.jumpIf(false, out.inline(BuiltinCache.Found.class, "isIntact", known), other);
    if (known.root() != null && known.rootKey() != null) {
      out.jumpIf(
          true, out.inline(TopScope.class, "hidesGlobal", unit.variables.top, known.root()), other);
      out.jumpIf(true, out.inline(TopScope.class, "isLexical", known.rootKey()), other);
    }
  }

  private Value length(Value owner, Property.Named property) {
    Assembler out = unit.out;
    Value result = Value.newPair(out);
    Label end = new Label();
    out.set((Local) result.numberHalf(), out.inline(Reads.class, "length", owner.objectHalf()));
    out.set((Local) result.objectHalf(), Assembler.NULL);
    out.push(result.numberHalf(), double.class);
    out.code.visitInsn(DCONST_0);
    out.code.visitInsn(DCMPL);
    out.code.visitJumpInsn(IFGE, end);
    out.set((Local) result.objectHalf(), out.inline(Reads.class, "named", owner, property));
    out.place(end);
    return result;
  }

  /** A node that needs only the outermost scope, and has been seen to name a built-in. */
  private Value builtIn(BuiltinCache name, Node node) {
    Assembler out = unit.out;
    BuiltinCache.Found known = name.known();
    Local result = out.newLocal(JsValue.class);
    Label other = new Label();
    Label end = new Label();
    if (known != null && known.object() == null && known.constant() != null) {
      jumpUnlessHolds(known, other);
      out.set(result, known.constant());
      out.jump(end);
    } else if (known != null) {
      out.set(result, out.inline(BuiltinCache.Found.class, "valueIn", known, unit.variables.top));
      out.jumpUnlessNull(result, end);
    }
    out.place(other);
    out.set(result, out.inline(Node.class, "value", node, unit.variables.top));
    out.place(end);
    return Value.in(result);
  }
}
