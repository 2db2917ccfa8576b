package dev.esops.script.eval;

import dev.esops.Edition;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.spi.Budget;
import dev.esops.spi.Feature;
import dev.esops.spi.Intrinsic;
import org.jspecify.annotations.Nullable;

/** A function that a script defined. */
class ScriptFunction extends JsFunction {
  private static final int BYTES = 4 * Budget.OBJECT_BYTES + Budget.PROPERTY_BYTES;

  final FunctionCode code;
  final Scope scope;

  ScriptFunction(Operations ops, FunctionCode code, Scope scope, @Nullable JsString name) {
    super(ops.realm().intrinsic(Intrinsic.FUNCTION_PROTOTYPE));
    ops.budget().allocate(BYTES);
    this.code = code;
    this.scope = scope;

    Edition edition = ops.edition();
    boolean named = edition.supports(Feature.FUNCTION_NAMES);
    boolean alwaysNamed = edition.supports(Feature.ANONYMOUS_FUNCTION_NAMES);
    store(Names.LENGTH, readOnly(JsValue.of(code.parameterSlots.length), named));
    if (alwaysNamed) {
      store(Names.NAME, readOnly(name != null ? name : JsValue.of(""), true));
    }
    if (code.kind == FunctionCode.Kind.ORDINARY) {
      addPrototype(ops);
    }
    if (named && !alwaysNamed && name != null) {
      store(Names.NAME, readOnly(name, true));
    }
    if (code.isStrict() && edition.supports(Feature.POISONED_PROPERTIES)) {
      ops.budget().allocate(2 * Budget.PROPERTY_BYTES);
      store(Names.CALLER, poisoned(ops));
      store(Names.ARGUMENTS, poisoned(ops));
    }
  }

  /** A property that throws when it is read or assigned. */
  static PropertyDescriptor poisoned(Operations ops) {
    JsObject thrower = ops.realm().intrinsic(Intrinsic.THROW_TYPE_ERROR);
    return PropertyDescriptor.accessor(thrower, thrower)
        .withEnumerable(false)
        .withConfigurable(false);
  }

  @Override
  public final boolean isConstructor() {
    return code.kind == FunctionCode.Kind.ORDINARY;
  }

  @Override
  public final String sourceText() {
    return code.span.text();
  }

  @Override
  protected final JsValue invoke(Operations ops, JsValue self, JsValue[] arguments) {
    return run(ops, new FunctionScope(ops, this, self, arguments));
  }

  @Override
  protected final JsObject instantiate(Operations ops, JsValue[] arguments) {
    if (!isConstructor()) {
      return super.instantiate(ops, arguments);
    }
    ops.budget().allocate(2 * Budget.OBJECT_BYTES);
    JsObject created =
        get(ops, Names.PROTOTYPE) instanceof JsObject parent
            ? new JsObject(parent)
            : ops.realm().newObject();
    return invoke(ops, created, arguments) instanceof JsObject returned ? returned : created;
  }

  JsValue run(Operations ops, FunctionScope call) {
    ops.budget().expectLargeFrames();
    call.createFunctions(ops);
    Completion completion = new Completion(false);
    Jump jump = Statement.executeAll(code.body.statements(), ops, call, completion);
    return jump == null ? UNDEFINED : completion.result();
  }

  private void addPrototype(Operations ops) {
    ops.budget().allocate(Budget.PROPERTY_BYTES);
    JsObject prototype = ops.realm().newObject();
    prototype.defineOwnProperty(ops, Names.CONSTRUCTOR, PropertyDescriptor.hidden(this));
    store(
        Names.PROTOTYPE,
        PropertyDescriptor.hidden(prototype)
            .withEnumerable(ops.edition().supports(Feature.ENUMERABLE_PROTOTYPE))
            .withConfigurable(!ops.edition().supports(Feature.PERMANENT_DECLARATIONS)));
  }

  private static PropertyDescriptor readOnly(JsValue value, boolean configurable) {
    return PropertyDescriptor.constant(value).withConfigurable(configurable);
  }
}
