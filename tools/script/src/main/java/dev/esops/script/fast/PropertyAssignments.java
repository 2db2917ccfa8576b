package dev.esops.script.fast;

import dev.esops.BinaryOp;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.script.eval.Evaluated;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Operand;
import dev.esops.spi.UpdateOp;
import java.math.BigInteger;

/**
 * The operators that assign a property. Editions differ in when they refuse a missing owner and
 * convert a key, so only an object with a {@linkplain Property#isPlain plain} key is done here.
 */
public final class PropertyAssignments {
  private PropertyAssignments() {}

  private static Operand target(Operations ops, Property property, JsValue owner, JsValue key) {
    ops.budget().spend(2);
    return new Evaluated(property.reference(ops, owner, key));
  }

  /** {@code owner.property = value}. */
  public record Assign(Node owner, Property property, Node value) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsValue base = owner.value(ops, scope);
      JsValue key = property.key(ops, scope);
      if (!(base instanceof JsObject object && Property.isPlain(key))) {
        return ops.edition()
            .provider()
            .assign(ops, target(ops, property, base, key), value.in(scope));
      }
      JsValue result = value.value(ops, scope);
      property.set(ops, object, key, result);
      return result;
    }
  }

  /** {@code owner.property op= value}, for an operator that always evaluates both sides. */
  public record Compound(Node owner, Property property, BinaryOp op, Node value) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsValue base = owner.value(ops, scope);
      JsValue key = property.key(ops, scope);
      if (!(base instanceof JsObject object && Property.isPlain(key))) {
        return ops.edition()
            .provider()
            .compoundAssign(ops, op, target(ops, property, base, key), value.in(scope));
      }
      JsValue old = property.get(ops, object, key);
      JsValue result = Arithmetic.apply(ops, op, old, value.value(ops, scope));
      property.set(ops, object, key, result);
      return result;
    }
  }

  /** {@code ++} or {@code --}. */
  public record Update(Node owner, Property property, UpdateOp update, int step) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsValue base = owner.value(ops, scope);
      JsValue key = property.key(ops, scope);
      if (!(base instanceof JsObject object && Property.isPlain(key))) {
        return ops.edition().provider().update(ops, update, target(ops, property, base, key));
      }
      JsValue old = property.get(ops, object, key);
      if (!old.isNumber()) {
        old =
            ops.edition().supports(Operation.TO_NUMERIC)
                ? ops.toNumeric(old)
                : JsValue.of(ops.toNumber(old));
      }
      JsValue result =
          old instanceof JsNumber number
              ? JsValue.of(number.value() + step)
              : ops.apply(BinaryOp.ADD, old, JsValue.bigInt(BigInteger.valueOf(step)));
      property.set(ops, object, key, result);
      return update.isPrefix() ? result : old;
    }
  }
}
