package dev.esops.script.classes;

import dev.esops.ErrorType;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.algorithm.PerformOnClasses;
import dev.esops.internal.Internals;
import dev.esops.internal.Slots;
import dev.esops.internal.StoredProperties;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.interop.JavaData;
import dev.esops.script.eval.Names;
import dev.esops.spi.PrivateName;
import org.jspecify.annotations.Nullable;

/**
 * A private name. It is an object so that a hidden variable can hold it, but no script ever sees
 * it. An owner keeps the element in its slots under this key, which no listing of properties shows:
 * a field as its value, and a method or accessor as its descriptor.
 */
public final class PrivateKey extends JsObject implements PrivateName, Copyable {
  final JsString description;

  PrivateKey(JsString description) {
    super(null);
    this.description = description;
  }

  /** Like a symbol, it has nothing that could change. */
  @Override
  public PrivateKey copy(Copier copier) {
    return this;
  }

  public boolean isOn(Operations ops, JsObject owner) {
    return Dispatch.isDirect(ops)
        ? stored(owner) != null
        : PerformOnClasses.privateElementFind(ops, owner, this) != null;
  }

  @Override
  public JsValue getFrom(Operations ops, JsObject owner) {
    return stored(owner) instanceof JsValue field && Dispatch.isDirect(ops)
        ? field
        : PerformOnClasses.privateGet(ops, owner, this);
  }

  @Override
  public void setOn(Operations ops, JsObject owner, JsValue value) {
    if (stored(owner) instanceof JsValue && Dispatch.isDirect(ops)) {
      assignOn(ops, owner, value);
    } else {
      PerformOnClasses.privateSet(ops, owner, this, value);
    }
  }

  @Override
  public @Nullable PropertyDescriptor findOn(JsObject owner) {
    return Slots.describe(stored(owner));
  }

  @Override
  public void assignOn(Operations ops, JsObject owner, JsValue value) {
    Slots.put(holderOf(ops, owner), this, value);
  }

  @Override
  protected String displayName() {
    return Names.show(description);
  }

  @Override
  public void addTo(Operations ops, JsObject owner, PropertyDescriptor element) {
    // What Java supplied read-only may be shared with other threads and evaluations.
    if (!owner.isExtensible()
        && owner.getClass() != JsObject.class
        && !(owner instanceof StoredProperties)) {
      throw ops.error(
          ErrorType.TYPE,
          displayName() + " cannot be added to " + Printing.brief(owner) + ", which is read-only");
    }
    JsObject holder = holderOf(ops, owner);
    ops.budget().spend(1);
    ops.budget().allocate(Slots.bytesOfNext(Internals.ACCESS.shape(holder)), owner);
    Slots.add(holder, this, element.isWritable() ? element.value() : element);
  }

  private static JsObject holderOf(Operations ops, JsObject owner) {
    return owner instanceof JavaData view ? view.fieldsToChange(ops) : owner;
  }

  private @Nullable Object stored(JsObject owner) {
    JsObject holder = owner instanceof JavaData view ? view.fields() : owner;
    return holder == null ? null : Slots.get(holder, this);
  }
}
