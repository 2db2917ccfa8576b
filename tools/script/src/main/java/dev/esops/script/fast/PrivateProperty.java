package dev.esops.script.fast;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Node;
import dev.esops.spi.PrivateName;
import dev.esops.spi.Reference;
import org.jspecify.annotations.Nullable;

/** <code>.#name</code>, whose key is a {@link PrivateName}. */
public record PrivateProperty(Node key) implements Property {
  @Override
  public JsValue get(Operations ops, JsValue owner, JsValue key) {
    return owner instanceof JsObject object
        ? ((PrivateName) key).getFrom(ops, object)
        : ops.edition().provider().getValue(ops, reference(ops, owner, key));
  }

  @Override
  public void set(Operations ops, JsObject owner, JsValue key, JsValue value) {
    ((PrivateName) key).setOn(ops, owner, value);
  }

  @Override
  public @Nullable Reference unusual(Operations ops, JsValue owner, JsValue key) {
    return owner.isObject() ? null : reference(ops, owner, key);
  }

  @Override
  public Reference reference(Operations ops, JsValue owner, JsValue key) {
    return Reference.property(owner, key, true);
  }
}
