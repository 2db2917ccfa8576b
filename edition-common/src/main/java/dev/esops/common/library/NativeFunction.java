package dev.esops.common.library;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.spi.Budget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A built-in method or constructor. Even its length and name wait until something looks. */
final class NativeFunction extends JsFunction {
  static final JsString NAME = JsValue.of("name");

  private static final int WORK_OF_CONSTRUCTING = 24;

  private final StandardRealm realm;
  private final Owner owner;
  private final String memberName;
  final String name;
  private final int length;
  private final @Nullable LazyMembers members;
  private boolean described;

  // The realm's list of the methods it has made.
  @Nullable Member member;
  @Nullable NativeFunction madeBefore;

  NativeFunction(
      StandardRealm realm,
      JsObject prototype,
      Owner owner,
      String memberName,
      String name,
      int length,
      @Nullable LazyMembers members) {
    super(prototype);
    this.realm = realm;
    this.owner = owner;
    this.memberName = memberName;
    this.name = name;
    this.length = length;
    this.members = members;
  }

  @Override
  public boolean isConstructor() {
    return members != null && members.template.isConstructor;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    describe();
    PropertyDescriptor property = super.getOwnProperty(key);
    PropertyDescriptor fresh = (property == null && members != null) ? members.take(key) : null;
    if (fresh == null) {
      return property;
    }
    store(key, fresh);
    return fresh;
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
    return name.isEmpty() ? "[function]" : "[function " + name + "]";
  }

  @Override
  protected JsValue invoke(Operations ops, JsValue self, JsValue[] arguments) {
    boolean meansGlobal = self.isNullish() && !realm.has(LibraryRule.UNCOERCED_THIS);
    return owner.call(invocation(ops, meansGlobal ? realm.globalObject() : self, arguments));
  }

  @Override
  protected JsObject instantiate(Operations ops, JsValue[] arguments) {
    if (!isConstructor()) {
      return super.instantiate(ops, arguments);
    }
    ops.budget().allocate(Budget.OBJECT_BYTES);
    ops.budget().spend(WORK_OF_CONSTRUCTING);
    return owner.construct(invocation(ops, UNDEFINED, arguments));
  }

  boolean isMember(Owner expectedOwner, String expectedName) {
    return owner == expectedOwner && memberName.equals(expectedName);
  }

  Invocation invocation(Operations ops, JsValue self, JsValue[] arguments) {
    return new Invocation(ops, realm, memberName, self, arguments);
  }

  private void describe() {
    if (described) {
      return;
    }
    described = true;
    boolean named = realm.has(LibraryRule.NAMED_FUNCTIONS);
    boolean thrower = memberName.equals(FunctionBuiltins.THROWER);
    store(
        LibraryObject.LENGTH,
        PropertyDescriptor.constant(JsValue.of(length)).withConfigurable(named && !thrower));
    if (thrower ? realm.has(LibraryRule.EMPTY_NAMES) : named) {
      store(NAME, PropertyDescriptor.constant(JsValue.of(name)).withConfigurable(!thrower));
    }
  }
}
