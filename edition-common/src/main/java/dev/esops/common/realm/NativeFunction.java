package dev.esops.common.realm;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.internal.Internals;
import dev.esops.internal.StoredProperties;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.spi.Budget;
import dev.esops.spi.Intrinsic;
import dev.esops.spi.Realm;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A built-in method or constructor. Even its length and name wait until something looks. */
public final class NativeFunction extends JsFunction
    implements StoredProperties, RealmFunction, Copyable {
  public static final JsString NAME = JsValue.of("name");

  /** The function that guards strict code's {@code caller} and {@code callee}. */
  static final Builtin THROWER =
      new Builtin(
          "",
          0,
          in -> {
            throw in.typeError(
                "caller, callee and arguments cannot be used on strict or built-in functions");
          });

  private static final int WORK_OF_CONSTRUCTING = 3;

  final StandardRealm realm;
  final Builtin builtin;

  /** The realm's list of the methods that it has made. */
  @Nullable NativeFunction madeBefore;

  final @Nullable LazyMembers members;
  private boolean described;

  NativeFunction(StandardRealm realm, JsObject prototype, Builtin builtin, LazyMembers members) {
    super(prototype);
    this.realm = realm;
    this.builtin = builtin;
    this.members = members;
  }

  /** A method, which has no members of its own. */
  NativeFunction(StandardRealm realm, Builtin builtin) {
    super(realm, Intrinsic.FUNCTION_PROTOTYPE);
    this.realm = realm;
    this.builtin = builtin;
    this.members = null;
  }

  private NativeFunction(NativeFunction original, Copier copier) {
    super(null);
    this.realm = copier.of(original.realm);
    this.builtin = original.builtin;
    this.members = copier.ofNullable(original.members);
    this.described = original.described;
  }

  @Override
  public NativeFunction copy(Copier copier) {
    return new NativeFunction(this, copier);
  }

  /** Whether it is this built-in, of the realm in use. */
  public boolean is(Builtin declared, Operations ops) {
    return builtin == declared && realm == Internals.ACCESS.realmIfMade(ops);
  }

  @Override
  public Realm realm() {
    return realm;
  }

  public Builtin builtin() {
    return builtin;
  }

  /** The name that it was made with. */
  public String name() {
    return builtin.name();
  }

  @Override
  public boolean isConstructor() {
    return members != null && members.blueprint.construct != null;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    if (LibraryObject.LENGTH.equals(key) || NAME.equals(key)) {
      describe();
    }
    PropertyDescriptor property = super.getOwnProperty(key);
    PropertyDescriptor fresh = (property == null && members != null) ? members.take(key) : null;
    if (fresh == null) {
      return property;
    }
    store(key, fresh);
    return fresh;
  }

  @Override
  public boolean defineOwnProperty(Operations ops, PropertyKey key, PropertyDescriptor change) {
    describe();
    noteChange(key);
    return super.defineOwnProperty(ops, key, change);
  }

  @Override
  public boolean delete(PropertyKey key) {
    noteChange(key);
    return super.delete(key);
  }

  @Override
  public boolean setPrototypeOf(Operations ops, @Nullable JsObject parent) {
    realm.notePrototypeChange();
    return super.setPrototypeOf(ops, parent);
  }

  @Override
  public List<PropertyKey> ownKeys() {
    describe();
    if (members == null) {
      return super.ownKeys();
    }
    members.handAllTo(this);
    return members.inOrder(super.ownKeys(), List.of(LibraryObject.LENGTH, NAME));
  }

  @Override
  protected String displayName() {
    return name().isEmpty() ? "[function]" : "[function " + name() + "]";
  }

  @Override
  protected JsValue invoke(Operations ops, JsValue self, JsValue[] arguments) {
    if (Internals.ACCESS.realmIfMade(ops) != realm) {
      return Internals.ACCESS.visit(ops, realm, arguments, home -> invoke(home, self, arguments));
    }
    return builtin.code().run(new BuiltinCall(ops, realm, builtin, self, arguments));
  }

  @Override
  protected JsObject instantiate(Operations ops, JsValue[] arguments, JsFunction newTarget) {
    Builtin.Code construct = members == null ? null : members.blueprint.construct;
    if (construct == null) {
      return super.instantiate(ops, arguments, newTarget);
    }

    if (Internals.ACCESS.realmIfMade(ops) != realm) {
      return (JsObject)
          Internals.ACCESS.visit(
              ops, realm, arguments, home -> instantiate(home, arguments, newTarget));
    }
    return (JsObject) paidFor(construct, new BuiltinCall(ops, this, arguments, newTarget));
  }

  static JsValue paidFor(Builtin.Code construct, BuiltinCall call) {
    call.budget().spend(WORK_OF_CONSTRUCTING);
    return call.made(Budget.OBJECT_BYTES, construct.run(call));
  }

  private void noteChange(PropertyKey key) {
    if (members != null) {
      members.noteChange(key);
    } else {
      realm.extended = true;
    }
  }

  private void describe() {
    if (described) {
      return;
    }
    described = true;
    boolean named = realm.has(LibraryRule.NAMED_FUNCTIONS);
    boolean thrower = builtin.equals(THROWER);
    // A library may give a constructor a length of its own.
    Builtin chosen = members == null ? builtin : Objects.requireNonNull(members.table().call);
    store(
        LibraryObject.LENGTH,
        PropertyDescriptor.constant(JsValue.of(chosen.length()))
            .withConfigurable(named && !thrower));
    if (thrower ? realm.has(LibraryRule.EMPTY_NAMES) : named) {
      store(NAME, PropertyDescriptor.constant(JsValue.of(name())).withConfigurable(!thrower));
    }
  }
}
