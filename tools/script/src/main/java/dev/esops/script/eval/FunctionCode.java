package dev.esops.script.eval;

import dev.esops.JsFunction;
import dev.esops.JsString;
import dev.esops.Operations;
import dev.esops.spi.Feature;
import dev.esops.trace.Span;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A compiled function, from which any number of closures can be made. */
public final class FunctionCode {
  /** The ways a function can be written. */
  public enum Kind {
    ORDINARY,
    ARROW,
    /** A method, getter or setter, in an edition where those are not constructors. */
    METHOD
  }

  /** What is between a function's braces. */
  public record Body(List<Statement> statements, Layout layout, boolean strict) {}

  final Span span;
  final Kind kind;
  final Body body;
  final int[] parameterSlots;
  private final @Nullable JsString name;

  public FunctionCode(
      Span span, Kind kind, @Nullable JsString name, List<JsString> parameters, Body body) {
    this.span = span;
    this.kind = kind;
    this.name = name;
    this.body = body;
    this.parameterSlots = new int[parameters.size()];
    for (int i = 0; i < parameterSlots.length; i++) {
      parameterSlots[i] = body.layout.slotOf(parameters.get(i));
    }
  }

  public Span span() {
    return span;
  }

  public Kind kind() {
    return kind;
  }

  public int parameterCount() {
    return parameterSlots.length;
  }

  public boolean isAnonymous() {
    return name == null;
  }

  public JsString declaredName() {
    return Objects.requireNonNull(name);
  }

  /** A closure over {@code scope}, called {@code givenName} if the edition names functions. */
  public JsFunction instantiate(Operations ops, Scope scope, @Nullable JsString givenName) {
    Scope visible = ops.edition().supports(Feature.CLOSURES) ? scope : scope.top(ops);
    return ops.edition().supports(Feature.FUNCTION_ARGUMENTS_PROPERTY)
        ? new ArgumentsExposingFunction(ops, this, visible, givenName)
        : new ScriptFunction(ops, this, visible, givenName);
  }

  /** A closure that can see its own name. An empty layout means that its scope is an object. */
  public JsFunction instantiateNamed(Operations ops, Scope outer, Layout ownName) {
    Scope scope =
        ownName.isEmpty() ? ObjectScope.ofNewObject(ops, outer) : ownName.enter(ops, outer);
    JsFunction function = instantiate(ops, scope, name);
    if (scope instanceof ObjectScope object) {
      object.define(ops, declaredName(), function, false);
    } else {
      scope.initialize(ops, declaredName(), function);
    }
    return function;
  }

  Layout layout() {
    return body.layout;
  }

  boolean isStrict() {
    return body.strict;
  }
}
