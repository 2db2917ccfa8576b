package dev.esops.interop;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.internal.jobs.Jobs;
import java.nio.ByteBuffer;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * The conversion of one Java value: first by adapters, and then by the rule for its class.
 *
 * @param evaluation who pays for it, and owns a view; or null
 * @param origin what the caller's data holds, from which a view takes its identity
 */
record Reading(@Nullable Operations evaluation, JavaValues values, Object origin) {
  /** Each adapter applies at most once to a value, so every chain ends. */
  static JsValue of(@Nullable Operations evaluation, JavaValues values, Object given) {
    Sharing sharing = evaluation == null ? null : JavaCalls.sharing(evaluation);
    if (sharing != null && given instanceof Sharing.Mirror mirror) {
      return sharing.adopt(mirror);
    }
    List<Adapters.Adapter<?>> adapters = values.adapters.all();
    Object value = given;
    Object origin = given;
    boolean[] used = null;
    while (value != null && !(value instanceof JsValue)) {
      int next = values.adapters.next(value, used);
      if (next >= 0) {
        value = adapters.get(next).apply(value);
        used = used == null ? new boolean[adapters.size()] : used;
        used[next] = true;
      } else if (isOptional(value)) {
        value = contentOf(value);
        origin = used == null && value != null ? value : origin;
      } else {
        break;
      }
    }
    if (value == null) {
      return JsValue.NULL;
    }
    Reading reading = new Reading(evaluation, values, origin);
    if (used == null) {
      return reading.byClass(value);
    }
    return value instanceof BuiltObject built && !built.isExtensible()
        ? new BuiltView(reading, built)
        : Charges.forReturned(evaluation, value, reading.byClass(value));
  }

  UnreadableValue refusal(String message) {
    return new UnreadableValue(message, origin, values);
  }

  private JsValue byClass(Object value) {
    if (value instanceof JsValue ready) {
      return ready instanceof JavaView view ? view.twin(evaluation) : ready;
    }
    if (value instanceof String text) {
      return JsValue.of(text);
    }
    if (value instanceof Boolean truth) {
      return JsValue.of(truth.booleanValue());
    }
    if (value instanceof AbstractMap<?, ?> map) {
      return ofMap(map);
    }
    if (value instanceof AbstractCollection<?> collection) {
      return new ListView(this, collection);
    }
    JavaClass allowed = values.allowed.classOf(value.getClass());
    if (value instanceof Number number) {
      return values.numbers.read(this, number, allowed);
    }
    return allowed != null && value instanceof Record
        ? new ObjectView(this, value, allowed)
        : uncommon(value, allowed);
  }

  /** A type that is allowed keeps the value that it has otherwise. */
  private JsValue uncommon(Object value, @Nullable JavaClass allowed) {
    if (value instanceof Map<?, ?> map) {
      return ofMap(map);
    }
    if (value instanceof Collection<?> collection) {
      return new ListView(this, collection);
    }
    if (value.getClass().isArray()) {
      return new ListView(this, JavaArrays.asList(value));
    }
    JsString text = textOf(value, allowed);
    if (text != null) {
      return allowed == null ? text : Internals.ACCESS.withOrigin(text, value, allowed);
    }
    if (DateView.instantOf(value) != null) {
      return new DateView(this, value, allowed);
    }
    if (value instanceof ByteBuffer buffer) {
      return JavaBytes.read(this, buffer);
    }
    JsObject promise =
        value instanceof CompletionStage<?> future && evaluation != null
            ? Jobs.of(evaluation).promiseOf(evaluation, future)
            : null;
    if (promise != null) {
      return promise;
    }
    FunctionalType functional = FunctionalType.of(value.getClass());
    if (allowed != null && (functional == null || isMoreThanFunction(value.getClass(), allowed))) {
      return new ObjectView(this, value, allowed);
    }
    if (functional == null) {
      throw refusal(UnreadableValue.forClass(value.getClass()));
    }
    return new JavaFunction(origin, value, functional, allowed);
  }

  /** A builder that has its methods is an object, as its text changes with each of them. */
  private @Nullable JsString textOf(Object value, @Nullable JavaClass allowed) {
    if (value instanceof CharSequence characters) {
      return allowed != null && value instanceof Appendable
          ? null
          : Charges.forCopying(evaluation, characters);
    }
    String text = JavaTexts.of(value);
    return text == null ? null : JsValue.of(text);
  }

  /** A map whose keys have no names can still be used by its methods. */
  JsValue ofMap(Map<?, ?> map) {
    JavaClass methods =
        values.offersMembers() && !KeyTypes.haveNames(map) ? JavaMembers.of(map.getClass()) : null;
    return methods == null ? new MapView(this, map) : new ObjectView(this, map, methods);
  }

  private boolean isMoreThanFunction(Class<?> type, JavaClass allowed) {
    return values.allowed.names(type) || (!type.isHidden() && !allowed.getters.isEmpty());
  }

  static boolean isOptional(Object value) {
    return value instanceof Optional
        || value instanceof OptionalInt
        || value instanceof OptionalLong
        || value instanceof OptionalDouble;
  }

  private static @Nullable Object contentOf(Object optional) {
    if (optional instanceof OptionalInt whole) {
      return whole.isPresent() ? whole.getAsInt() : null;
    }
    if (optional instanceof OptionalLong whole) {
      return whole.isPresent() ? whole.getAsLong() : null;
    }
    if (optional instanceof OptionalDouble real) {
      return real.isPresent() ? real.getAsDouble() : null;
    }
    return ((Optional<?>) optional).orElse(null);
  }
}
