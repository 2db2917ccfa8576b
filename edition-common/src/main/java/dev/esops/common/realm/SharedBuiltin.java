package dev.esops.common.realm;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.Settings;
import dev.esops.internal.Internals;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A built-in object or function as every realm of one library starts with it. All evaluations read
 * and call through this one, so most need no objects of their own. No script ever holds it: before
 * a script could keep or change it, the evaluator asks for the {@linkplain #in realm's copy}.
 */
public final class SharedBuiltin extends JsObject implements Copyable {
  /**
   * What reading a name gives: a shared built-in or a primitive.
   *
   * @param bit that of the owner's blueprint
   * @param own whether it was found before any prototype, so that no added name could hide it
   */
  public record Member(SharedBuiltin owner, JsValue value, long bit, boolean own) {
    /** Whether the realm in use, if there is one yet, still agrees. */
    public boolean holds(Operations ops) {
      return StandardRealm.keeps(ops, bit) && (own || StandardRealm.isUntouched(ops));
    }
  }

  private static final JsString FUNCTION = JsValue.of("Function");

  private final Catalogue catalogue;

  /** Null for a method. */
  private final @Nullable Blueprint blueprint;

  private final @Nullable Builtin function;

  // Found on first use, and then the object itself if it has none. Threads that race agree.
  private @Nullable SharedBuiltin parent;
  private @Nullable SharedBuiltin instancePrototype;

  SharedBuiltin(Catalogue catalogue, @Nullable Blueprint blueprint, @Nullable Builtin function) {
    super(null);
    this.catalogue = catalogue;
    this.blueprint = blueprint;
    this.function = function;
  }

  @Override
  public SharedBuiltin copy(Copier copier) {
    return this;
  }

  /** The value, or if it is a shared built-in, the copy of it in the realm in use. */
  public static JsValue unshared(Operations ops, JsValue value) {
    return value instanceof SharedBuiltin shared ? shared.in(ops) : value;
  }

  /** The copy that belongs to the realm in use. */
  public JsObject in(Operations ops) {
    return in((StandardRealm) ops.realm());
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  /** What calling it runs; null if it is no function. */
  public @Nullable Builtin function() {
    return function;
  }

  /** Constructs as the realm's copy would on its own behalf; null if it is no constructor. */
  public @Nullable JsValue construct(Operations ops, JsValue[] arguments) {
    return blueprint == null || blueprint.construct == null || function == null
        ? null
        : NativeFunction.paidFor(
            blueprint.construct, new BuiltinCall(ops, catalogue, function, UNDEFINED, arguments));
  }

  /** What reading a name gives; null if only the realm's copy can tell. */
  public @Nullable Member member(JsString key) {
    Declaration declared = blueprint == null ? null : catalogue.member(blueprint, key);
    if (declared != null) {
      JsValue value = isGlobal() && compiles(key) ? null : valueOf(declared);
      return value == null ? null : new Member(this, value, bit(), true);
    }
    if (isGlobal() || LibraryObject.LENGTH.equals(key) || NativeFunction.NAME.equals(key)) {
      return isRoot() ? new Member(this, UNDEFINED, bit(), false) : null;
    }
    SharedBuiltin next = parent();
    Member inherited = next == null ? null : next.member(key);
    if (inherited != null && inherited.value instanceof SharedBuiltin) {
      return new Member(this, inherited.value, bit(), false);
    }
    // Any other prototype may be an instance of its class, with properties that are not declared.
    return isRoot() ? new Member(this, UNDEFINED, bit(), false) : null;
  }

  /** Its {@code prototype} property, if it is a constructor. */
  public @Nullable SharedBuiltin instancePrototype() {
    SharedBuiltin known = instancePrototype;
    if (known == null) {
      Member member = function == null ? null : member(JsValue.of("prototype"));
      known = member != null && member.value instanceof SharedBuiltin found ? found : this;
      instancePrototype = known;
    }
    return equals(known) ? null : known;
  }

  /** Its prototype; null if it has none, or one that is no built-in. */
  public @Nullable SharedBuiltin parent() {
    SharedBuiltin known = parent;
    if (known == null) {
      JsObject sample =
          Internals.ACCESS.ownPrototype(in(new StandardRealm(catalogue, Settings.DEFAULT)));
      LazyMembers members = LazyMembers.of(sample);
      known = members == null ? this : catalogue.shared(members.blueprint);
      parent = known;
    }
    return equals(known) ? null : known;
  }

  @Override
  protected String displayName() {
    return blueprint != null ? blueprint.title() : Objects.requireNonNull(function).name();
  }

  private JsObject in(StandardRealm realm) {
    return blueprint != null
        ? realm.object(blueprint)
        : realm.function(Objects.requireNonNull(function));
  }

  private @Nullable JsValue valueOf(Declaration declared) {
    if (declared instanceof Declaration.Method method) {
      return catalogue.shared(method.function());
    }
    if (declared instanceof Declaration.Link link) {
      // A script adds to the global object without the realm's noticing.
      return link.target().get().isGlobal() ? null : catalogue.shared(link.target().get());
    }
    PropertyDescriptor property =
        declared instanceof Declaration.Computed computed
            ? computed.maker().apply(new StandardRealm(catalogue, Settings.DEFAULT))
            : declared instanceof Declaration.Value value ? value.property() : null;
    return property != null && property.hasValue() && !property.value().isObject()
        ? property.value()
        : null;
  }

  private long bit() {
    return blueprint == null ? 0 : blueprint.bit;
  }

  private boolean isGlobal() {
    return blueprint != null && blueprint.isGlobal();
  }

  private boolean isRoot() {
    return blueprint == catalogue.intrinsics.objectPrototype();
  }

  /** The two globals that turn text into code, which an evaluator must see being called. */
  private static boolean compiles(JsString key) {
    return key.equals(StandardRealm.EVAL) || key.equals(FUNCTION);
  }
}
