package dev.esops.script.expression;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Known;
import dev.esops.script.eval.ModuleScope;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.modules.DynamicImport;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/** {@code import(specifier, options)}. */
public final class ImportCall extends Expr {
  public final Expr specifier;
  public final Node options;

  public ImportCall(Span span, Expr specifier, @Nullable Expr options) {
    super(span);
    this.specifier = specifier;
    this.options = options != null ? options : Known.UNDEFINED;
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    return start(ops, scope, specifier.value(ops, scope), options.value(ops, scope));
  }

  /** Gives the promise, once the two operands have been evaluated. */
  public JsValue start(Operations ops, Scope scope, JsValue name, JsValue settings) {
    ModuleScope module = scope.module(ops);
    return DynamicImport.start(
        ops,
        scope.top(),
        module != null ? module.name : scope.top().compiler().scriptName(),
        name,
        settings);
  }
}
