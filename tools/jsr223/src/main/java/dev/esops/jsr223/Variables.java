package dev.esops.jsr223;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.common.realm.BoundGlobals;
import dev.esops.interop.RawReads;
import dev.esops.interop.SharedValues;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The bindings of a session's present call, as the globals of its realm see them. */
final class Variables implements BoundGlobals.Host {
  private final Session session;

  Variables(Session session) {
    this.session = session;
  }

  /** Read-only bindings are left alone. Spring, for one, wraps a {@code Map.of} as it is. */
  static void change(Runnable change) {
    try {
      change.run();
    } catch (UnsupportedOperationException readOnly) {
      // The script's variable lasts as long as its realm.
    }
  }

  @Override
  public boolean shares(String name) {
    return Scopes.isVariable(name);
  }

  @Override
  public @Nullable Object find(String name) {
    return session.scopes().find(name);
  }

  @Override
  public Collection<String> names() {
    return session.scopes().names();
  }

  @Override
  public JsValue read(String name, Object found) {
    return RawReads.valueOfVariable(session.ops(), found, name);
  }

  @Override
  public void put(String name, JsValue value) {
    Object shared = SharedValues.toJava(session.ops(), value);
    change(() -> session.scopes().engineScope().put(name, shared));
  }

  @Override
  public void remove(String name) {
    change(() -> session.scopes().engineScope().remove(name));
  }

  @Override
  public void furnish(JsObject global) {
    Output.addTo(global);
  }
}
