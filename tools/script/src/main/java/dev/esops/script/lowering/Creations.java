package dev.esops.script.lowering;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Named;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.expression.ArrayLiteral;
import dev.esops.script.expression.ClassLiteral;
import dev.esops.script.expression.Definition;
import dev.esops.script.expression.Element;
import dev.esops.script.expression.FunctionLiteral;
import dev.esops.script.expression.ImportCall;
import dev.esops.script.expression.ImportMeta;
import dev.esops.script.expression.NewTarget;
import dev.esops.script.expression.ObjectLiteral;
import dev.esops.script.expression.PatternLiteral;
import dev.esops.script.expression.SuperProperty;
import dev.esops.script.expression.Template;
import dev.esops.script.ir.Builder;
import dev.esops.script.runtime.Absent;
import dev.esops.script.runtime.Literals;
import dev.esops.script.runtime.Scoped;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers the expressions that make a value: functions, arrays, objects and templates. */
final class Creations {
  private static final int NODES_OF_MAKING = 6;

  private final Lowering to;

  Creations(Lowering to) {
    this.to = to;
  }

  static boolean mayAssign(List<Element> elements) {
    for (Element element : elements) {
      if (Expressions.mayAssign(element.expression())) {
        return true;
      }
    }
    return false;
  }

  static boolean spreads(List<Element> elements) {
    for (Element element : elements) {
      if (element.spread()) {
        return true;
      }
    }
    return false;
  }

  /** Any other node is rare, and is run by the steps. */
  int of(Node node) {
    to.meter.count(NODES_OF_MAKING);
    if (node instanceof FunctionLiteral function) {
      FunctionCode code = function.code;
      Layout ownName = function.ownName;
      return to.code.apply(
          (Operations ops, Scope scope) ->
              code.isAnonymous()
                  ? code.instantiate(ops, scope, null)
                  : code.instantiateNamed(ops, scope, ownName),
          to.variables.scope());
    } else if (node instanceof ObjectLiteral object) {
      return object(object);
    } else if (node instanceof ArrayLiteral array) {
      return to.code.apply(
          Literals::array,
          array.elements.contains(Element.HOLE) ? spread(array.elements) : values(array.elements));
    } else if (node instanceof Template template) {
      return template(template);
    } else if (node instanceof PatternLiteral pattern) {
      return to.code.apply(new Scoped.Evaluate(pattern.maker), to.variables.top());
    } else if (node instanceof Named named) {
      return named(named.function(), to.expressions.value(named.name()));
    } else if (node instanceof SuperProperty property) {
      return to.code.apply(Scoped::get, to.targets.reference(property));
    } else if (node instanceof ImportCall call) {
      int name = to.expressions.value(call.specifier, Expressions.mayAssign(call.options));
      int options = to.expressions.value(call.options);
      return to.code.apply(call::start, to.variables.scope(), name, options);
    } else if (node instanceof NewTarget || node instanceof ImportMeta) {
      return to.code.apply(new Scoped.Evaluate(node), to.variables.scope());
    }
    return to.bySteps(node);
  }

  /** An anonymous function or class, named after the key in this operand. */
  int named(Node node, int key) {
    to.meter.count(NODES_OF_MAKING + 1);
    if (to.pausesIn(node)) {
      return to.stepped.define(((ClassLiteral) ((Expr) node).unwrapped()).code, key);
    }
    if (!to.isStepwise && ((Expr) node).unwrapped() instanceof FunctionLiteral function) {
      FunctionCode code = function.code;
      return to.code.apply(
          (Operations ops, Scope scope, PropertyKey name) ->
              code.instantiate(ops, scope, Names.ofFunction(ops, name)),
          to.variables.scope(),
          key);
    }
    return to.code.apply(node::namedValue, to.variables.wholeScope(), key);
  }

  /** An array of the elements' values. */
  int values(List<Element> elements) {
    return spreads(elements) ? spread(elements) : to.code.gather(operands(elements));
  }

  /** The same, built as a list, with null for a hole. */
  int spread(List<Element> elements) {
    Builder code = to.code;
    int list = code.apply((Operations ops, Object none) -> new ArrayList<JsValue>(), to.undefined);
    for (Element element : elements) {
      int mark = code.mark();
      to.meter.count(2);
      int value =
          element.expression() == null
              ? code.constant(Absent.VALUE)
              : to.expressions.value(element.expression());
      if (element.spread()) {
        code.apply(Element::addAll, list, value);
      } else {
        code.apply(Creations::add, list, value);
      }
      code.release(mark);
    }
    return code.apply(Element::toArray, list);
  }

  /** The values of elements of which none is spread. */
  int[] operands(List<Element> elements) {
    List<Node> nodes = new ArrayList<>(elements.size());
    for (Element element : elements) {
      nodes.add(Objects.requireNonNull(element.expression()));
    }
    return operands(nodes, null);
  }

  /** A property's name. */
  int key(Definition.Key key) {
    JsString written = key.written();
    if (written != null) {
      return to.code.constant(written);
    }
    int value = to.expressions.value(Objects.requireNonNull(key.computed()));
    return to.code.apply((Operations ops, JsValue name) -> ops.toPropertyKey(name), value);
  }

  private int[] operands(List<Node> nodes, @Nullable List<String> names) {
    int lastAssigning = nodes.size() - 1;
    while (lastAssigning >= 0 && !Expressions.mayAssign(nodes.get(lastAssigning))) {
      lastAssigning--;
    }
    int[] operands = new int[nodes.size()];
    for (int i = 0; i < operands.length; i++) {
      int value =
          to.expressions.named(nodes.get(i), names == null ? null : JsValue.of(names.get(i)));
      operands[i] = to.variables.hold(value, i < lastAssigning);
    }
    return operands;
  }

  private int object(ObjectLiteral node) {
    to.meter.count(2 * node.definitions.size());
    Set<String> names = new LinkedHashSet<>();
    List<Node> values = new ArrayList<>();
    for (Definition definition : node.definitions) {
      if (to.isStepwise
          || !(definition instanceof Definition.Value property
              && property.key().written() != null
              && names.add(property.key().written().value().intern()))) {
        return objectByParts(node);
      }
      to.meter.countName(property.key().written());
      values.add(property.value());
    }
    List<String> ordered = List.copyOf(names);
    return to.code.apply(
        Literals.PlainObject.of(ordered), to.code.gatherSlots(operands(values, ordered)));
  }

  private int objectByParts(ObjectLiteral node) {
    Builder code = to.code;
    int object =
        code.apply((Operations ops, Object none) -> Literals.emptyObject(ops), to.undefined);
    for (Definition definition : node.definitions) {
      int mark = code.mark();
      to.meter.count(16);
      if (definition instanceof Definition.Value property) {
        int key = key(property.key());
        Expr value = property.value();
        code.apply(
            Definition.Value::define,
            object,
            key,
            value.isAnonymousFunction() ? named(value, key) : to.expressions.value(value));
      } else if (definition instanceof Definition.Method method) {
        code.apply(method::define, object, key(method.key()), to.variables.scope());
      } else if (definition instanceof Definition.Accessor accessor) {
        code.apply(accessor::define, object, key(accessor.key()), to.variables.scope());
      } else if (definition instanceof Definition.Prototype prototype) {
        code.apply(Definition.Prototype::define, object, to.expressions.value(prototype.value()));
      } else {
        code.apply(
            Definition.Spread::define,
            object,
            to.expressions.value(((Definition.Spread) definition).value()));
      }
      code.release(mark);
    }
    return object;
  }

  private int template(Template node) {
    int mark = to.code.mark();
    int result = to.code.constant(node.texts.get(0));
    for (int i = 0; i < node.substitutions.size(); i++) {
      to.meter.count(8);
      int value = to.expressions.value(node.substitutions.get(i));
      result =
          to.code.keep(
              mark,
              to.code.apply(
                  Template::extend, result, value, to.code.constant(node.texts.get(i + 1))));
    }
    return result;
  }

  private static Object add(Operations ops, List<@Nullable JsValue> values, JsValue value) {
    values.add(Absent.is(ops, value) ? null : value);
    return values;
  }
}
