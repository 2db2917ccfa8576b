package dev.esops.interop;

import dev.esops.JsValue;
import dev.esops.LargeIntegers;
import dev.esops.Operations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The settings for Java data, and the reading of one Java value under them. Immutable. */
public final class JavaValues {
  public static final JavaValues PLAIN =
      new JavaValues(Adapters.NONE, AllowedTypes.NONE, JavaNumbers.DEFAULT);

  final Adapters adapters;
  final AllowedTypes allowed;
  final JavaNumbers numbers;

  /** Whether even a plain primitive must go through {@link #read}. */
  private final boolean adaptsPrimitives;

  /** Whether no adapter takes a primitive or a collection. */
  final boolean isPlain;

  private JavaValues(Adapters adapters, AllowedTypes allowed, JavaNumbers numbers) {
    this.adapters = adapters;
    this.allowed = allowed;
    this.numbers = numbers;
    this.adaptsPrimitives = adapters.takePrimitives();
    this.isPlain = !adaptsPrimitives && !adapters.takeCollections();
  }

  public <T> JavaValues withAdapter(Class<T> type, Function<? super T, ?> convert) {
    return new JavaValues(adapters.with(type, convert), allowed, numbers);
  }

  public JavaValues withRecords() {
    return new JavaValues(adapters, allowed.withRecords(), numbers);
  }

  public JavaValues withAllowed(List<Class<?>> types, boolean withFields) {
    return new JavaValues(adapters, allowed.with(types, withFields), numbers);
  }

  public JavaValues withMembers(boolean members) {
    return new JavaValues(adapters, allowed.withMembers(members), numbers);
  }

  /** Whether scripts may use the public members of any object. */
  public boolean offersMembers() {
    return allowed.members;
  }

  public JavaValues withLargeIntegers(LargeIntegers form) {
    return new JavaValues(adapters, allowed, new JavaNumbers(form, numbers.lossless()));
  }

  public JavaValues withLossless(boolean lossless) {
    return new JavaValues(adapters, allowed, new JavaNumbers(numbers.largeIntegers(), lossless));
  }

  public LargeIntegers largeIntegers() {
    return numbers.largeIntegers();
  }

  public boolean isLossless() {
    return numbers.lossless();
  }

  /** Equal for two that read values alike. */
  public List<Object> contents() {
    return List.of(adapters, allowed.contents(), numbers);
  }

  /** As {@link #read}, but what the operators' shortcuts can use is left as it is. */
  public Object operand(@Nullable Operations evaluation, @Nullable Object value) {
    return !adaptsPrimitives
            && (value instanceof Integer
                || value instanceof String
                || value instanceof Double
                || (value instanceof Long whole && JavaNumbers.isSafe(whole)))
        ? value
        : read(evaluation, value);
  }

  /**
   * The JavaScript value for a Java one. A view is always new. It belongs to {@code evaluation},
   * which pays for the conversion; with none it is read-only.
   *
   * @throws UnreadableValue if the value has no counterpart
   */
  public JsValue read(@Nullable Operations evaluation, @Nullable Object value) {
    if (value instanceof JsValue ready) {
      return ready;
    }
    if (value == null) {
      return JsValue.NULL;
    }
    if (!adaptsPrimitives) {
      if (value instanceof String text) {
        return JsValue.of(text);
      }
      if (value instanceof Integer whole) {
        return JsValue.of(whole.doubleValue());
      }
      if (value instanceof Double real) {
        return JsValue.of(real.doubleValue());
      }
      if (value instanceof Boolean truth) {
        return JsValue.of(truth.booleanValue());
      }
    }
    // These tests are for classes, as finding that an object lacks an interface takes far longer.
    if (!adapters.takeCollections()) {
      if (value instanceof HashMap<?, ?> map) {
        return new Reading(evaluation, this, map).ofMap(map);
      }
      if (value instanceof ArrayList<?> list) {
        return new ListView(new Reading(evaluation, this, list), list);
      }
    }
    return Reading.of(evaluation, this, value);
  }

  /** As {@link #read}, for a value that nothing holds, such as an argument that Java passes. */
  public JsValue readLoose(Operations evaluation, @Nullable Object value) {
    JsValue read = read(evaluation, value);
    return read instanceof JavaView view && !(value instanceof JsValue)
        ? view.foundAt(null, new Object())
        : read;
  }

  /** As {@link #readLoose}, for what Java code has just returned and may have built. */
  public JsValue readReturned(Operations evaluation, @Nullable Object value) {
    return Charges.forReturned(evaluation, value, readLoose(evaluation, value));
  }

  /** As {@link #readReturned}, for a getter, which is one place however often it is called. */
  public JsValue readFrom(Operations evaluation, Object getter, @Nullable Object value) {
    return Charges.forReturned(
        evaluation, value, JavaView.readAt(evaluation, this, value, null, getter));
  }
}
