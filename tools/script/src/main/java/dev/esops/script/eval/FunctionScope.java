package dev.esops.script.eval;

import dev.esops.ErrorType;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.prelude.Copier;
import org.jspecify.annotations.Nullable;

/** The scope of one call. */
public final class FunctionScope extends OpenScope {
  private static final JsValue[] NONE = {};

  public final ScriptFunction function;
  final JsValue[] arguments;

  /** Null in a derived class's constructor, until it has called {@code super}. */
  private @Nullable JsValue self;

  private JsValue newTarget = JsValue.UNDEFINED;
  private @Nullable JsObject argumentsObject;

  FunctionScope(
      ScriptFunction function,
      @Nullable JsValue self,
      JsValue[] arguments,
      @Nullable JsValue[] slots) {
    super(function.scope, function.code.layout, slots);
    this.function = function;
    this.self = self;
    this.arguments = function.code.keepsArguments() ? arguments : NONE;
  }

  private FunctionScope(FunctionScope original, Copier copier) {
    super(original, copier);
    this.function = copier.of(original.function);
    this.arguments = copier.ofAll(original.arguments);
    copier.later(
        () -> {
          self = copier.ofNullable(original.self);
          newTarget = copier.of(original.newTarget);
          argumentsObject = copier.ofNullable(original.argumentsObject);
        });
  }

  @Override
  public FunctionScope copy(Copier copier) {
    return new FunctionScope(this, copier);
  }

  public JsValue newTarget() {
    return newTarget;
  }

  public JsValue receiver(Operations ops) {
    if (self == null) {
      throw ops.error(
          ErrorType.REFERENCE,
          "A derived class's constructor must call super() before it uses this or ends");
    }
    self = function.receiver(ops, self);
    return self;
  }

  /** Takes what {@code super()} has made as {@code this}. */
  public void bindThis(Operations ops, JsObject made) {
    if (self != null) {
      throw ops.error(ErrorType.REFERENCE, "super() has already been called");
    }
    self = made;
  }

  void constructs(JsFunction target) {
    newTarget = target;
  }

  boolean bindsThis() {
    return function.code.kind != FunctionCode.Kind.ARROW;
  }

  JsObject argumentsObject(Operations ops) {
    if (argumentsObject == null) {
      argumentsObject = new ArgumentsObject(ops, this);
    }
    return argumentsObject;
  }

  @Override
  JsValue uninitialized(Operations ops, int slot) {
    return layout.bindings[slot] == Binding.ARGUMENTS
        ? argumentsObject(ops)
        : super.uninitialized(ops, slot);
  }

  /**
   * Where the body has a scope of its own, {@code eval} in a parameter may not redeclare another.
   */
  @Override
  boolean declaresLexically(Operations ops, JsString name) {
    return function.code.parameters.haveExpressions()
        ? layout.slotOf(name) >= 0
        : super.declaresLexically(ops, name);
  }
}
