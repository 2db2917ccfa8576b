package dev.esops.script.expression;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Scope;
import dev.esops.script.runtime.Literals;
import dev.esops.spi.Form;
import dev.esops.trace.Span;
import java.util.List;

/** <code>{a: 1, ...b}</code>. */
public final class ObjectLiteral extends Primary {
  public final List<Definition> definitions;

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
    JsObject object = Literals.emptyObject(ops);
    for (Definition definition : definitions) {
      definition.applyTo(object, ops, scope);
    }
    return object;
  }
}
