package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.IFGE;

import dev.esops.JsValue;
import dev.esops.interop.JavaValues;
import dev.esops.interop.MapView;
import dev.esops.interop.MemberSite;
import dev.esops.interop.TreeAdapter;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.TopScope;
import dev.esops.script.fast.Access;
import dev.esops.script.fast.BuiltinCache;
import dev.esops.script.fast.FreeName;
import dev.esops.script.fast.Property;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Generates the reading of names: the caller's variables, globals, and {@code owner.name}. */
final class NamedReads {
  private final Unit unit;

  NamedReads(Unit unit) {
    this.unit = unit;
  }

  /** One of the caller's variables, or else a global. */
  Value variable(FreeName name) {
    Assembler out = unit.out;
    Local top = unit.variables.top;
    BuiltinCache.Found known = name.builtIn().known();
    if (known != null && !known.absent()) {
      return builtIn(name.builtIn(), name);
    }
    Label end = new Label();
    Label other = new Label();
    Paths.Memo memo = unit.paths.recall(Paths.of(name), end);
    Local found = memo != null ? memo.found() : out.newLocal(Object.class);
    Object variables = out.inline(TopScope.class, "variablesAsGiven", top, name.name());
    out.set(found, out.inline(Map.class, "get", variables, name.name().value()));
    out.jumpIf(false, out.inline(Reads.class, "isReady", found), other);
    unit.paths.remember(memo);
    out.jump(end);
    out.place(other);
    out.set(found, out.inline(Node.class, "value", name, top));
    out.place(end);
    return copied(found, memo);
  }

  /** {@code node}, which reads {@code property}. */
  Value read(Access node, Property.Named property) {
    if (node.builtIn() != null) {
      return builtIn(node.builtIn(), node);
    }
    if (property.isLength()) {
      return length(unit.expressions.value(node.owner()), property);
    }
    Assembler out = unit.out;
    Label end = new Label();
    Paths.Memo memo = unit.paths.recall(Paths.of(node), end);
    Local found = memo != null ? memo.found() : out.newLocal(Object.class);
    Value owner = unit.expressions.value(node.owner());
    find(found, owner, property, end, () -> unit.paths.remember(memo, node.owner()));
    out.place(end);
    return copied(found, memo);
  }

  Value get(Value owner, Property.Named property) {
    if (property.isLength()) {
      return length(owner, property);
    }
    Local found = unit.out.newLocal(Object.class);
    Label end = new Label();
    find(found, owner, property, end, () -> {});
    unit.out.place(end);
    return Value.in(found);
  }

  /** The owner as a node of the caller's tree; null where there can be none. */
  @Nullable Local nodeOf(Value owner) {
    return unit.values.tree != null && owner.object() instanceof Local data
        ? unit.out.call(Reads.class, "node", data, unit.values)
        : null;
  }

  /** Jumps unless a name is sure to mean the built-in that it was found to. */
  void jumpUnlessHolds(BuiltinCache.Found known, Label other) {
    Assembler out = unit.out;
    out.jumpIf(false, out.inline(BuiltinCache.Found.class, "isIntact", known), other);
    if (known.root() != null && known.rootKey() != null) {
      Label visible = new Label();
      Paths.Memo memo = unit.paths.recall("no " + known.root(), visible);
      Object variables = out.inline(TopScope.class, "variablesInForce", unit.variables.top);
      out.jumpIf(true, out.inline(Map.class, "containsKey", variables, known.root()), other);
      out.jumpIf(true, out.inline(TopScope.class, "isLexical", known.rootKey()), other);
      unit.paths.remember(memo);
      out.place(visible);
    }
  }

  /** {@code inData} is generated where the member has been found in the caller's data. */
  private void find(Local found, Value owner, Property.Named property, Label end, Runnable inData) {
    Assembler out = unit.out;
    // A place that has met a script's own objects is unlikely to meet anything else.
    if (property.cache().hasFound()) {
      out.set(found, out.inline(Reads.class, "stored", owner.objectHalf(), property.cache()));
      out.jumpUnlessNull(found, end);
    } else if (owner.object() instanceof Local data) {
      Label hit = new Label();
      Label general = new Label();
      JavaValues values = unit.values;
      String name = property.name().value();
      Local node = nodeOf(owner);
      if (values.tree == null || node == null) {
        findInMap(found, data, property, hit);
      } else {
        out.set(found, out.inline(TreeAdapter.class, "member", values.tree, node, name));
        out.set(found, out.inline(Reads.class, "orInherited", found, property));
        out.jumpUnlessNull(found, hit);
      }
      if (values.readsRecords()) {
        MemberSite site = MemberSite.of(values, name);
        out.set(found, out.inline(Reads.class, "ofRecord", data, site, property));
        out.jumpUnlessNull(found, hit);
      }
      out.jump(general);
      out.place(hit);
      inData.run();
      out.jump(end);
      out.place(general);
    }
    out.set(found, out.inline(Reads.class, "named", owner, property));
  }

  /** The tests are written out, so that the JVM learns what this one place meets. */
  private void findInMap(Local found, Local owner, Property.Named property, Label hit) {
    Assembler out = unit.out;
    int mark = out.mark();
    Local map = out.newLocal(HashMap.class);
    Label viewed = new Label();
    Label lookUp = new Label();
    Label miss = new Label();
    if (owner.type() == Object.class) {
      out.jumpUnlessInstance(owner, HashMap.class, viewed);
      out.jumpIf(false, out.inline(Reads.class, "inPlace"), miss);
      out.set(map, owner);
      out.jump(lookUp);
    }
    out.place(viewed);
    out.set(map, out.inline(Reads.class, "viewedMap", owner));
    out.jumpIfNull(map, miss);
    out.place(lookUp);
    String name = property.name().value();
    out.set(found, out.inline(Reads.class, "get", map, name));
    out.jumpUnlessNull(found, hit);
    out.set(found, out.inline(MapView.class, "search", map, name));
    out.orElse(found, out.inline(Reads.class, "inherited", property));
    out.jumpUnlessNull(found, hit);
    out.place(miss);
    out.release(mark);
  }

  private Value length(Value owner, Property.Named property) {
    Assembler out = unit.out;
    Value result = Value.newPair(out);
    Label end = new Label();
    out.set((Local) result.numberHalf(), out.inline(Reads.class, "length", owner.objectHalf()));
    Local node = nodeOf(owner);
    if (unit.values.tree != null && node != null) {
      Local known = (Local) result.numberHalf();
      out.set(known, out.inline(Reads.class, "lengthInTree", unit.values.tree, node, known));
    }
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

  /** A later use of the path may change what is remembered. */
  private Value copied(Local found, Paths.@Nullable Memo memo) {
    if (memo == null) {
      return Value.in(found);
    }
    Local copy = unit.out.newLocal(Object.class);
    unit.out.set(copy, found);
    return Value.in(copy);
  }
}
