package dev.esops.script.compile;

import dev.esops.BinaryOp;
import dev.esops.script.eval.Node;
import dev.esops.script.fast.Access;
import dev.esops.script.fast.Constant;
import dev.esops.script.fast.Property;
import dev.esops.script.fast.PropertyAssignments;
import dev.esops.spi.Reference;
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

  Value read(Access node) {
    if (node.property() instanceof Property.Named named) {
      return unit.names.read(node, named);
    }
    Node key = node.property().key();
    Value owner = unit.expressions.keptFrom(unit.expressions.value(node.owner()), key);
    return get(owner, node.property(), unit.expressions.value(key));
  }

  Value get(Value owner, Property property, Value key) {
    if (property instanceof Property.Named named) {
      return unit.names.get(owner, named);
    }
    Local result = unit.out.call(Reads.class, "element", owner.objectHalf(), key);
    unit.out.orElse(result, unit.out.inline(Property.class, "get", property, owner, key));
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
