package dev.esops.script.expression;

import dev.esops.EsopsException;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.Tracer;
import dev.esops.internal.Trail;
import dev.esops.script.eval.Binding;
import dev.esops.script.eval.GrammarReasons;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.LocalScope;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Budget;
import dev.esops.spi.Form;
import dev.esops.spi.Reference;
import dev.esops.trace.Reason;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/**
 * A name. As the parser leaves each scope it tells the identifier what that scope declares, so that
 * most need no search when they run. After compiling it no longer changes.
 */
public final class Name extends Primary {
  private static final int HOPS_PER_WORK = 8;

  public final JsString name;
  private final int work;
  public final boolean strict;

  /** How many scopes certainly lack the name. */
  private int hops;

  /** Its slot in the scope after those, or -1 if it must be searched for from there. */
  private int slot = -1;

  private Binding binding = Binding.VAR;
  private boolean searched;
  private boolean inInnerFunction;

  /** Whether only the caller's variables and the globals can have it. */
  private boolean global;

  /** Its number among the script's globals, or -1. */
  private int number = -1;

  /** Whether it is one of the script's {@code var}s and functions. */
  private boolean declared;

  /**
   * Whether it is found outside a function in which any call may be of {@code eval}, as in the
   * oldest editions. It is searched for once some {@code eval} has declared a variable.
   */
  private boolean mayBeHidden;

  private boolean read = true;
  private boolean called;
  private boolean updated;

  /** The loop in which the function around it is made, if {@link #use} is about that. */
  private @Nullable Span loop;

  private GrammarReasons.@Nullable Use use;

  public Name(Span span, JsString name, boolean strict) {
    super(span);
    // A caller's keys are mostly literals, so an interned name finds them without comparing
    // characters.
    this.name = Names.interned(name);
    this.work = 1 + name.length() / Budget.CHARACTERS_PER_WORK;
    this.strict = strict;
  }

  /** Notes that the names of the scope being left are not all known until it runs. */
  public void searchFromHere() {
    searched = true;
  }

  public void foundIn(Layout layout, int slot) {
    if (!searched) {
      this.slot = slot;
      this.binding = layout.bindingAt(slot);
    }
    if (inInnerFunction) {
      layout.share(slot);
    }
  }

  /** Notes that the scope being left is a function's. */
  public void leavesFunction(boolean mayEval) {
    mayBeHidden |= mayEval;
    inInnerFunction = true;
  }

  /** Notes that the scope being left is a script's, in which the name has no slot. */
  public void reachesTop(int globalNumber, boolean declaredThere) {
    global = !searched;
    number = globalNumber;
    declared = declaredThere;
  }

  /** How it is declared, if it has a slot. */
  public Binding binding() {
    return binding;
  }

  public int hops() {
    return hops;
  }

  public boolean isGlobal() {
    return global;
  }

  public int globalNumber() {
    return number;
  }

  public boolean isDeclaredGlobal() {
    return declared;
  }

  public boolean mayBeHidden() {
    return mayBeHidden;
  }

  /** This as a hidden variable, whose reading is no step of a trace. */
  public Node untraced() {
    return new Untraced(this);
  }

  /** Its slot, or -1 if it has to be searched for. */
  public int slot() {
    return slot;
  }

  public void notFound() {
    if (!searched) {
      hops++;
    }
  }

  /** Notes that this declares the name outside the scope just left, whatever that comes to hold. */
  public void declaresOutside() {
    searched = false;
    hops = 1;
  }

  /** Notes that this is only the target of an assignment. */
  public void onlyWritten() {
    read = false;
  }

  /** Notes that this is the function of a call. */
  public void called() {
    called = true;
  }

  /** Notes that a {@code var} or a function of this name is declared further on in its scope. */
  public void precedes(GrammarReasons.Use declaration) {
    if (!inInnerFunction && read) {
      use = declaration;
    }
  }

  /** Notes how the loop being left treats the name. An inner loop has the first say. */
  public void leavesLoop(Span place, GrammarReasons.Use sharing) {
    if (inInnerFunction && loop == null) {
      loop = place;
      use = sharing;
    }
  }

  /** Whether the code being translated assigns it here, and not some function in that code. */
  public boolean isAssignedInPlace() {
    return (!read || updated) && !inInnerFunction;
  }

  /** Notes that this is the target of {@code ++}, {@code +=} or the like. */
  public void updated() {
    updated = true;
  }

  public boolean isInInnerFunction() {
    return inInnerFunction;
  }

  public boolean isCalled() {
    return called;
  }

  public boolean isRead() {
    return read;
  }

  @Override
  public JsString identifier() {
    return name;
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    return valueOf(ops, reference(ops, scope));
  }

  @Override
  public Reference reference(Operations ops, Scope scope) {
    return ops.isTracing() ? traced(ops, () -> explained(ops, scope)) : resolve(ops, scope);
  }

  private Reference explained(Operations ops, Scope scope) {
    Tracer tracer = Internals.ACCESS.tracer(ops);
    // A function that is called during its own loop sees the value that everyone expects.
    if (use != null
        && tracer != null
        && !tracer.statements().contains(loop)
        && Reason.isWanted(ops)) {
      use.give(ops, span);
    }
    return resolve(ops, scope);
  }

  @Override
  Form form() {
    return Form.IDENTIFIER;
  }

  /** Reads a hidden variable, which is sure to be declared. */
  @Override
  JsValue produce(Operations ops, Scope scope) {
    return resolve(ops, scope).environment().get(ops, name, strict);
  }

  /** A hidden variable, read with no step. */
  public record Untraced(Name name) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return name.produce(ops, scope);
    }
  }

  private Reference resolve(Operations ops, Scope scope) {
    try {
      Scope start = start(ops, scope);
      Reference found =
          mayBeHidden && scope.top().hasGrown()
              ? scope.resolve(ops, name, strict)
              : slot >= 0
                  ? Reference.variable((LocalScope) start, name, strict)
                  : start.resolve(ops, name, strict);
      return SpiInternals.ACCESS.writtenAt(found, span);
    } catch (EsopsException failure) {
      throw Trail.at(failure, span);
    }
  }

  private Scope start(Operations ops, Scope scope) {
    ops.budget().spend(work + hops / HOPS_PER_WORK);
    return scope.outer(hops);
  }
}
