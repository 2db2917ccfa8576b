package dev.esops.script.eval;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.common.library.generator.FunctionKind;
import dev.esops.internal.Trail;
import dev.esops.script.ir.Routine;
import dev.esops.spi.Feature;
import dev.esops.trace.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A compiled function, from which any number of closures can be made. */
public final class FunctionCode {
  /** The ways a function can be written. */
  public enum Kind {
    ORDINARY,
    ARROW,
    /** A method, getter or setter, in an edition where those are not constructors. */
    METHOD,
    BASE_CONSTRUCTOR,
    DERIVED_CONSTRUCTOR,
    /** The initializer of a field. */
    FIELD,
    STATIC_BLOCK
  }

  /**
   * What is between a function's braces. {@code seesItsCall} if it may use {@code super} or {@code
   * new.target}.
   */
  public record Body(Code code, Layout layout, boolean strict, boolean seesItsCall) {}

  final Span span;
  final Kind kind;
  final Code code;
  final Layout layout;
  final boolean strict;
  final boolean seesItsCall;
  final Parameters parameters;
  final int[] parameterSlots;

  private final boolean keepsArguments;

  private final @Nullable JsString name;
  private final boolean closes;
  private final boolean exposesArguments;

  public FunctionCode(
      Span span, Kind kind, @Nullable JsString name, Parameters parameters, Body body) {
    this.parameters = parameters;
    this.seesItsCall = body.seesItsCall;
    this.span = span;
    this.kind = kind;
    this.name = name == null ? null : Names.interned(name);
    this.code = body.code;
    this.layout = body.layout;
    this.strict = body.strict;
    code.whole = span;
    code.title = name == null ? Trail.ANONYMOUS : Printing.shorten(name);
    this.closes = code.edition.supports(Feature.CLOSURES);
    this.exposesArguments = code.edition.supports(Feature.FUNCTION_ARGUMENTS_PROPERTY);
    int argumentsSlot = layout.slotOf(Names.ARGUMENTS);
    this.keepsArguments =
        exposesArguments
            || (argumentsSlot >= 0 && layout.bindings[argumentsSlot] == Binding.ARGUMENTS);
    this.parameterSlots = new int[parameters.names().size()];

    for (int i = 0; i < parameterSlots.length; i++) {
      parameterSlots[i] = layout.slotOf(parameters.names().get(i));
    }
  }

  public Routine routine() {
    return code.routine(this);
  }

  public Span span() {
    return span;
  }

  public Kind kind() {
    return kind;
  }

  public FunctionKind functionKind() {
    return code.pauses.kind();
  }

  public Parameters parameters() {
    return parameters;
  }

  public boolean seesItsCall() {
    return seesItsCall;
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

  /** Has stack traces call a function with no name after what it is written as the value of. */
  public void suggestName(@Nullable JsString written) {
    if (name == null && written != null) {
      code.title = Printing.shorten(written);
    }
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
        : closure(ops, visible, givenName, null);
  }

  /** A closure in which {@code super} starts from the prototype of {@code home}. */
  public JsFunction instantiateMethod(
      Operations ops, Scope scope, @Nullable JsString givenName, JsObject home) {
    return closure(ops, scope, givenName, home);
  }

  private JsFunction closure(
      Operations ops, Scope scope, @Nullable JsString givenName, @Nullable JsObject home) {
    return functionKind() == FunctionKind.PLAIN
        ? new ScriptFunction(ops, this, scope, givenName, home)
        : new PausingFunction(ops, this, scope, givenName, home);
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

  /** Ends the frame of a call of the closure that was given this name. */
  void endFrame(Trail trail, @Nullable JsString givenName) {
    JsString shown = code.edition.supports(Feature.FUNCTION_NAMES) ? givenName : name;
    trail.endFrame(
        shown == null || shown.length() == 0 ? Trail.ANONYMOUS : Printing.shorten(shown),
        code.script,
        span);
  }

  /** The slots that a call starts with. */
  @Nullable JsValue[] slotsFor(Operations ops, JsValue[] arguments) {
    @Nullable JsValue[] slots = new JsValue[layout.names.length];
    for (int i = 0; i < parameterSlots.length; i++) {
      slots[parameterSlots[i]] = i < arguments.length ? arguments[i] : JsValue.UNDEFINED;
    }
    int last = parameterSlots.length - 1;
    if (parameters.endInRest()) {
      slots[parameterSlots[last]] = Parameters.rest(ops, arguments, last);
    }
    return slots;
  }
}
