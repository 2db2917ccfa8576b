package dev.esops.script.folding;

import dev.esops.BinaryOp;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.UnaryOp;
import dev.esops.UnsupportedException;
import dev.esops.internal.Exactness;
import dev.esops.spi.Feature;
import dev.esops.syntax.tree.ArrayExpression;
import dev.esops.syntax.tree.BinaryExpression;
import dev.esops.syntax.tree.CallExpression;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.Literal;
import dev.esops.syntax.tree.LogicalExpression;
import dev.esops.syntax.tree.MemberExpression;
import dev.esops.syntax.tree.ObjectExpression;
import dev.esops.syntax.tree.ObjectMember;
import dev.esops.syntax.tree.Property;
import dev.esops.syntax.tree.TemplateLiteral;
import dev.esops.syntax.tree.UnaryExpression;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * The value of one node, given those of its operands. The edition does the work; this class only
 * refuses what a program could change or an implementation may choose.
 */
final class Steps {
  private final Forms forms;
  private final Operations ops;

  Steps(Forms forms, Operations ops) {
    this.forms = forms;
    this.ops = ops;
  }

  static UnsupportedException notConstant() {
    return new UnsupportedException("The expression is not constant");
  }

  /** Whether {@code &&}, {@code ||} or {@code ??} goes on to its right operand. */
  boolean needsRight(BinaryOp op, JsValue left) {
    return op == BinaryOp.COALESCE ? left.isNullish() : isTruthy(left) == (op == BinaryOp.AND);
  }

  boolean isTruthy(JsValue value) {
    return ops.toBoolean(value);
  }

  /** The values are those of the operands that were not skipped. */
  JsValue valueOf(Expression node, List<JsValue> values) {
    ops.budget().spend(1);
    String path = forms.pathOf(node);
    if (node instanceof Literal literal) {
      return Literals.valueOf(ops.edition(), literal, forms.tree.textOf(literal));
    } else if (PureBuiltIns.isValue(path)) {
      return global(path);
    } else if (node instanceof UnaryExpression unary) {
      return unary(unary.operator(), values.get(0));
    } else if (node instanceof BinaryExpression binary) {
      return binary(binary.operator(), values.get(0), values.get(1));
    } else if (node instanceof LogicalExpression logical) {
      return ops.apply(logical.operator(), values.get(0), values.get(values.size() - 1));
    } else if (node instanceof TemplateLiteral template) {
      return template(template, values);
    } else if (node instanceof ArrayExpression array) {
      return array(array, values.iterator());
    } else if (node instanceof ObjectExpression object) {
      return object(object, values.iterator());
    } else if (node instanceof MemberExpression member) {
      JsValue key = member.computed() ? values.get(1) : name(member.property());
      return property(base(member, values.get(0)), text(key));
    } else if (node instanceof CallExpression call) {
      return call(call, values);
    }
    // Parentheses, a chain, a sequence or a choice.
    return values.get(values.size() - 1);
  }

  private JsValue unary(UnaryOp op, JsValue x) {
    boolean converts = op == UnaryOp.PLUS || op == UnaryOp.MINUS || op == UnaryOp.BITWISE_NOT;
    require(!converts || Exactness.isFixed(ops, op, primitive(x)));
    return ops.apply(op, x);
  }

  private JsValue binary(BinaryOp op, JsValue x, JsValue y) {
    boolean converts =
        switch (op) {
          case STRICT_EQUAL, STRICT_NOT_EQUAL, INSTANCEOF, IN -> false;
          case EQUAL, NOT_EQUAL ->
              !(x.isObject() && y.isObject()) && !x.isNullish() && !y.isNullish();
          default -> true;
        };
    require(!converts || Exactness.isFixed(ops, op, primitive(x), primitive(y)));
    if (y instanceof JsObject object) {
      require(op != BinaryOp.INSTANCEOF);
      require(op != BinaryOp.IN || object.getOwnProperty(ops, text(x)) != null);
    }
    return ops.apply(op, x, y);
  }

  private JsValue template(TemplateLiteral template, List<JsValue> values) {
    require(Feature.TEMPLATES);
    JsString result = JsValue.of("");
    for (int i = 0; i < template.quasis().size(); i++) {
      String cooked = template.quasis().get(i).cooked();
      if (cooked == null) {
        throw notConstant();
      }
      result = result.concat(ops, JsValue.of(cooked));
      if (i < values.size()) {
        result = result.concat(ops, text(values.get(i)));
      }
    }
    return result;
  }

  private JsValue array(ArrayExpression array, Iterator<JsValue> values) {
    require(Feature.ARRAY_LITERALS);
    List<JsValue> elements = new ArrayList<>();
    for (Expression element : array.elements()) {
      elements.add(element == null ? JsValue.UNDEFINED : values.next());
    }
    JsObject result = ops.realm().newArray(elements);
    for (int i = 0; i < elements.size(); i++) {
      if (array.elements().get(i) == null) {
        result.delete(JsValue.of(Integer.toString(i)));
      }
    }
    return result;
  }

  private JsValue object(ObjectExpression object, Iterator<JsValue> values) {
    require(Feature.OBJECT_LITERALS);
    JsObject result = ops.realm().newObject();
    for (ObjectMember member : object.properties()) {
      Property property = (Property) member;
      if (property.computed() || property.shorthand()) {
        require(property.computed() ? Feature.COMPUTED_PROPERTIES : Feature.SHORTHAND_PROPERTIES);
      }
      JsString key = text(Forms.hasKeyOperand(property) ? values.next() : name(property.key()));
      require(!key.equals(JsValue.of("__proto__")));
      result.defineOwnProperty(ops, key, PropertyDescriptor.data(values.next()));
    }
    return result;
  }

  private JsObject base(MemberExpression member, JsValue value) {
    if (member.optional()) {
      require(Feature.OPTIONAL_CHAINING);
      require(!value.isNullish());
    }
    return ops.toObject(value);
  }

  /** Hosts add names to the prototypes, but no indices. */
  private JsValue property(JsObject object, JsString key) {
    ops.budget().spendOnReading(key);
    require(object.getOwnProperty(ops, key) != null || (assumesBuiltIns() && key.index() >= 0));
    return object.get(ops, key);
  }

  private JsValue call(CallExpression call, List<JsValue> values) {
    if (call.optional()) {
      require(Feature.OPTIONAL_CHAINING);
    }
    String path = forms.pathOf(call.callee());
    if (PureBuiltIns.isFunction(path)) {
      return call(path, global(path), JsValue.UNDEFINED, values);
    }
    MemberExpression method = (MemberExpression) Forms.bare(call.callee());
    JsObject base = base(method, values.get(0));
    JsString name = name(method.property());
    // The wrapper of a BigInt has no class of its own.
    String className = values.get(0).isBigInt() ? "BigInt" : base.className();
    path = PureBuiltIns.methodPath(className, name.value());
    require(PureBuiltIns.isFunction(path));
    return call(path, builtIn(base, name, path), values.get(0), values.subList(1, values.size()));
  }

  private JsValue call(String path, JsValue callee, JsValue self, List<JsValue> arguments) {
    if (callee instanceof JsFunction function
        && PureBuiltIns.allowsCall(ops, path, self, arguments)) {
      return function.call(ops, self, arguments.toArray(JsValue[]::new));
    }
    throw notConstant();
  }

  private JsValue global(String path) {
    require(forms.globals != null && forms.globals.holdUnder(ops.edition()));
    JsValue value = ops.realm().globalObject();
    for (String name : path.split("\\.", -1)) {
      value = builtIn(ops.toObject(value), JsValue.of(name), path);
    }
    return value;
  }

  /** What an edition lacks is no TypeError here, since the program may bring its own. */
  private JsValue builtIn(JsObject owner, JsString name, String path) {
    if (!owner.hasProperty(ops, name)) {
      throw new UnsupportedException(ops.edition().id() + " does not have " + path);
    }
    return owner.get(ops, name);
  }

  /** What an operator will see of a value. Converting an object calls its prototype's methods. */
  private JsValue primitive(JsValue value) {
    if (!value.isObject()) {
      return value;
    }
    require(assumesBuiltIns() && Conversions.hasFixedText(ops, value));
    return ops.toPrimitive(value);
  }

  private JsString text(JsValue value) {
    require((assumesBuiltIns() || !value.isObject()) && Conversions.hasFixedText(ops, value));
    return ops.toJsString(value);
  }

  private static JsString name(Expression identifier) {
    return JsValue.of(((Identifier) identifier).name());
  }

  private boolean assumesBuiltIns() {
    return forms.globals != null;
  }

  private void require(Feature feature) {
    if (!ops.edition().supports(feature)) {
      throw UnsupportedException.lacking(ops.edition().id(), feature);
    }
  }

  private static void require(boolean isConstant) {
    if (!isConstant) {
      throw notConstant();
    }
  }
}
