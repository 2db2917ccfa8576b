package dev.esops.script.eval;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.spi.Budget;
import dev.esops.spi.Environment;
import org.jspecify.annotations.Nullable;

/** A scope whose names are the properties of an object. */
public final class ObjectScope extends Scope implements Copyable {
  private final ObjectEnvironment environment;

  private ObjectScope(Operations ops, Scope parent, ObjectEnvironment environment) {
    super(parent);
    ops.budget().allocate(Budget.OBJECT_BYTES, this);
    this.environment = environment;
  }

  private ObjectScope(ObjectScope original, Copier copier) {
    super(original, copier);
    this.environment = copier.of(original.environment);
  }

  @Override
  public ObjectScope copy(Copier copier) {
    return new ObjectScope(this, copier);
  }

  /** The scope of a {@code with} statement. */
  public static Scope with(Operations ops, Scope parent, JsObject object) {
    return new ObjectScope(ops, parent, new ObjectEnvironment(object, true));
  }

  /** The scope of a {@code catch} or of a function's own name, where that is a real object. */
  static ObjectScope ofNewObject(Operations ops, Scope parent) {
    return new ObjectScope(ops, parent, new ObjectEnvironment(ops.realm().newObject(), false));
  }

  /** The same, with the name of a {@code catch} in it. */
  public static Scope ofCatch(Operations ops, Scope parent, JsString name, JsValue value) {
    ObjectScope scope = ofNewObject(ops, parent);
    scope.define(ops, name, value, true);
    return scope;
  }

  /** Adds a property that cannot be deleted. Only a function's own name is read-only. */
  void define(Operations ops, JsString name, JsValue value, boolean writable) {
    PropertyDescriptor property =
        PropertyDescriptor.data(value).withConfigurable(false).withWritable(writable);
    environment.bindingObject(ops).defineOwnProperty(ops, name, property);
  }

  @Override
  @Nullable Environment holderOf(Operations ops, JsString name) {
    return environment.has(ops, name) ? environment : null;
  }

  @Override
  boolean declaresLexically(Operations ops, JsString name) {
    return false;
  }
}
