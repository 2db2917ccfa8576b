package dev.esops.script.eval;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.library.generator.FunctionKind;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.RealmFunction;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.Framed;
import dev.esops.internal.Internals;
import dev.esops.internal.SharedShape;
import dev.esops.internal.Slots;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.StoredProperties;
import dev.esops.internal.Trail;
import dev.esops.internal.limits.CallFailures;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.script.runtime.NameLookup;
import dev.esops.script.stack.SteppedCall;
import dev.esops.spi.Budget;
import dev.esops.spi.Feature;
import dev.esops.spi.Intrinsic;
import dev.esops.spi.Realm;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A function that a script defined. Most are only called, so its properties wait to be asked for.
 */
public class ScriptFunction extends JsFunction
    implements StoredProperties, Framed, RealmFunction, Copyable {
  /** With the properties that it may come to have. */
  private static final int BYTES = 4 * Budget.OBJECT_BYTES;

  private static final int PROTOTYPE_BYTES = 3 * Budget.OBJECT_BYTES;

  private static final NameLookup PROTOTYPE = new NameLookup(Names.PROTOTYPE);
  private static final SharedShape WITH_CONSTRUCTOR = SharedShape.of(Names.CONSTRUCTOR.value());

  final FunctionCode code;
  final Scope scope;

  /** Those of the run that made it, whose realm it belongs to. */
  private final Operations home;

  private final @Nullable JsString name;

  /** The object that a method was defined on. For a class, that is its prototype. */
  private final @Nullable JsObject homeObject;

  private boolean described;
  private boolean reparented;

  protected ScriptFunction(
      Operations ops,
      FunctionCode code,
      Scope scope,
      @Nullable JsString name,
      @Nullable JsObject homeObject) {
    super(null);
    this.code = code;
    this.scope = scope;

    this.name = name;
    this.homeObject = homeObject;
    this.home = ops;
    ops.budget()
        .allocate(code.kind == FunctionCode.Kind.ORDINARY ? BYTES + PROTOTYPE_BYTES : BYTES, this);
  }

  protected ScriptFunction(ScriptFunction original, Copier copier) {
    super(null);
    this.code = original.code;
    this.scope = copier.of(original.scope);
    this.name = original.name;
    this.homeObject = copier.ofNullable(original.homeObject);
    this.home = copier.home();
    this.described = original.described;
    this.reparented = original.reparented;
  }

  @Override
  public ScriptFunction copy(Copier copier) {
    return new ScriptFunction(this, copier);
  }

  /** A property that throws when it is read or assigned. */
  static PropertyDescriptor poisoned(Realm realm) {
    JsObject thrower = realm.intrinsic(Intrinsic.THROW_TYPE_ERROR);
    return PropertyDescriptor.accessor(thrower, thrower)
        .withEnumerable(false)
        .withConfigurable(false);
  }

  @Override
  public final boolean isConstructor() {
    return code.functionKind() == FunctionKind.PLAIN
        ? code.kind == FunctionCode.Kind.ORDINARY || isClass()
        : code.code.edition.supports(Feature.CONSTRUCTIBLE_GENERATORS);
  }

  @Override
  public String sourceText() {
    return code.span.text();
  }

  @Override
  public final @Nullable JsObject getPrototypeOf(Operations ops) {
    if (reparented) {
      return super.getPrototypeOf(ops);
    }
    return hasUsualPrototype()
        ? home.realm().intrinsic(Intrinsic.FUNCTION_PROTOTYPE)
        : builtIn(code.functionKind().functionPrototype());
  }

  @Override
  public final boolean setPrototypeOf(Operations ops, @Nullable JsObject parent) {
    boolean changes = !Objects.equals(parent, getPrototypeOf(ops));
    boolean allowed = super.setPrototypeOf(ops, parent);
    reparented |= changes && allowed;
    return allowed;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    describe();
    return super.getOwnProperty(key);
  }

  @Override
  public List<PropertyKey> ownKeys() {
    describe();
    return super.ownKeys();
  }

  @Override
  public final void endFrame(Trail trail) {
    code.endFrame(trail, name);
  }

  @Override
  public final Realm realm() {
    return home.realm();
  }

  public final FunctionCode code() {
    return code;
  }

  /** Whether its prototype is still its realm's {@code Function.prototype}. */
  public final boolean hasUsualPrototype() {
    return !reparented && code.functionKind() == FunctionKind.PLAIN;
  }

  /** Its {@code prototype} property, which is never an accessor; null if it has none. */
  public final @Nullable JsValue prototypeProperty() {
    describe();
    return PROTOTYPE.ownValue(this);
  }

  /** The scope that it closes over. */
  public final Scope scope() {
    return scope;
  }

  /** What {@code this} is in a call that was given {@code self}. */
  public final JsValue receiver(Operations ops, JsValue self) {
    return self.isObject() || code.strict ? self : coerce(ops, self);
  }

  private JsValue coerce(Operations ops, JsValue self) {
    if (self.isNullish()) {
      return scope.top().globalObject(home);
    }
    JsObject wrapper = ops.toObject(self);
    ops.budget().allocate(Budget.OBJECT_BYTES, wrapper);
    return wrapper;
  }

  /** The scope of a call. */
  public final FunctionScope enter(Operations ops, JsValue self, JsValue[] arguments) {
    return newScope(ops, self, arguments);
  }

  public final JsObject homeObject() {
    return Objects.requireNonNull(homeObject);
  }

  /** The scope of a call, before any of its variables has a value. */
  public final FunctionScope emptyScope(JsValue self, JsValue[] arguments, int size) {
    return new FunctionScope(this, self, arguments, new JsValue[size]);
  }

  /** Whether all that {@code new} has to do is make an object, and run the body on it. */
  public boolean constructsPlainly() {
    return getClass() == ScriptFunction.class
        && code.kind == FunctionCode.Kind.ORDINARY
        && !code.seesItsCall;
  }

  /** Whether it is a closure of this code, which compiled code may now call directly. */
  public final boolean mayRun(Operations ops, FunctionCode expected) {
    return code == expected && !isForeignTo(ops) && SpiInternals.ACCESS.hasRoomyStack(ops.budget());
  }

  /** Runs the body within the limits, for the fast way in this function's own realm. */
  public final JsValue callBody(Operations ops, JsValue self, JsValue[] arguments) {
    Budget budget = ops.budget();
    if (!SpiInternals.ACCESS.enterUnchecked(budget)) {
      throw CallFailures.tooDeep(ops);
    }
    try {
      return code.routine().run(ops, this, self, arguments);
    } catch (EsopsException | StackOverflowError failure) {
      throw CallFailures.leaving(ops, this, failure);
    } finally {
      budget.leave();
    }
  }

  /** What {@code new} gives, once the constructor has returned. */
  public static JsObject constructed(JsObject created, JsValue returned) {
    return returned instanceof JsObject object ? object : created;
  }

  /** The object that {@code new} starts with. */
  public final JsObject newInstance(Operations ops, JsFunction newTarget) {
    JsValue own =
        newTarget instanceof ScriptFunction made && Dispatch.isDirect(ops)
            ? made.prototypeProperty()
            : null;
    JsObject created =
        (own != null ? own : Perform.get(ops, newTarget, Names.PROTOTYPE))
                instanceof JsObject parent
            ? new JsObject(parent)
            : RealmFunction.realmOf(ops, newTarget).newObject();
    ops.budget().allocate(Budget.OBJECT_BYTES + Slots.BYTES, created);
    return created;
  }

  @Override
  protected JsValue invoke(Operations ops, JsValue self, JsValue[] arguments) {
    if (isForeignTo(ops)) {
      return invokeAtHome(ops, self, arguments);
    }
    return run(ops, self, arguments);
  }

  @Override
  protected JsObject instantiate(Operations ops, JsValue[] arguments, JsFunction newTarget) {
    if (isForeignTo(ops)) {
      return instantiateAtHome(ops, arguments, newTarget);
    }
    if (!isConstructor()) {
      return super.instantiate(ops, arguments, newTarget);
    }
    JsObject created = newInstance(ops, newTarget);
    return code.seesItsCall
        ? runAsConstructor(ops, created, arguments, newTarget)
        : constructed(created, invoke(ops, created, arguments));
  }

  /** Whether the caller is in another realm, so that a call must first go to this function's. */
  public final boolean isForeignTo(Operations ops) {
    return ops != home && Internals.ACCESS.realmIfMade(ops) != home.realm();
  }

  protected final JsValue invokeAtHome(Operations caller, JsValue self, JsValue[] arguments) {
    return Internals.ACCESS.visit(
        caller, home.realm(), arguments, ops -> invoke(ops, self, arguments));
  }

  protected final JsObject instantiateAtHome(
      Operations caller, JsValue[] arguments, JsFunction newTarget) {
    return (JsObject)
        Internals.ACCESS.visit(
            caller, home.realm(), arguments, ops -> instantiate(ops, arguments, newTarget));
  }

  protected final JsObject runAsConstructor(
      Operations ops, JsObject created, JsValue[] arguments, JsFunction newTarget) {
    return constructed(
        created,
        code.seesItsCall
            ? runIn(ops, enterConstruction(ops, created, arguments, newTarget), arguments)
            : run(ops, created, arguments));
  }

  /** The scope of a call by {@code new}. {@code self} is null until {@code super()} makes it. */
  protected final FunctionScope enterConstruction(
      Operations ops, @Nullable JsObject self, JsValue[] arguments, JsFunction newTarget) {
    FunctionScope call = newScope(ops, self, arguments);
    call.constructs(newTarget);
    return call;
  }

  protected final JsValue runIn(Operations ops, FunctionScope call, JsValue[] arguments) {
    return code.code.run(ops, code, call, UNDEFINED, arguments);
  }

  private JsValue run(Operations ops, JsValue self, JsValue[] arguments) {
    Operations fast = code.code.fastWay(ops);
    return fast == null
        ? SteppedCall.run(ops, code.code, enter(ops, self, arguments))
        : code.routine().run(fast, this, self, arguments);
  }

  private FunctionScope newScope(Operations ops, @Nullable JsValue self, JsValue[] arguments) {
    FunctionScope call = new FunctionScope(this, self, arguments, code.slotsFor(ops, arguments));
    code.layout.prepare(ops, call);
    return call;
  }

  private JsObject builtIn(Blueprint blueprint) {
    return ((StandardRealm) home.realm()).object(blueprint);
  }

  private boolean isClass() {
    return code.kind == FunctionCode.Kind.BASE_CONSTRUCTOR
        || code.kind == FunctionCode.Kind.DERIVED_CONSTRUCTOR;
  }

  private void describe() {
    if (!described) {
      described = true;
      addProperties();
    }
  }

  private void addProperties() {
    Edition edition = code.code.edition;
    boolean named = edition.supports(Feature.FUNCTION_NAMES);
    boolean alwaysNamed = edition.supports(Feature.ANONYMOUS_FUNCTION_NAMES);
    boolean configurable = edition.supports(Feature.CONFIGURABLE_LENGTH);
    store(Names.LENGTH, readOnly(JsValue.of(code.parameters.length()), configurable));
    if (alwaysNamed) {
      store(Names.NAME, readOnly(name != null ? name : JsValue.of(""), true));
    }
    if (code.functionKind().isGenerator()) {
      JsObject prototype = new JsObject(builtIn(code.functionKind().generatorPrototype()));
      store(Names.PROTOTYPE, PropertyDescriptor.hidden(prototype).withConfigurable(false));
    } else if (code.kind == FunctionCode.Kind.ORDINARY && isConstructor()) {
      addPrototype(edition);
    } else if (isClass()) {
      store(Names.PROTOTYPE, PropertyDescriptor.constant(homeObject()));
    }
    if (named && !alwaysNamed && name != null) {
      store(Names.NAME, readOnly(name, true));
    }
    if (code.strict && edition.supports(Feature.POISONED_PROPERTIES)) {
      store(Names.CALLER, poisoned(home.realm()));
      store(Names.ARGUMENTS, poisoned(home.realm()));
    }
  }

  private void addPrototype(Edition edition) {
    JsObject prototype =
        Slots.fill(home.realm().newObject(), WITH_CONSTRUCTOR, PropertyDescriptor.hidden(this));
    store(
        Names.PROTOTYPE,
        PropertyDescriptor.hidden(prototype)
            .withEnumerable(edition.supports(Feature.ENUMERABLE_PROTOTYPE))
            .withConfigurable(!edition.supports(Feature.PERMANENT_PROTOTYPE)));
  }

  private static PropertyDescriptor readOnly(JsValue value, boolean configurable) {
    return PropertyDescriptor.constant(value).withConfigurable(configurable);
  }
}
