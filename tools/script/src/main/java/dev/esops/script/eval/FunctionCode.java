package dev.esops.script.eval;

import dev.esops.JsFunction;
import dev.esops.JsString;
import dev.esops.JsValue;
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
  public record Body(Code code, Layout layout, boolean strict) {}

  final Span span;
  final Kind kind;
  final Code code;
  final Layout layout;
  final boolean strict;
  final int[] parameterSlots;

  private final boolean keepsArguments;

  private final @Nullable JsString name;
  private final boolean closes;
  private final boolean exposesArguments;

  /** The fast way in. Threads that race see the old or the new, and either will do. */
  Entry entry = Entry.TREE;

  private boolean triedGenerating;

  public FunctionCode(
      Span span, Kind kind, @Nullable JsString name, List<JsString> parameters, Body body) {
    this.span = span;
    this.kind = kind;
    this.name = name;
    this.code = body.code;
    this.layout = body.layout;
    this.strict = body.strict;
    this.closes = code.edition.supports(Feature.CLOSURES);
    this.exposesArguments = code.edition.supports(Feature.FUNCTION_ARGUMENTS_PROPERTY);
    int argumentsSlot = layout.slotOf(Names.ARGUMENTS);
    this.keepsArguments =
        exposesArguments
            || (argumentsSlot >= 0 && layout.bindings[argumentsSlot] == Binding.ARGUMENTS);
    this.parameterSlots = new int[parameters.size()];

    for (int i = 0; i < parameterSlots.length; i++) {
      parameterSlots[i] = layout.slotOf(parameters.get(i));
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

  public int parameterSlot(int position) {
    return parameterSlots[position];
  }

  public Layout layout() {
    return layout;
  }

  /** Whether a call may be asked for its arguments object. */
  public boolean keepsArguments() {
    return keepsArguments;
  }

  public boolean isAnonymous() {
    return name == null;
  }

  public JsString declaredName() {
    return Objects.requireNonNull(name);
  }

  /** A closure over {@code scope}, called {@code givenName} if the edition names functions. */
  public JsFunction instantiate(Operations ops, Scope scope, @Nullable JsString givenName) {
    Scope visible = closes ? scope : scope.top();
    return exposesArguments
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
      ((LocalScope) scope).initialize(0, function);
    }
    return function;
  }

  /**
   * Counts a call of the fast nodes, and has later calls go to generated code once they are hot.
   */
  Node warmBody() {
    CodeGenerator generator = code.warmUp();
    if (generator != null && !triedGenerating) {
      triedGenerating = true;
      entry = Objects.requireNonNullElse(generator.function(this, code.fast()), entry);
    }
    return code.fast();
  }

  /** The slots that a call starts with. */
  @Nullable JsValue[] slotsFor(JsValue[] arguments) {
    @Nullable JsValue[] slots = new JsValue[layout.names.length];
    for (int i = 0; i < parameterSlots.length; i++) {
      slots[parameterSlots[i]] = i < arguments.length ? arguments[i] : JsValue.UNDEFINED;
    }
    return slots;
  }
}
