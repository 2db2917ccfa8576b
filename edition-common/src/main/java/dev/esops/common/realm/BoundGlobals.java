package dev.esops.common.realm;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.internal.PropertyCell;
import dev.esops.internal.Slots;
import dev.esops.interop.JavaData;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a realm's globals and a host's variables the same, at a cost that follows their use.
 *
 * <p>A name that is only read goes straight to the host. Any other is linked to a property of the
 * global object, which is a write-back cache: it is checked when a script first uses it, and {@link
 * #save} gives back what has changed before Java can look. In between, it is as fast as any global.
 */
@SuppressWarnings("ReferenceEquality") // Only the very same object is known to be unchanged.
public final class BoundGlobals {
  /** The host's side. */
  public interface Host {
    /** Whether this name can be a variable at all. */
    boolean shares(String name);

    /** What it has under the name: {@link JsValue#NULL} for null, and null for nothing. */
    @Nullable Object find(String name);

    Collection<String> names();

    /** The value for what {@link #find} gave. */
    JsValue read(String name, Object found);

    void put(String name, JsValue value);

    void remove(String name);

    /** Adds its own functions to the global object, which has just been made. */
    void furnish(JsObject global);
  }

  private static final class Link {
    final JsString key;

    /** What the host had, and the property's value, when the two last agreed. */
    @Nullable Object seen;

    @Nullable JsValue value;

    /** The built-in that comes back when the host's variable goes. */
    @Nullable PropertyDescriptor hidden;

    /** Whether the property is as a script left it, and not as it was read from the host. */
    boolean isAssigned;

    boolean isInUse;

    Link(JsString key) {
      this.key = key;
    }

    /** Whether a new realm could not read this again from the host. */
    boolean isOnlyHere() {
      return isAssigned
          && (value == null
              || value.isUndefined()
              || (value.isObject() && JavaData.originOf(value) == null));
    }
  }

  private final StandardRealm realm;
  private final Host host;

  // Most scripts only read their variables, and need neither.
  private Map<String, Link> links = Map.of();
  private @Nullable Queue<Link> inUse;

  /** Whether there is a {@code let} or the like, or a prelude, which scripts may have changed. */
  boolean hasUnwatchedState;

  private long period;

  BoundGlobals(StandardRealm realm, Host host) {
    this.realm = realm;
    this.host = host;
  }

  /** Grows whenever the host may have changed its variables. */
  public long period() {
    return period;
  }

  /** As {@link Host#find}, but null for a name that the global object answers for. */
  public @Nullable Object unlinked(String name) {
    return links.isEmpty() || !links.containsKey(name) ? host.find(name) : null;
  }

  /** The global object's property of this name. Calling a function needs no more than this. */
  public JsValue get(Operations ops, String name) {
    Link link = links.get(name);
    return link != null
            && link.isAssigned
            && !link.isInUse
            && link.value != null
            && host.find(link.key.value()) == link.seen
        ? link.value
        : realm.globalObject().get(ops, name);
  }

  /** The cell of a global variable, which lasts until {@link #save}; or null. */
  public @Nullable PropertyCell cellOf(JsString name) {
    JsObject global = realm.globalObject();
    use(name, /* mayChange= */ false);
    PropertyCell cell = Slots.cellOf(global, name.value());
    if (cell != null) {
      use(name, /* mayChange= */ true);
    }
    return cell;
  }

  /** Gives the host what scripts have changed. Whatever it does next, they will see. */
  public void save() {
    period++;
    while (inUse != null && !inUse.isEmpty()) {
      save(inUse.remove());
    }
  }

  /** Whether a later script could tell this realm from a new one with the same variables. */
  public boolean hasOwnState() {
    return hasUnwatchedState
        || !realm.isUntouched()
        || realm.changed != 0
        || (!links.isEmpty() && links.values().stream().anyMatch(Link::isOnlyHere));
  }

  void attach(JsObject global) {
    Slots.makeOpaque(global);
    host.furnish(global);
    members(global).bound = this;
  }

  /** Called before the global object looks at a property, or changes it. */
  void use(PropertyKey key, boolean mayChange) {
    if (!(key instanceof JsString name)) {
      return;
    }
    Link link = links.get(name.value());
    if (link == null ? !host.shares(name.value()) : link.isInUse) {
      return;
    }
    Object found = host.find(name.value());
    if (link == null) {
      if (found == null && !mayChange) {
        return;
      }
      link = newLink(name);
    }
    // What was read once is read again, as the settings or a mutable number may have changed.
    if (!isSame(found, link.seen) || (found != null && !link.isAssigned)) {
      load(link, found);
    }
    link.isInUse = true;
    Objects.requireNonNull(inUse).add(link);
  }

  /** Called before the global object lists its keys. */
  void useAll() {
    List<String> names = new ArrayList<>(host.names());
    names.addAll(links.keySet());
    names.forEach(name -> use(JsValue.of(name), /* mayChange= */ false));
  }

  private Link newLink(JsString name) {
    if (inUse == null) {
      links = new HashMap<>();
      inUse = new ArrayDeque<>();
    }
    Link link = new Link(name);
    PropertyDescriptor builtIn = members(realm.globalObject()).take(name);
    if (builtIn != null) {
      Slots.put(realm.globalObject(), name.value(), Slots.compact(builtIn));
    }
    link.hidden = stored(link);
    link.value = link.hidden == null ? null : link.hidden.value();
    links.put(name.value(), link);
    return link;
  }

  private void load(Link link, @Nullable Object found) {
    JsObject global = realm.globalObject();
    String name = link.key.value();
    PropertyDescriptor current = stored(link);
    PropertyDescriptor next =
        found == null
            ? link.hidden
            : PropertyDescriptor.data(host.read(name, found))
                .withConfigurable(current == null || current.isConfigurable());
    members(global).noteChange(link.key);
    if (next == null) {
      Slots.remove(global, name);
    } else {
      Slots.put(global, name, Slots.compact(next));
    }
    link.seen = found;
    link.value = next == null ? null : next.value();
    link.isAssigned = false;
  }

  private void save(Link link) {
    String name = link.key.value();
    link.isInUse = false;
    Slots.dropCell(realm.globalObject(), name);
    PropertyDescriptor property = stored(link);
    if (property == null) {
      links.remove(name);
      if (link.seen != null) {
        host.remove(name);
      }
    } else if (!property.isEnumerable() || !property.hasValue()) {
      link.isAssigned = true;
      link.value = null;
    } else if (hasChanged(link, property.value())) {
      link.isAssigned = true;
      link.value = property.value();
      // Every var starts as undefined, which is not worth a binding.
      if (link.seen != null || !property.value().isUndefined()) {
        host.put(name, property.value());
        link.seen = host.find(name);
      }
    } else {
      link.isAssigned |= !property.isWritable();
    }
  }

  /** The host gets a date as an instant, which does not follow it. */
  private static boolean hasChanged(Link link, JsValue value) {
    return (value != link.value && !value.equals(link.value))
        || (link.isAssigned
            && value instanceof LibraryObject date
            && date.className().equals("Date"));
  }

  /** Bindings that compute their values box them anew each time. */
  private static boolean isSame(@Nullable Object found, @Nullable Object seen) {
    return found == seen
        || ((found instanceof String || found instanceof Number || found instanceof Boolean)
            && found.equals(seen));
  }

  private @Nullable PropertyDescriptor stored(Link link) {
    return Slots.describe(Slots.get(realm.globalObject(), link.key.value()));
  }

  private static LazyMembers members(JsObject global) {
    return Objects.requireNonNull(LazyMembers.of(global));
  }
}
