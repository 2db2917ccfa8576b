package dev.esops.script.classes;

import dev.esops.ErrorType;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.Iteration;
import dev.esops.internal.Internals;
import dev.esops.internal.prelude.Copier;
import dev.esops.script.eval.FunctionScope;
import dev.esops.script.eval.Parameters;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.ScriptFunction;
import dev.esops.spi.Budget;
import dev.esops.spi.Feature;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A class, as the function that constructs its instances. */
public final class ClassConstructor extends ScriptFunction {
  final Members members = new Members();
  private final ClassCode definition;

  ClassConstructor(
      Operations ops,
      ClassCode definition,
      Scope scope,
      @Nullable JsString name,
      JsObject prototype) {
    super(ops, definition.constructor(), scope, name, prototype);
    this.definition = definition;
  }

  private ClassConstructor(ClassConstructor original, Copier copier) {
    super(original, copier);
    this.definition = original.definition;
    copier.later(() -> members.copyFrom(original.members, copier));
  }

  @Override
  public ClassConstructor copy(Copier copier) {
    return new ClassConstructor(this, copier);
  }

  /** The value, if a class can extend it. */
  public static JsFunction requireConstructor(Operations ops, JsValue value) {
    if (Perform.isConstructor(ops, value)) {
      return (JsFunction) value;
    }
    throw ops.error(
        ErrorType.TYPE,
        "A class can extend only a constructor or null, and super() needs a constructor, not "
            + Printing.brief(value));
  }

  /** What {@code super()} calls. */
  public JsValue parent(Operations ops) {
    return Objects.requireNonNullElse(getPrototypeOf(ops), NULL);
  }

  /** Gives an instance this class's fields and private methods. */
  public void initialize(Operations ops, JsObject instance) {
    members.initialize(ops, instance);
  }

  @Override
  public boolean constructsPlainly() {
    return definition.heritage() == null && members.isEmpty() && !code().seesItsCall();
  }

  @Override
  public String sourceText() {
    return definition.span().text();
  }

  @Override
  protected JsValue invoke(Operations ops, JsValue self, JsValue[] arguments) {
    if (isForeignTo(ops) && ops.edition().supports(Feature.CLASS_ERROR_OF_OWN_REALM)) {
      return invokeAtHome(ops, self, arguments);
    }
    throw ops.error(
        ErrorType.TYPE, Printing.brief(this) + " is a class, so it must be called with new");
  }

  @Override
  protected JsObject instantiate(Operations ops, JsValue[] arguments, JsFunction newTarget) {
    if (definition.heritage() != null && definition.writesConstructor()) {
      return runDerived(ops, arguments, newTarget);
    }
    if (isForeignTo(ops)) {
      return instantiateAtHome(ops, arguments, newTarget);
    }
    if (definition.heritage() == null) {
      JsObject created = newInstance(ops, newTarget);
      initialize(ops, created);
      return runAsConstructor(ops, created, arguments, newTarget);
    }
    JsObject result =
        Perform.constructAs(
            ops, requireConstructor(ops, parent(ops)), newTarget, passedOn(ops, arguments));
    initialize(ops, result);
    return result;
  }

  /** What is wrong with the result is an error of the caller's realm. */
  private JsObject runDerived(Operations ops, JsValue[] arguments, JsFunction newTarget) {
    FunctionScope[] call = new FunctionScope[1];
    Function<Operations, JsValue> body =
        home -> {
          call[0] = enterConstruction(home, null, arguments, newTarget);
          return runIn(home, call[0], arguments);
        };
    JsValue returned =
        isForeignTo(ops) ? Internals.ACCESS.visit(ops, realm(), arguments, body) : body.apply(ops);
    if (!returned.isObject() && !returned.isUndefined()) {
      throw ops.error(
          ErrorType.TYPE,
          "A derived class's constructor can return only an object or undefined, not "
              + Printing.brief(returned));
    }
    return (JsObject) (returned.isObject() ? returned : call[0].receiver(ops));
  }

  /**
   * At first the default constructor spread its arguments, which a script's iterator can notice.
   */
  private static JsValue[] passedOn(Operations ops, JsValue[] arguments) {
    if (ops.edition().supports(Feature.DIRECT_DEFAULT_CONSTRUCTORS)) {
      return arguments;
    }
    List<JsValue> values = new ArrayList<>();
    Iteration spread = Iteration.open(ops, Parameters.rest(ops, arguments, 0));
    for (JsValue value = spread.next(); value != null; value = spread.next()) {
      ops.budget().allocate(Budget.OBJECT_BYTES / 2, values);
      values.add(value);
    }
    return values.toArray(new JsValue[0]);
  }
}
