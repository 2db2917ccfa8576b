package dev.esops.interop;

import dev.esops.JsValue;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A collection that has no indices, as a list. It is copied when an element is first wanted. */
final class CollectionList extends AbstractList<@Nullable Object> implements RandomAccess {
  private final Collection<?> collection;
  private volatile @Nullable List<?> copy;

  CollectionList(Collection<?> collection) {
    this.collection = collection;
  }

  @Override
  public int size() {
    List<?> known = copy;
    return known == null ? collection.size() : known.size();
  }

  @Override
  public @Nullable Object get(int index) {
    List<?> known = copy;
    if (known == null) {
      known = new ArrayList<>(collection);
      copy = known;
    }
    // A concurrent collection may not keep to the size that it gave.
    return index < known.size() ? known.get(index) : JsValue.UNDEFINED;
  }
}
