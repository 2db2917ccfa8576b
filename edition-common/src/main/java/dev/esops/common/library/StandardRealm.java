package dev.esops.common.library;

import dev.esops.ErrorType;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import dev.esops.common.LibraryRule;
import dev.esops.common.NumericGrammar;
import dev.esops.spi.Intrinsic;
import dev.esops.spi.Realm;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A realm of the library. Making one makes none of its objects. */
@SuppressWarnings("EnumOrdinal")
public final class StandardRealm extends Realm {
  static final int OWNERS = Owner.values().length;

  final Catalogue catalogue;

  /** Whether a script has changed what a built-in prototype offers to ToPrimitive. */
  boolean conversionsChanged;

  private final boolean browser;
  private @Nullable JsObject @Nullable [] objects;
  private @Nullable NativeFunction lastMade;
  private @Nullable JsFunction thrower;
  private @Nullable Map<String, JsSymbol> symbolRegistry;
  private @Nullable Set<JsObject> beingJoined;

  public StandardRealm(Catalogue catalogue, boolean browser) {
    this.catalogue = catalogue;
    this.browser = browser;
  }

  @Override
  public JsObject globalObject() {
    return object(Owner.GLOBAL);
  }

  @Override
  public JsObject intrinsic(Intrinsic intrinsic) {
    return switch (intrinsic) {
      case OBJECT_PROTOTYPE -> object(Owner.OBJECT_PROTOTYPE);
      case FUNCTION_PROTOTYPE -> object(Owner.FUNCTION_PROTOTYPE);
      case ARRAY_PROTOTYPE -> object(Owner.ARRAY_PROTOTYPE);
      case DATE_PROTOTYPE -> object(Owner.DATE_PROTOTYPE);

      case EVAL -> function(Owner.GLOBAL, "eval");
      case THROW_TYPE_ERROR -> thrower();
      case ARRAY_VALUES -> function(Owner.ARRAY_PROTOTYPE, "values");
    };
  }

  @Override
  public JsObject newArray(List<? extends JsValue> elements) {
    return new ArrayObject(
        this, object(Owner.ARRAY_PROTOTYPE), elements.toArray(new JsValue[0]), elements.size());
  }

  @Override
  public JsObject newWrapper(JsValue primitive) {
    Owner prototype =
        switch (primitive.type()) {
          case BOOLEAN -> Owner.BOOLEAN_PROTOTYPE;
          case NUMBER -> Owner.NUMBER_PROTOTYPE;
          case STRING -> Owner.STRING_PROTOTYPE;
          case SYMBOL -> Owner.SYMBOL_PROTOTYPE;
          case BIGINT -> Owner.BIGINT_PROTOTYPE;
          case UNDEFINED, NULL, OBJECT ->
              throw new IllegalArgumentException(primitive + " has no wrapper");
        };
    return wrapper(object(prototype), primitive);
  }

  @Override
  public JsObject newError(ErrorType type, String message) {
    return ErrorBuiltins.create(this, type, JsValue.of(message));
  }

  @Override
  public @Nullable ErrorType errorTypeOf(JsObject object) {
    return ErrorBuiltins.typeOf(object);
  }

  JsObject newDate(double time) {
    return new DateObject(object(Owner.DATE_PROTOTYPE), time);
  }

  JsObject newEmptyArray(long length) {
    return new ArrayObject(this, object(Owner.ARRAY_PROTOTYPE), new JsValue[0], length);
  }

  boolean has(LibraryRule rule) {
    return catalogue.has(rule);
  }

  public Numerals numerals() {
    return new Numerals(catalogue);
  }

  NumericGrammar grammar() {
    return catalogue.grammar;
  }

  JsObject object(Owner owner) {
    @Nullable JsObject[] made = objects;
    if (made == null) {
      made = new JsObject[OWNERS];
      objects = made;
    }
    JsObject object = made[owner.ordinal()];
    if (object == null) {
      object = create(owner, new LazyMembers(this, catalogue.template(owner)));
      made[owner.ordinal()] = object;
    }
    return object;
  }

  /** The original function of a method, whatever a script has put in its place. */
  JsFunction function(Owner owner, String name) {
    Template template = catalogue.template(owner);
    return function(template.members.get(template.position(Member.key(name))));
  }

  @SuppressWarnings("ReferenceEquality") // Each member exists once, and this is a hot path.
  JsFunction function(Member member) {
    for (NativeFunction made = lastMade; made != null; made = made.madeBefore) {
      if (made.member == member) {
        return made;
      }
    }
    NativeFunction function =
        new NativeFunction(
            this,
            object(Owner.FUNCTION_PROTOTYPE),
            member.owner(),
            member.name(),
            member.functionName(),
            member.length(),
            null);
    function.member = member;
    function.madeBefore = lastMade;
    lastMade = function;
    return function;
  }

  /** A property that throws when it is read or assigned. */
  PropertyDescriptor poisoned() {
    return PropertyDescriptor.accessor(thrower(), thrower())
        .withEnumerable(false)
        .withConfigurable(false);
  }

  Map<String, JsSymbol> symbolRegistry() {
    if (symbolRegistry == null) {
      symbolRegistry = new HashMap<>();
    }
    return symbolRegistry;
  }

  /** The arrays that a call of {@code join} is in the middle of. */
  Set<JsObject> beingJoined() {
    if (beingJoined == null) {
      beingJoined = new HashSet<>();
    }
    return beingJoined;
  }

  boolean isBeingJoined(JsObject array) {
    return beingJoined != null && beingJoined.contains(array);
  }

  private JsFunction thrower() {
    if (thrower == null) {
      thrower =
          new NativeFunction(
              this,
              object(Owner.FUNCTION_PROTOTYPE),
              Owner.FUNCTION,
              FunctionBuiltins.THROWER,
              "",
              0,
              null);
      thrower.preventExtensions();
    }
    return thrower;
  }

  private JsObject create(Owner owner, LazyMembers members) {
    if (owner == Owner.OBJECT_PROTOTYPE) {
      return new LibraryObject(null, "Object").with(members);
    }
    boolean ordinary = has(LibraryRule.ORDINARY_PROTOTYPES);
    if (members.template.isConstructor) {
      Owner parent =
          (ordinary && owner != Owner.ERROR && owner.title.endsWith("Error"))
              ? Owner.ERROR
              : Owner.FUNCTION_PROTOTYPE;
      return new NativeFunction(
          this, object(parent), owner, owner.title, owner.title, members.template.length, members);
    }
    JsObject root = object(Owner.OBJECT_PROTOTYPE);
    if (owner == Owner.FUNCTION_PROTOTYPE) {
      return new NativeFunction(this, root, owner, "", "", 0, members);
    }
    LibraryObject object =
        switch (owner) {
          case GLOBAL -> GlobalValues.newGlobal(root, browser);
          case MATH, JSON -> new LibraryObject(root, ordinary ? "Object" : owner.title);
          case ARRAY_PROTOTYPE -> new ArrayObject(this, root, new JsValue[0], 0);
          case STRING_PROTOTYPE -> wrapper(root, JsValue.of(""));
          case BOOLEAN_PROTOTYPE -> wrapper(root, JsValue.FALSE);
          case NUMBER_PROTOTYPE -> wrapper(root, JsValue.of(0));
          case DATE_PROTOTYPE ->
              ordinary ? new LibraryObject(root, "Object") : new DateObject(root, Double.NaN);
          case SYMBOL_PROTOTYPE,
              BIGINT_PROTOTYPE,
              MAP_PROTOTYPE,
              SET_PROTOTYPE,
              ITERATOR_PROTOTYPE ->
              new LibraryObject(root, "Object");
          case ARRAY_ITERATOR_PROTOTYPE,
              STRING_ITERATOR_PROTOTYPE,
              MAP_ITERATOR_PROTOTYPE,
              SET_ITERATOR_PROTOTYPE ->
              new LibraryObject(object(Owner.ITERATOR_PROTOTYPE), "Object");
          default ->
              new LibraryObject(
                  owner == Owner.ERROR_PROTOTYPE ? root : object(Owner.ERROR_PROTOTYPE),
                  ordinary ? "Object" : "Error");
        };
    return object.with(members);
  }

  private LibraryObject wrapper(JsObject prototype, JsValue primitive) {
    return new WrapperObject(prototype, primitive, has(LibraryRule.INDEXED_STRINGS));
  }
}
