package dev.esops.common.library.symbol;

import dev.esops.JsSymbol;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The symbols of {@code Symbol.for}, which all realms share. One is held only while something else
 * holds it, and no script can tell whether another has registered a key.
 */
final class SharedSymbols {
  private static final class Entry extends WeakReference<JsSymbol> {
    private final String key;

    Entry(String key, JsSymbol symbol) {
      super(symbol, COLLECTED);
      this.key = key;
    }
  }

  private static final ReferenceQueue<JsSymbol> COLLECTED = new ReferenceQueue<>();
  private static final Map<String, Entry> BY_KEY = new ConcurrentHashMap<>();

  private SharedSymbols() {}

  static synchronized JsSymbol forKey(String key) {
    while (COLLECTED.poll() instanceof Entry gone) {
      BY_KEY.remove(gone.key, gone);
    }
    JsSymbol symbol = find(key);
    if (symbol == null) {
      symbol = JsSymbol.create(key);
      BY_KEY.put(key, new Entry(key, symbol));
    }
    return symbol;
  }

  static @Nullable JsSymbol find(String key) {
    Entry known = BY_KEY.get(key);
    return known == null ? null : known.get();
  }
}
