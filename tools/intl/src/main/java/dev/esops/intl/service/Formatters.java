package dev.esops.intl.service;

import dev.esops.common.realm.BuiltinCall;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.intl.locale.LocaleLists;
import dev.esops.spi.Budget;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The cache of formatters. A realm pays for each when it first uses it, whether or not some other
 * has left it in the cache, so no charge depends on what ran before.
 */
public final class Formatters {
  private static final int MOST_SHARED = 256;
  private static final int MOST_IN_A_REALM = 512;

  /** What a formatter takes up beside the data of its locale, which ICU shares and holds softly. */
  private static final int BYTES = 8_000;

  private static final BoundedCache<Object, Built> SHARED = new BoundedCache<>(MOST_SHARED);

  private record Built(Object formatter, long work) {}

  /** What one realm has paid for. Most use one formatter, and then need no map. */
  private static final class Paid implements Copyable {
    @Nullable Object lastKey;
    @Nullable Object last;
    @Nullable Map<Object, Object> earlier;

    @Nullable Object get(Object key) {
      return key.equals(lastKey) ? last : earlier == null ? null : earlier.get(key);
    }

    @Override
    public Paid copy(Copier copier) {
      Paid copy = new Paid();
      copy.lastKey = lastKey;
      copy.last = last;
      if (earlier != null) {
        copier.payFor((long) Budget.OBJECT_BYTES * earlier.size());
        copy.earlier = new HashMap<>(earlier);
      }
      return copy;
    }

    void add(Object key, Object formatter) {
      if (lastKey != null) {
        if (earlier == null || earlier.size() >= MOST_IN_A_REALM) {
          earlier = new HashMap<>();
        }
        earlier.put(lastKey, last);
      }
      lastKey = key;
      last = formatter;
    }
  }

  private Formatters() {}

  /** The formatter for the locales at position {@code first}, and the options at the next. */
  public static <T> T fromArguments(BuiltinCall in, int first, Formatter.Reader<T> reader) {
    PlainArguments plain = PlainArguments.of(in, first, reader);
    return plain == null
        ? of(in, read(in, first, reader))
        : cached(in, plain, call -> read(call, first, reader).build(call));
  }

  public static <T> T of(BuiltinCall in, Formatter.Recipe<T> recipe) {
    return cached(in, recipe, recipe);
  }

  private static <T> Formatter.Recipe<T> read(
      BuiltinCall in, int first, Formatter.Reader<T> reader) {
    return reader.read(in, LocaleLists.canonicalize(in, in.arg(first)), in.arg(first + 1));
  }

  @SuppressWarnings("unchecked") // A key decides the type of its formatter.
  private static <T> T cached(BuiltinCall in, Object key, Formatter.Recipe<T> recipe) {
    Paid paid = in.realm().kept(Paid.class, Paid::new);
    Object formatter = paid.get(key);
    if (formatter == null) {
      formatter = shared(in, key, recipe);
      in.budget().allocate(BYTES, formatter);
      paid.add(key, formatter);
    }
    return (T) formatter;
  }

  private static Object shared(BuiltinCall in, Object key, Formatter.Recipe<?> recipe) {
    Built known = SHARED.get(key);
    if (known != null) {
      in.budget().spend(known.work);
      return known.formatter;
    }
    long before = in.budget().work();
    Object formatter = recipe.build(in);

    SHARED.put(key, new Built(formatter, in.budget().work() - before));
    return formatter;
  }
}
