package dev.esops.jsr223;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.common.realm.Properties;
import dev.esops.internal.Internals;
import dev.esops.spi.Intrinsic;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/** A script's object or function as a live map. Its entries are its own enumerable properties. */
final class ObjectMirror extends AbstractMap<String, @Nullable Object>
    implements ScriptObject, Bindings, Serializable {
  private static final long serialVersionUID = 1;

  private final transient Session session;
  private final transient JsObject object;

  ObjectMirror(Session session, JsObject object) {
    this.session = session;
    this.object = object;
  }

  @Override
  public Session session() {
    return session;
  }

  @Override
  public JsObject object() {
    return object;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return key instanceof String name && session.enter(ops -> has(ops, JsValue.of(name)));
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    return key instanceof String name
        ? session.<@Nullable Object>enter(ops -> find(ops, JsValue.of(name)))
        : null;
  }

  @Override
  public @Nullable Object put(String name, @Nullable Object value) {
    JsString key = JsValue.of(Objects.requireNonNull(name, "name"));
    return session.<@Nullable Object>enter(ops -> write(ops, key, find(ops, key), value));
  }

  @Override
  public @Nullable Object remove(@Nullable Object key) {
    Object former = get(key);
    if (key instanceof String name) {
      session.enter(
          ops -> {
            delete(ops, JsValue.of(name));
            return name;
          });
    }
    return former;
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return session.enter(ObjectMirror.this::names).size();
      }

      @Override
      public Iterator<Map.Entry<String, @Nullable Object>> iterator() {
        return new Entries();
      }
    };
  }

  /** Functions have no entries to tell them apart by, and nor has a Map. */
  @Override
  public boolean equals(@Nullable Object other) {
    return isPlain()
        ? super.equals(other)
        : other instanceof ObjectMirror mirror && object.equals(mirror.object);
  }

  @Override
  public int hashCode() {
    return isPlain() ? super.hashCode() : object.hashCode();
  }

  @Override
  public String toString() {
    return isPlain() ? super.toString() : session.enter(ops -> Printing.brief(object));
  }

  private boolean isPlain() {
    return object.className().equals("Object") && Internals.ACCESS.heldValues(object).isEmpty();
  }

  /** What a class gives its instances is found too, but not what every object inherits. */
  private boolean has(Operations ops, JsString key) {
    return object.getOwnProperty(ops, key) != null
        || (object.hasProperty(ops, key)
            && !ops.realm().intrinsic(Intrinsic.OBJECT_PROTOTYPE).hasProperty(ops, key));
  }

  private @Nullable Object find(Operations ops, JsString key) {
    return has(ops, key) ? read(ops, key) : null;
  }

  private List<String> names(Operations ops) {
    return Properties.enumerableKeys(ops, object).stream().map(JsString::value).toList();
  }

  private @Nullable Object writeReplace() {
    return copy();
  }

  /** Goes through the names that the object had at first. */
  private final class Entries implements Iterator<Map.Entry<String, @Nullable Object>> {
    private final Iterator<String> names = session.enter(ObjectMirror.this::names).iterator();
    private @Nullable String last;

    @Override
    public boolean hasNext() {
      return names.hasNext();
    }

    @Override
    public Map.Entry<String, @Nullable Object> next() {
      last = names.next();
      return new LiveEntry(ObjectMirror.this, last);
    }

    @Override
    public void remove() {
      if (last == null) {
        throw new IllegalStateException("There is no entry to remove");
      }
      ObjectMirror.this.remove(last);
      last = null;
    }
  }

  private static final class LiveEntry extends SimpleEntry<String, @Nullable Object> {
    private static final long serialVersionUID = 1;
    private final ObjectMirror map;

    LiveEntry(ObjectMirror map, String name) {
      super(name, map.get(name));
      this.map = map;
    }

    @Override
    public @Nullable Object setValue(@Nullable Object value) {
      map.put(getKey(), value);
      return super.setValue(value);
    }
  }
}
