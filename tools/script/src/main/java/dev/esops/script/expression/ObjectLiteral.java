package dev.esops.script.expression;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.PropertyTable;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.fast.Literals;
import dev.esops.script.fast.Values;
import dev.esops.spi.Budget;
import dev.esops.spi.Form;
import dev.esops.trace.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** <code>{a: 1, ...b}</code>. */
public final class ObjectLiteral extends Primary {
  private final List<Definition> definitions;

  public ObjectLiteral(Span span, List<Definition> definitions) {
    super(span);
    this.definitions = definitions;
  }

  @Override
  Form form() {
    return definitions.isEmpty() ? Form.EMPTY_OBJECT : Form.OBJECT;
  }

  @Override
  JsValue produce(Operations ops, Scope scope) {
    JsObject object = ops.realm().newObject();
    ops.budget().allocate(2 * Budget.OBJECT_BYTES, object);
    for (Definition definition : definitions) {
      definition.applyTo(object, ops, scope);
    }
    return object;
  }

  @Override
  public Node fast(Lowering lowering) {
    lowering.count(6 + 2 * definitions.size());
    if (!isPlain()) {
      List<Definition> fast = new ArrayList<>();
      for (Definition definition : definitions) {
        lowering.count(16);
        fast.add(definition.fast(lowering));
      }
      return new ObjectLiteral(span, fast);
    }
    PropertyTable blank = new PropertyTable(definitions.size());
    List<Node> values = new ArrayList<>();
    for (Definition definition : definitions) {
      Definition.Value property = (Definition.Value) definition;
      JsString name = Names.interned(Objects.requireNonNull(property.key().written()));
      Node value = lowering.value(property.value());
      lowering.countName(name);
      blank.put(name.value(), JsValue.UNDEFINED);
      values.add(Literals.named(value, name));
    }
    return new Literals.NewObject(blank, new Values.Each(values));
  }

  /** Whether it has only values, under different names that are written out. */
  private boolean isPlain() {
    Set<JsString> names = new HashSet<>();
    for (Definition definition : definitions) {
      if (!(definition instanceof Definition.Value property
          && property.key().written() != null
          && names.add(property.key().written()))) {
        return false;
      }
    }
    return true;
  }
}
