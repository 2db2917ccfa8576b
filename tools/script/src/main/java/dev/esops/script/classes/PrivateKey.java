package dev.esops.script.classes;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.internal.Internals;
import dev.esops.internal.Slots;
import dev.esops.internal.StoredProperties;
import dev.esops.interop.JavaData;
import dev.esops.script.eval.Names;
import dev.esops.spi.PrivateName;
import org.jspecify.annotations.Nullable;

/**
 * A private name. It is an object so that a hidden variable can hold it, but no script ever sees
 * it. An owner keeps the element in its slots under this key, which no listing of properties shows:
 * a field as its value, and a method or accessor as its descriptor.
 */
public final class PrivateKey extends JsObject implements PrivateName {
  final JsString description;

  PrivateKey(JsString description) {
    super(null);
    this.description = description;
  }

  public boolean isOn(JsObject owner) {
    return stored(owner) != null;
  }

  @Override
  public JsValue getFrom(Operations ops, JsObject owner) {
    Object element = find(ops, owner);
    if (!(element instanceof PropertyDescriptor method)) {
      return (JsValue) element;
    }
    if (method.isAccessor() && method.getter().isUndefined()) {
      throw refusal(ops, " has no getter");
    }
    return method.getter() instanceof JsFunction getter ? getter.call(ops, owner) : method.value();
  }

  @Override
  public void setOn(Operations ops, JsObject owner, JsValue value) {
    if (!(find(ops, owner) instanceof PropertyDescriptor method)) {
      Slots.put(holderOf(ops, owner), this, value);
    } else if (method.setter() instanceof JsFunction setter) {
      setter.call(ops, owner, value);
    } else {
      throw refusal(
          ops, method.isAccessor() ? " has no setter" : " is a method, so it cannot be assigned");
    }
  }

  @Override
  protected String displayName() {
    return Names.show(description);
  }

  void addTo(Operations ops, JsObject owner, Object element) {
    if (isOn(owner)) {
      throw refusal(ops, " cannot be added to an object twice");
    }
    // What Java supplied read-only may be shared with other threads and evaluations.
    if (!owner.isExtensible()
        && owner.getClass() != JsObject.class
        && !(owner instanceof StoredProperties)) {
      throw refusal(ops, " cannot be added to " + Printing.brief(owner) + ", which is read-only");
    }
    JsObject holder = holderOf(ops, owner);
    ops.budget().spend(1);
    ops.budget().allocate(Slots.bytesOfNext(Internals.ACCESS.shape(holder)), owner);
    Slots.add(holder, this, element);
  }

  private static JsObject holderOf(Operations ops, JsObject owner) {
    return owner instanceof JavaData view ? view.fieldsToChange(ops) : owner;
  }

  private @Nullable Object stored(JsObject owner) {
    JsObject holder = owner instanceof JavaData view ? view.fields() : owner;
    return holder == null ? null : Slots.get(holder, this);
  }

  private Object find(Operations ops, JsObject owner) {
    Object element = stored(owner);
    if (element == null) {
      throw refusal(
          ops, " is not in " + Printing.brief(owner) + ", which its class did not construct");
    }
    return element;
  }

  private JsException refusal(Operations ops, String reason) {
    return ops.error(ErrorType.TYPE, Names.show(description) + reason);
  }
}
