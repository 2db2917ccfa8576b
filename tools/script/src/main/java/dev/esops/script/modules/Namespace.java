package dev.esops.script.modules;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.Exotic;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.internal.prelude.Origin;
import dev.esops.script.modules.ModuleRecord.Export;
import dev.esops.spi.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A module's exports as an object, which shows their present values and cannot be changed. */
final class Namespace implements Exotic, Copyable {
  private static final int MOST_SHOWN = 10;
  private static final Builtin NAMES =
      Declaration.method(JsSymbol.ITERATOR, 0, 2015, Namespace::names).function();

  private final StandardRealm realm;
  private final SortedMap<JsString, Export> exports;

  /** Holds its properties whose keys are symbols. */
  private final JsObject symbols;

  /** If this is a copy, the exports are the original's, and each must be fetched. */
  private @Nullable Origin<Namespace> origin;

  Namespace(Operations ops, SortedMap<JsString, Export> exports) {
    this.realm = (StandardRealm) ops.realm();
    this.exports = exports;
    this.symbols = new JsObject(null);
    ops.budget().allocate((long) Budget.PROPERTY_BYTES * (2 + exports.size()));
    boolean iterable = realm.has(LibraryRule.ITERABLE_NAMESPACES);
    symbols.defineOwnProperty(
        ops,
        JsSymbol.TO_STRING_TAG,
        PropertyDescriptor.constant(JsValue.of("Module")).withConfigurable(iterable));
    if (iterable) {
      symbols.defineOwnProperty(
          ops, JsSymbol.ITERATOR, PropertyDescriptor.hidden(realm.function(NAMES)));
    }
    symbols.preventExtensions();
  }

  private Namespace(Namespace original, Copier copier) {
    this.realm = copier.of(original.realm);
    this.exports = original.exports;
    this.symbols = copier.of(original.symbols);
    this.origin = copier.origin(original, survey -> original.exports.forEach(survey::check));
  }

  @Override
  public Namespace copy(Copier copier) {
    return new Namespace(this, copier);
  }

  @Override
  public @Nullable JsObject getPrototypeOf(Operations ops) {
    return null;
  }

  @Override
  public boolean setPrototypeOf(Operations ops, @Nullable JsObject parent) {
    return parent == null && !realm.has(LibraryRule.ITERABLE_NAMESPACES);
  }

  @Override
  public boolean isExtensible(Operations ops) {
    return false;
  }

  @Override
  public boolean preventExtensions(Operations ops) {
    return true;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Operations ops, PropertyKey key) {
    Export export = exportOf(key);
    return export == null
        ? symbols.getOwnProperty(key)
        : PropertyDescriptor.data(export.read(ops)).withConfigurable(false);
  }

  @Override
  public boolean defineOwnProperty(Operations ops, PropertyKey key, PropertyDescriptor change) {
    PropertyDescriptor current =
        realm.has(LibraryRule.REDEFINABLE_EXPORTS) ? getOwnProperty(ops, key) : null;
    return current != null
        && current.permits(ops, change)
        && current.updatedBy(change).isWritable() == current.isWritable()
        && (!change.hasValue() || ops.sameValue(change.value(), current.value()));
  }

  @Override
  public boolean hasProperty(Operations ops, PropertyKey key) {
    return exportOf(key) != null || symbols.hasProperty(ops, key);
  }

  @Override
  public JsValue get(Operations ops, PropertyKey key, JsValue receiver) {
    Export export = exportOf(key);
    return export != null ? export.read(ops) : symbols.get(ops, key);
  }

  @Override
  public boolean set(Operations ops, PropertyKey key, JsValue value, JsValue receiver) {
    return false;
  }

  @Override
  public boolean delete(Operations ops, PropertyKey key) {
    return exportOf(key) == null && symbols.delete(key);
  }

  @Override
  public List<PropertyKey> ownKeys(Operations ops) {
    List<PropertyKey> keys = new ArrayList<>(exports.keySet());
    keys.addAll(symbols.ownKeys());
    return keys;
  }

  /** Reading an export too early is an error, so printing shows only the names. */
  @Override
  public String toString() {
    return exports.keySet().stream()
        .limit(MOST_SHOWN)
        .map(Printing::shorten)
        .collect(Collectors.joining(", ", "Module {", exports.size() > MOST_SHOWN ? ", …}" : "}"));
  }

  private @Nullable Export exportOf(PropertyKey key) {
    Export export = key instanceof JsString name ? exports.get(name) : null;
    return origin == null ? export : origin.fetch(export);
  }

  private static JsValue names(BuiltinCall in) {
    if (!(Exotic.of(in.self()) instanceof Namespace namespace)) {
      throw in.wrongReceiver("Module");
    }
    JsObject names = in.array(namespace.exports.keySet().toArray(new JsValue[0]));
    return in.catalogue().intrinsics().arrayIterator(in.realm(), names, 0);
  }
}
