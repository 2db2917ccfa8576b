package dev.esops.common.realm;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.Settings;
import dev.esops.common.LibraryRule;
import dev.esops.internal.Internals;
import dev.esops.internal.Slots;
import dev.esops.internal.Trail;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.internal.prelude.Origin;
import dev.esops.internal.prelude.Survey;
import dev.esops.spi.Intrinsic;
import dev.esops.spi.Realm;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A realm of the library. Making one makes none of its objects. */
public final class StandardRealm extends Realm implements Copyable {
  static final JsString EVAL = JsValue.of("eval");

  private static final JsString VALUES = JsValue.of("values");

  // What scripts have done to the built-in objects, by which shortcuts know that they still hold.
  boolean pristine = true;
  boolean extended;

  /**
   * The {@link Blueprint#bit} of each built-in whose declared members may no longer be as declared.
   */
  long changed;

  boolean elementsInherited;
  boolean conversionsChanged;

  private final Catalogue catalogue;
  private final Settings settings;

  // The objects made so far are a list, and the commonest have a field as well.
  private @Nullable LazyMembers lastObject;
  private @Nullable JsObject objectPrototype;
  private @Nullable JsObject functionPrototype;
  private @Nullable JsObject arrayPrototype;
  private @Nullable JsObject stringPrototype;
  private @Nullable JsObject global;
  private @Nullable BoundGlobals bound;
  private @Nullable Consumer<JsObject> firstGlobals;
  private @Nullable NativeFunction lastFunction;
  private @Nullable State lastState;

  /** Has the built-ins that a prelude made, if this is a copy of its realm. */
  private @Nullable Origin<StandardRealm> origin;

  /** A realm keeps few, and some are asked for often, so they are a list and not a map. */
  private record State(Object value, @Nullable State keptBefore) implements Copyable {
    @Override
    public State copy(Copier copier) {
      return new State(copier.of(value), copier.ofNullable(keptBefore));
    }
  }

  public StandardRealm(Catalogue catalogue, Settings settings) {
    this.catalogue = catalogue;
    this.settings = settings;
    this.extended = catalogue.isChanged();
  }

  private StandardRealm(StandardRealm original, Copier copier) {
    this.catalogue = original.catalogue;
    this.settings = copier.home().settings();
    this.pristine = original.pristine;
    this.extended = original.extended;
    this.changed = original.changed;
    this.elementsInherited = original.elementsInherited;
    this.conversionsChanged = original.conversionsChanged;
    this.origin = copier.origin(original, original::showBuiltIns);
    copier.later(() -> lastState = copier.ofNullable(original.lastState));
  }

  @Override
  public StandardRealm copy(Copier copier) {
    return new StandardRealm(this, copier);
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  public boolean has(LibraryRule rule) {
    return catalogue.has(rule);
  }

  /** Those that it was made under, which say what it has beyond the edition's globals. */
  public Settings settings() {
    return settings;
  }

  /**
   * True until a script redefines, assigns or deletes a declared member of a built-in prototype or
   * constructor, or changes a built-in's prototype. Adding new names does not count.
   */
  public boolean isPristine() {
    return pristine;
  }

  /** Whether it is pristine, and its prototypes and constructors have just the standard's names. */
  public boolean isUntouched() {
    return pristine && !extended;
  }

  /**
   * Whether the built-ins with these bits are unchanged in the realm in use, if there is one yet.
   */
  static boolean keeps(Operations ops, long bits) {
    Realm made = Internals.ACCESS.realmIfMade(ops);
    return made == null || (made instanceof StandardRealm realm && (realm.changed & bits) == 0);
  }

  /** Whether the realm in use is untouched, or is not yet made. */
  public static boolean isUntouched(Operations ops) {
    Realm made = Internals.ACCESS.realmIfMade(ops);
    return made == null || (made instanceof StandardRealm realm && realm.isUntouched());
  }

  @Override
  public JsObject globalObject() {
    if (global == null) {
      global = object(catalogue.intrinsics.global());
      if (bound != null) {
        bound.attach(global);
      }
    }
    return global;
  }

  /** Makes a host's variables the globals of this realm, in which only a prelude has run. */
  public BoundGlobals bind(BoundGlobals.Host host) {
    boolean hasPrelude = origin != null || global != null;
    JsObject made = hasPrelude ? globalObject() : null;
    bound = new BoundGlobals(this, host);
    if (made != null) {
      bound.hasUnwatchedState = true;
      bound.attach(made);
    }
    return bound;
  }

  /** What ties the globals to a host's variables; usually null. */
  public @Nullable BoundGlobals bound() {
    return bound;
  }

  /** Leaves properties for the global object, which must not have been made yet, to start with. */
  public void startGlobalWith(Consumer<JsObject> properties) {
    firstGlobals = properties;
  }

  /** Notes that a {@code let} or the like hides the global property of this name from now on. */
  public void noteHidden(JsString name) {
    Blueprint globals = catalogue.intrinsics.global();
    changed |= catalogue.member(globals, name) != null ? globals.bit : 0;
    if (global != null) {
      Slots.dropCell(global, name.value());
    }
    if (bound != null) {
      bound.hasUnwatchedState = true;
    }
  }

  public JsObject objectPrototype() {
    if (objectPrototype == null) {
      objectPrototype = object(catalogue.intrinsics.objectPrototype());
    }
    return objectPrototype;
  }

  public JsObject functionPrototype() {
    if (functionPrototype == null) {
      functionPrototype = object(catalogue.intrinsics.functionPrototype());
    }
    return functionPrototype;
  }

  public JsObject arrayPrototype() {
    if (arrayPrototype == null) {
      arrayPrototype = object(catalogue.intrinsics.arrayPrototype());
    }
    return arrayPrototype;
  }

  public JsObject stringPrototype() {
    if (stringPrototype == null) {
      stringPrototype = wrapperPrototype(JsType.STRING);
    }
    return stringPrototype;
  }

  @Override
  public JsObject intrinsic(Intrinsic intrinsic) {
    return switch (intrinsic) {
      case OBJECT_PROTOTYPE -> objectPrototype();
      case FUNCTION_PROTOTYPE -> functionPrototype();
      case ARRAY_PROTOTYPE -> arrayPrototype();
      case DATE_PROTOTYPE -> object(catalogue.intrinsics.datePrototype());
      case EVAL -> original(catalogue.intrinsics.global(), EVAL);
      case THROW_TYPE_ERROR -> thrower();
      case ARRAY_VALUES -> original(catalogue.intrinsics.arrayPrototype(), VALUES);
    };
  }

  @Override
  public JsObject newArray(List<? extends JsValue> elements) {
    return newArray(elements.toArray(new JsValue[0]));
  }

  /** An array that takes over {@code elements}, in which null is a hole. The caller pays for it. */
  public ArrayObject newArray(@Nullable JsValue[] elements) {
    return new ArrayObject(this, Intrinsic.ARRAY_PROTOTYPE, elements, elements.length);
  }

  @Override
  public @Nullable JsObject newArrayBuffer(byte[] bytes) {
    return catalogue.intrinsics.arrayBuffer(this, bytes);
  }

  @Override
  public @Nullable JsObject newPromise() {
    return catalogue.intrinsics.promise(this);
  }

  @Override
  public JsObject newWrapper(JsValue primitive) {
    return new WrapperObject(this, wrapperPrototype(primitive), primitive);
  }

  @Override
  public JsObject newError(ErrorType type, String message) {
    return ErrorObject.thrown(object(catalogue.intrinsics.errorPrototype(type)), type, message);
  }

  @Override
  public void recordStack(Operations ops, JsObject error, JsException thrown) {
    ((ErrorObject) error)
        .addFrames(ops, StackTraces.of(this).text(ops, Trail.of(thrown).copy(), JsValue.UNDEFINED));
  }

  @Override
  public @Nullable ErrorType errorTypeOf(JsObject object) {
    return object instanceof ErrorObject error ? error.type : null;
  }

  /** This realm's object for a blueprint. */
  public JsObject object(Blueprint blueprint) {
    LazyMembers made = membersIfMade(blueprint);
    return made != null ? Objects.requireNonNull(made.object) : make(blueprint);
  }

  private @Nullable LazyMembers membersIfMade(Blueprint blueprint) {
    LazyMembers made = lastObject;
    while (made != null && made.blueprint != blueprint) {
      made = made.madeBefore;
    }
    return made;
  }

  private JsObject make(Blueprint blueprint) {
    LazyMembers members =
        origin == null ? null : origin.fetch(origin.original().membersIfMade(blueprint));
    if (members == null) {
      members = new LazyMembers(this, blueprint);
      members.object = blueprint.make(this, members);
    }
    JsObject object = Objects.requireNonNull(members.object);
    members.madeBefore = lastObject;
    lastObject = members;
    if (firstGlobals != null && blueprint.isGlobal()) {
      firstGlobals.accept(object);
    }
    return object;
  }

  /** A property that throws when it is read or assigned. */
  public PropertyDescriptor poisoned() {
    return PropertyDescriptor.accessor(thrower(), thrower())
        .withEnumerable(false)
        .withConfigurable(false);
  }

  /** What a family keeps in this realm under a class of its own; null until it keeps one. */
  public <T> @Nullable T kept(Class<T> type) {
    for (State state = lastState; state != null; state = state.keptBefore) {
      if (type.isInstance(state.value)) {
        return type.cast(state.value);
      }
    }
    return null;
  }

  /** The same, made on first use. */
  public <T> T kept(Class<T> type, Supplier<T> maker) {
    T value = kept(type);
    if (value == null) {
      value = maker.get();
      lastState = new State(value, lastState);
    }
    return value;
  }

  /** This realm's function for a declared one, whatever a script has put in its place. */
  public JsFunction function(Builtin builtin) {
    NativeFunction function = functionIfMade(builtin);
    if (function == null) {
      function = origin == null ? null : origin.fetch(origin.original().functionIfMade(builtin));
      function = function != null ? function : new NativeFunction(this, builtin);
      function.madeBefore = lastFunction;
      lastFunction = function;
    }
    return function;
  }

  private @Nullable NativeFunction functionIfMade(Builtin builtin) {
    NativeFunction made = lastFunction;
    while (made != null && made.builtin != builtin) {
      made = made.madeBefore;
    }
    return made;
  }

  private void showBuiltIns(Survey survey) {
    for (LazyMembers made = lastObject; made != null; made = made.madeBefore) {
      survey.check(made.blueprint.title(), made);
    }
    for (NativeFunction made = lastFunction; made != null; made = made.madeBefore) {
      survey.check(made.name(), made);
    }
  }

  void notePrototypeChange() {
    pristine = false;
    changed = -1;
    elementsInherited = true;
    conversionsChanged = true;
  }

  /** The language needs this method even in a library that has removed it. */
  private JsFunction original(Blueprint owner, PropertyKey key) {
    Declaration member =
        catalogue.member(owner, key) instanceof Declaration.Method chosen
            ? chosen
            : owner.declared(key);
    return function(((Declaration.Method) Objects.requireNonNull(member)).function());
  }

  /** What the wrappers of a primitive inherit from. */
  public JsObject wrapperPrototype(JsValue primitive) {
    return primitive.isString() ? stringPrototype() : wrapperPrototype(primitive.type());
  }

  private JsObject wrapperPrototype(JsType type) {
    Blueprint prototype = catalogue.intrinsics.wrapperPrototype(type);
    if (prototype == null) {
      throw new IllegalArgumentException(
          "A value of the type " + type.specName() + " has no wrapper");
    }
    return object(prototype);
  }

  private JsFunction thrower() {
    JsFunction thrower = function(NativeFunction.THROWER);
    thrower.preventExtensions();
    return thrower;
  }
}
