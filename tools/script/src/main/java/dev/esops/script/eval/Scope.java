package dev.esops.script.eval;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.prelude.Copier;
import dev.esops.spi.Environment;
import dev.esops.spi.Reference;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One link in the chain through which names are found. The outermost is a {@link TopScope}. */
public abstract class Scope {
  /** A search this long is part of the cost of any expression. */
  private static final int FREE_LINKS = 8;

  /**
   * Null in the outermost scope itself, as the JVM would have to allocate a scope that held itself.
   */
  private final @Nullable TopScope top;

  final @Nullable Scope parent;

  Scope(Scope parent) {
    this.top = parent.top();
    this.parent = parent;
  }

  /** For the outermost scope. */
  Scope() {
    this.top = null;
    this.parent = null;
  }

  Scope(Scope original, Copier copier) {
    this.top = copier.ofNullable(original.top);
    this.parent = copier.ofNullable(original.parent);
  }

  public final TopScope top() {
    return top != null ? top : (TopScope) this;
  }

  /** The scope around this one, which must not be the outermost. */
  public final Scope parent() {
    return Objects.requireNonNull(parent);
  }

  /** The scope this many links further out. */
  public final Scope outer(int hops) {
    Scope scope = this;
    for (int i = 0; i < hops; i++) {
      scope = scope.parent();
    }
    return scope;
  }

  /** Looks a name up, from this scope outwards. */
  public final Reference resolve(Operations ops, JsString name, boolean strict) {
    for (Scope scope = this; scope != null; scope = scope.next(ops)) {
      Environment holder = scope.holderOf(ops, name);
      if (holder != null) {
        return Reference.variable(holder, name, strict);
      }
    }
    return Reference.unresolvable(name, strict);
  }

  public final JsValue thisValue(Operations ops) {
    FunctionScope call = owner(ops);
    if (call != null) {
      return call.receiver(ops);
    }
    return module(ops) != null ? JsValue.UNDEFINED : top().globalObject(ops);
  }

  /** The module that this is part of, or null. */
  public final @Nullable ModuleScope module(Operations ops) {
    Scope scope = this;
    while (scope != null && !(scope instanceof ModuleScope)) {
      scope = scope.next(ops);
    }
    return (ModuleScope) scope;
  }

  /** The nearest call that has its own {@code this}; null outside any. */
  public final @Nullable FunctionScope owner(Operations ops) {
    int links = 0;
    for (Scope scope = this;
        scope != null;
        scope = ++links > FREE_LINKS ? scope.next(ops) : scope.parent) {
      if (scope instanceof FunctionScope call && call.bindsThis()) {
        return call;
      }
    }
    return null;
  }

  /** Gives the {@code var} of the same name the value of a function declared in this block. */
  public final void hoistBlockFunction(Operations ops, JsString name) {
    Scope outside = outer(1);
    if (!outside.hidesVariable(ops, name)) {
      outside
          .variableScope(ops)
          .assignVariable(ops, name, resolve(ops, name, false).environment().get(ops, name, false));
    }
  }

  /** What holds the name, if this one link has it. */
  abstract @Nullable Environment holderOf(Operations ops, JsString name);

  /** Whether this one link declares the name with {@code let} or the like. */
  abstract boolean declaresLexically(Operations ops, JsString name);

  /** Whether a class around this scope declares the private name. */
  final boolean declaresPrivately(Operations ops, JsString name) {
    for (Scope scope = this; scope != null; scope = scope.next(ops)) {
      if (scope instanceof LocalScope local && local.layout.slotOf(name) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether a lexical name lies between here and where a {@code var} would be declared. */
  final boolean hidesVariable(Operations ops, JsString name) {
    Scope scope = this;
    while (!scope.declaresLexically(ops, name)) {
      if (scope instanceof VariableScope) {
        return false;
      }
      scope = Objects.requireNonNull(scope.next(ops));
    }
    return true;
  }

  /** Whether a {@code catch} with this name lies between here and that place. */
  final boolean isCaught(Operations ops, JsString name) {
    for (Scope scope = this;
        !(scope instanceof VariableScope);
        scope = Objects.requireNonNull(scope.next(ops))) {
      if (scope instanceof LocalScope local
          && local.layout.slotOf(name) >= 0
          && local.layout.bindingAt(local.layout.slotOf(name)).isOfCatch()) {
        return true;
      }
    }
    return false;
  }

  final VariableScope variableScope(Operations ops) {
    Scope scope = this;
    while (!(scope instanceof VariableScope)) {
      scope = Objects.requireNonNull(scope.next(ops));
    }
    return (VariableScope) scope;
  }

  /** Through {@code eval} a chain can grow very long, so each link costs work. */
  private @Nullable Scope next(Operations ops) {
    ops.budget().spend(1);
    return parent;
  }
}
