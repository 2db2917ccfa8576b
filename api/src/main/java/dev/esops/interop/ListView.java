package dev.esops.interop;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.spi.Intrinsic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Java list or array as a read-only array. */
public final class ListView extends JavaView {
  private static final JsString LENGTH = JsValue.of("length");

  final List<?> list;
  private final JavaValues values;

  ListView(Object origin, List<?> list, JavaValues values) {
    super(origin, Intrinsic.ARRAY_PROTOTYPE);
    this.list = list;
    this.values = values;
  }

  /** The list, unless adapters apply to what is in it. */
  public @Nullable List<?> unadapted() {
    return values == JavaValues.PLAIN ? list : null;
  }

  public int length() {
    return list.size();
  }

  /** The element, or null if the index is outside the list. */
  public @Nullable JsValue find(long index) {
    return holds(index) ? values.convert(list.get((int) index)) : null;
  }

  @Override
  public String className() {
    return "Array";
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    long index = key.index();
    if (holds(index)) {
      return values.describe(list.get((int) index));
    }
    return LENGTH.equals(key) ? PropertyDescriptor.constant(JsValue.of(list.size())) : null;
  }

  @Override
  public JsValue get(Operations ops, long index) {
    return holds(index) ? values.convert(list.get((int) index)) : super.get(ops, index);
  }

  @Override
  public List<PropertyKey> ownKeys() {
    List<PropertyKey> keys = new ArrayList<>();
    for (int i = 0; i < list.size(); i++) {
      keys.add(PropertyKey.of(i));
    }
    keys.add(LENGTH);
    return keys;
  }

  private boolean holds(long index) {
    return index >= 0 && index < list.size();
  }
}
