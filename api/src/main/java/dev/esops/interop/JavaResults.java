package dev.esops.interop;

import dev.esops.ErrorType;
import dev.esops.JsBigInt;
import dev.esops.JsBoolean;
import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.internal.ByteRange;
import dev.esops.internal.Exotic;
import dev.esops.internal.IntegerIndexed;
import dev.esops.internal.Internals;
import dev.esops.spi.Budget;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Copies a JavaScript value into plain Java ones. It keeps cycles, and uses no recursion. */
public final class JavaResults {
  /** Up to this many objects are searched one by one. */
  private static final int SCANNED = 8;

  /** Room for more elements than this is made only as they are paid for. */
  private static final int MOST_PRESIZED = 1024;

  private static final JsString LENGTH = JsValue.of("length");
  private static final JsValue NEGATIVE_ZERO = JsValue.of(-0.0);

  /** An object and the list or map that stands for it, chained in the order they were met. */
  private static final class Pending {
    final JsObject source;
    final Object result;
    @Nullable Pending next;

    Pending(JsObject source, Object result) {
      this.source = source;
      this.result = result;
    }
  }

  private final Operations ops;

  /**
   * Whether Java code is to take it, so that numbers have the classes that Java would give them.
   */
  private final boolean forArgument;

  /** Who takes mirrors in place of copies; usually null. */
  private final @Nullable Sharing sharing;

  private @Nullable Pending first;
  private @Nullable Pending last;
  private int count;
  private @Nullable Changes changes;
  private @Nullable Map<JsObject, Object> index;

  private JavaResults(Operations ops, boolean forArgument, @Nullable Sharing sharing) {
    this.sharing = sharing;
    this.ops = ops;
    this.forArgument = forArgument;
  }

  public static @Nullable Object of(Operations ops, JsValue value) {
    return value instanceof JsObject object
        ? new JavaResults(ops.begin(), false, null).copy(object)
        : primitive(value);
  }

  /** A copy of a script's object, with the classes of numbers that an argument would have. */
  public static Object copyOf(Operations ops, JsObject object) {
    return new JavaResults(ops, true, null).copy(object);
  }

  /** The value as a parameter of type {@code Object} gets it. */
  static @Nullable Object argument(Operations ops, JsValue value) {
    if (value instanceof JsObject object) {
      return new JavaResults(ops, true, JavaCalls.sharing(ops)).copy(object);
    }
    return value.isUndefined() ? null : primitiveArgument(value);
  }

  /** A typed array's elements, as arguments. */
  static List<@Nullable Object> argumentsIn(Operations ops, IntegerIndexed array) {
    payForMembers(ops, array.length());
    List<@Nullable Object> elements = new ArrayList<>();
    for (int i = 0; i < array.length(); i++) {
      elements.add(primitiveArgument(array.read(ops, i)));
    }
    return elements;
  }

  public static @Nullable Object primitive(JsValue value) {
    if (value instanceof JsBoolean truth) {
      return truth.value();
    }
    if (value instanceof JsNumber number) {
      return number.value();
    }
    if (value instanceof JsString string) {
      return string.value();
    }
    if (value instanceof JsBigInt big) {
      return Objects.requireNonNullElse(JavaInstance.numberOf(big), big.value());
    }
    return value.isNull() ? null : value;
  }

  private static @Nullable Object primitiveArgument(JsValue value) {
    // Finding that an object lacks an interface takes far longer than testing its class.
    Class<?> type = value.getClass();
    if (type != JsBoolean.class
        && type != JsNumber.class
        && type != JsString.class
        && value instanceof JavaInstance passedAlong) {
      return passedAlong.instance();
    }
    // No integer is negative zero.
    return value instanceof JsNumber number && !NEGATIVE_ZERO.equals(number)
        ? JavaNumbers.narrowest(number.value())
        : primitive(value);
  }

  private Object copy(JsObject object) {
    Object result = standIn(object);
    for (Pending pending = first; pending != null; pending = pending.next) {
      fill(pending);
    }
    return result;
  }

  private @Nullable Object member(JsValue value) {
    payForMembers(ops, 1);
    if (value instanceof JsObject object) {
      return standIn(object);
    }
    return forArgument ? primitiveArgument(value) : primitive(value);
  }

  /** The Java object that stands for {@code object}; a list or map is filled later. */
  private Object standIn(JsObject object) {
    Object origin = JavaData.originOf(object);
    if (origin != null && !(object instanceof JavaView view && isChanged(view))) {
      return origin;
    }
    if (object instanceof JavaView view) {
      refuseUnsaved(view);
    }
    if (object instanceof ByteRange range) {
      return Objects.requireNonNullElse(JavaBytes.bufferOf(ops, range), range);
    }
    if (object.internalValue() instanceof JavaInstance wrapped) {
      return wrapped.instance();
    }
    if (sharing != null && isMirrored(object)) {
      return sharing.mirrorOf(object);
    }
    Object known = find(object);
    if (known != null) {
      return known;
    }
    if (object.getClass() == JsObject.class) {
      int expected = Math.min(Internals.ACCESS.shape(object).size(), MOST_PRESIZED);
      return remember(object, newMap(expected));
    }
    if (TypedResults.isArray(ops, object)) {
      return remember(object, new ArrayList<>(0));
    }
    if ((object instanceof JavaView && !(object instanceof DateView))
        || (Exotic.of(object) != null && !(object instanceof JsFunction))) {
      return remember(object, new LinkedHashMap<>());
    }
    return Objects.requireNonNullElse(DateView.momentOf(object), object);
  }

  /** A function may yet have to fit an interface, and a date is an instant. */
  private static boolean isMirrored(JsObject object) {
    return !(object instanceof JavaView || object instanceof JsFunction)
        && DateView.momentOf(object) == null;
  }

  /** An allowed object goes back as itself, without the changes that only its script can see. */
  private void refuseUnsaved(JavaView view) {
    String property = Changes.unsavedIn(view);
    if (property != null) {
      throw ops.error(
          ErrorType.TYPE,
          "The script changed its own copy of the "
              + property
              + " of a "
              + view.origin.getClass().getSimpleName()
              + ", which Java would not see. Assign "
              + property
              + " to call its setter, or change a copy that you make yourself");
    }
  }

  private boolean isChanged(JavaView view) {
    if (!Changes.arePossibleIn(view)) {
      return false;
    }
    if (changes == null) {
      changes = new Changes(ops.budget());
    }
    return changes.reach(view);
  }

  /** A member of a changed Java object. One that the script has left alone stays as it was. */
  private @Nullable Object member(JavaView holder, PropertyKey key) {
    Object given = holder.untouchedMember(key);
    if (given == null) {
      JsValue value = holder.get(ops, key);
      // A decimal that was only moved, as by a sort, keeps its digits too.
      given = JavaInstance.numberOf(value) instanceof BigDecimal moved ? moved : null;
      if (given == null) {
        return member(value);
      }
    }
    JsObject inner = Changes.objectOf(holder, given, holder.firstKeyOf(key));
    if (inner != null && (!(inner instanceof JavaView view) || isChanged(view))) {
      return member(inner);
    }
    payForMembers(ops, 1);
    return given == JsValue.NULL ? null : given;
  }

  /** A map with room for this many members. */
  public static Map<String, @Nullable Object> newMap(int members) {
    return new LinkedHashMap<>((4 * members + 2) / 3);
  }

  public static void payForMembers(Operations ops, int count) {
    Budget budget = ops.budget();
    budget.spend(count);
    budget.allocate((long) count * Budget.OBJECT_BYTES);
  }

  private @Nullable Object find(JsObject object) {
    if (index != null) {
      return index.get(object);
    }
    for (Pending pending = first; pending != null; pending = pending.next) {
      if (pending.source.equals(object)) {
        return pending.result;
      }
    }
    return null;
  }

  private Object remember(JsObject source, Object result) {
    Pending added = new Pending(source, result);
    if (last == null) {
      first = added;
    } else {
      last.next = added;
    }
    last = added;
    if (index != null) {
      index.put(source, result);
    } else if (++count > SCANNED) {
      index = new HashMap<>();
      for (Pending pending = first; pending != null; pending = pending.next) {
        index.put(pending.source, pending.result);
      }
    }
    return result;
  }

  @SuppressWarnings("unchecked") // Made in standIn, and still empty.
  private void fill(Pending pending) {
    if (pending.result instanceof ArrayList) {
      fill((ArrayList<@Nullable Object>) pending.result, pending.source);
    } else {
      fill((Map<String, @Nullable Object>) pending.result, pending.source);
    }
  }

  @SuppressWarnings("NonApiType") // For ensureCapacity.
  private void fill(ArrayList<@Nullable Object> list, JsObject array) {
    long length = ops.toUint32(array.get(ops, LENGTH));
    list.ensureCapacity((int) Math.min(length, MOST_PRESIZED));
    for (long i = 0; i < length; i++) {
      list.add(
          array instanceof JavaView view
              ? member(view, PropertyKey.of(i))
              : member(array.get(ops, i)));
    }
  }

  private void fill(Map<String, @Nullable Object> map, JsObject object) {
    if (object instanceof JavaView view) {
      for (PropertyKey key : view.ownKeys()) {
        PropertyDescriptor property = JavaData.attributesOf(ops, view, key);
        if (key instanceof JsString name && property != null && property.isEnumerable()) {
          map.put(name.value(), member(view, key));
        }
      }
      return;
    }
    PlainMembers plain = PlainMembers.of(object);
    if (plain != null) {
      for (int i = 0; i < plain.size(); i++) {
        map.put(plain.name(i), member(plain.value(i)));
      }
      return;
    }
    for (PropertyKey key : object.ownKeys(ops)) {
      PropertyDescriptor property = object.getOwnProperty(ops, key);
      if (key instanceof JsString name && property != null && property.isEnumerable()) {
        map.put(
            name.value(),
            member(
                property.isAccessor() || Exotic.of(object) != null
                    ? object.get(ops, key)
                    : property.value()));
      }
    }
  }
}
