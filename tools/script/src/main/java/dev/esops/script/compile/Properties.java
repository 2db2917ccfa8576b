package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.IFGE;

import dev.esops.BinaryOp;
import dev.esops.JsValue;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.TopScope;
import dev.esops.script.fast.Access;
import dev.esops.script.fast.BuiltinCache;
import dev.esops.script.fast.Constant;
import dev.esops.script.fast.FreeName;
import dev.esops.script.fast.Property;
import dev.esops.script.fast.PropertyAssignments;
import dev.esops.spi.Reference;
import java.util.Map;
import org.objectweb.asm.Label;

/**
 * Generates the reading and assigning of properties: one of the usual {@link Reads}, or else the
 * node's way.
 */
final class Properties {
  private final Unit unit;

  Properties(Unit unit) {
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
    Object given =
        unit.lookups.get(
            out.call(TopScope.class, "variablesAsGiven", top, name.name()),
            name.name().value(),
            true);
    Local result = out.call(Reads.class, "variable", given);
    out.orElse(result, out.inline(Node.class, "value", name, top));
    return Value.in(result);
  }

  Value read(Access node) {
    if (node.builtIn() != null) {
      return builtIn(node.builtIn(), node);
    }
    Value owner = unit.expressions.valueBefore(node.owner(), node.property().key());
    if (node.property() instanceof Property.Named named) {
      return named(owner, named, startsAtVariable(node.owner()));
    }
    return get(owner, node.property(), unit.expressions.value(node.property().key()));
  }

  Value get(Value owner, Property property, Value key) {
    if (property instanceof Property.Named named) {
      return named(owner, named, false);
    }
    Local result = unit.out.call(Reads.class, "element", owner.objectHalf(), key);
    unit.out.orElse(result, unit.out.inline(Reads.class, "computed", owner, key, property));
    return Value.in(result);
  }

  Value assign(PropertyAssignments.Assign node) {
    Place place = new Place(node.owner(), node.property(), node.value());
    BinaryOp op = node.op();
    Value old = op == null ? Value.UNDEFINED : place.read();
    Value value = unit.expressions.value(node.value());
    return place.write(op == null ? value : unit.arithmetic.apply(op, old, value));
  }

  Value update(PropertyAssignments.Update node) {
    Place place = new Place(node.owner(), node.property(), Constant.UNDEFINED);
    return unit.arithmetic.update(place.read(), node.step(), node.prefix(), place::write);
  }

  /**
   * A node that needs only the outermost scope, and has been seen to name a global or its member.
   */
  private Value builtIn(BuiltinCache name, Node node) {
    Assembler out = unit.out;
    BuiltinCache.Found known = name.known();
    Local result = out.newLocal(JsValue.class);
    out.set(
        result,
        known == null
            ? Assembler.NULL
            : out.inline(BuiltinCache.Found.class, "valueIn", known, unit.variables.top));
    out.orElse(result, out.inline(Node.class, "value", node, unit.variables.top));
    return Value.in(result);
  }

  /**
   * Whether it is a path such as {@code order.customer}, which is the same in each turn of a loop.
   */
  private static boolean startsAtVariable(Node node) {
    return node instanceof FreeName
        || (node instanceof Access access
            && access.property() instanceof Property.Named
            && startsAtVariable(access.owner()));
  }

  private Value named(Value owner, Property.Named property, boolean sameOwner) {
    Assembler out = unit.out;
    Assembler.Inline general = out.inline(Reads.class, "named", owner, property);
    if (property.isLength()) {
      return length(owner, general);
    }
    Local entry = out.newLocal(Object.class);
    Label notMap = new Label();
    Label end = new Label();
    Local map = out.call(Reads.class, "map", owner.objectHalf());
    out.jumpIfNull(map, notMap);
    // A name that the nodes found in a script's own object is not worth remembering for a map.
    String name = property.name().value();
    out.set(
        entry,
        property.cache().hasFound()
            ? out.inline(Map.class, "get", map, name)
            : unit.lookups.get(map, name, sameOwner));
    out.orElse(entry, out.inline(Reads.class, "missing", map, property));
    out.jumpUnlessNull(entry, end);
    out.place(notMap);
    out.set(entry, out.inline(Reads.class, "stored", owner.objectHalf(), property.cache()));
    out.orElse(entry, general);
    out.place(end);
    return Value.in(entry);
  }

  private Value length(Value owner, Assembler.Inline general) {
    Assembler out = unit.out;
    Value result = Value.newPair(out);
    Label end = new Label();
    out.set((Local) result.numberHalf(), out.inline(Reads.class, "length", owner.objectHalf()));
    out.set((Local) result.objectHalf(), Assembler.NULL);
    out.push(result.numberHalf(), double.class);
    out.code.visitInsn(DCONST_0);
    out.code.visitInsn(DCMPL);
    out.code.visitJumpInsn(IFGE, end);
    out.set((Local) result.objectHalf(), general);
    out.place(end);
    return result;
  }

  /** A property that is being assigned, with its owner and key evaluated. */
  private final class Place {
    private final Assembler out = unit.out;
    private final Property property;
    private final Local owner;
    private final Value key;
    private final Local unusual;

    Place(Node ownerNode, Property property, Node later) {
      this.property = property;
      this.owner = unit.expressions.boxed(unit.expressions.value(ownerNode));
      this.key = unit.expressions.valueBefore(property.key(), later);
      this.unusual = out.newLocal(Reference.class);
      Label end = new Label();
      out.set(unusual, Assembler.NULL);
      out.jumpIf(true, out.inline(Reads.class, "isUsual", owner, key.objectHalf()), end);
      out.set(unusual, out.inline(Property.class, "unusual", property, owner, key));
      out.place(end);
    }

    Value read() {
      Value result = Value.newPair(out);
      Label byTheSteps = new Label();
      Label end = new Label();
      out.jumpUnlessNull(unusual, byTheSteps);
      get(Value.in(owner), property, key).moveTo(out, result);
      out.jump(end);
      out.place(byTheSteps);
      Value.in(out.call(Property.class, "read", property, unusual, owner, key)).moveTo(out, result);
      out.place(end);
      return result;
    }

    Value write(Value value) {
      Local stored = unit.expressions.boxed(value);
      Label end = new Label();
      out.jumpIf(
          true,
          property instanceof Property.Named named
              ? out.inline(Reads.class, "putStored", owner, named.cache(), stored)
              : out.inline(Reads.class, "putElement", owner, key, stored),
          end);
      out.invoke(Property.class, "write", property, unusual, owner, key, stored);
      out.place(end);
      return Value.in(stored);
    }
  }
}
