package dev.esops.common.library.iterator;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.PerformIteration;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The methods that every iterator inherits, from ES2025 on. */
final class IteratorMethods {
  /** Gives a helper's next value, or null at the end. */
  @FunctionalInterface
  private interface Step {
    @Nullable JsValue next(Operations ops);
  }

  private record Lazy(Iterated iterated, Step step) implements IteratorHelper.Source {
    @Override
    public @Nullable JsValue next(Operations ops) {
      return step.next(ops);
    }

    @Override
    public void close(Operations ops) {
      iterated.close(ops);
    }
  }

  private IteratorMethods() {}

  static List<Declaration> members() {
    return List.of(
        method("drop", 1, 2025, IteratorMethods::drop),
        method("every", 1, 2025, in -> JsValue.of(search(in, false) == null)),
        method("filter", 1, 2025, IteratorMethods::filter),
        method(
            "find", 1, 2025, in -> Objects.requireNonNullElse(search(in, true), JsValue.UNDEFINED)),
        method("flatMap", 1, 2025, IteratorMethods::flatMap),
        method("forEach", 1, 2025, IteratorMethods::forEach),
        method("map", 1, 2025, IteratorMethods::map),
        method("reduce", 1, 2025, IteratorMethods::reduce),
        method("some", 1, 2025, in -> JsValue.of(search(in, true) != null)),
        method("take", 1, 2025, IteratorMethods::take),
        method("toArray", 0, 2025, IteratorMethods::toArray));
  }

  private static JsValue map(BuiltinCall in) {
    Iterated iterated = Iterated.withFunction(in);
    return helper(
        in,
        iterated,
        ops -> {
          JsValue value = iterated.next(ops);
          return value == null ? null : iterated.call(ops, value);
        });
  }

  private static JsValue filter(BuiltinCall in) {
    Iterated iterated = Iterated.withFunction(in);
    return helper(in, iterated, ops -> iterated.find(ops, true));
  }

  private static JsValue take(BuiltinCall in) {
    double[] remaining = {limit(in)};
    Iterated iterated = Iterated.receiverOf(in);
    return helper(
        in,
        iterated,
        ops -> {
          if (remaining[0]-- > 0) {
            return iterated.next(ops);
          }
          iterated.close(ops);
          return null;
        });
  }

  private static JsValue drop(BuiltinCall in) {
    double[] remaining = {limit(in)};
    Iterated iterated = Iterated.receiverOf(in);
    return helper(
        in,
        iterated,
        ops -> {
          for (; remaining[0] > 0; remaining[0]--) {
            if (!iterated.skip(ops)) {
              return null;
            }
          }
          return iterated.next(ops);
        });
  }

  private static JsValue flatMap(BuiltinCall in) {
    return IteratorHelper.of(in, new Flattened(Iterated.withFunction(in)));
  }

  private static final class Flattened implements IteratorHelper.Source {
    private final Iterated outer;
    private @Nullable Iterated inner;

    Flattened(Iterated outer) {
      this.outer = outer;
    }

    @Override
    public @Nullable JsValue next(Operations ops) {
      while (true) {
        Iterated open = inner;
        JsValue value =
            open == null ? null : outer.<@Nullable JsValue>closeIfThrows(ops, () -> open.next(ops));
        if (value != null) {
          return value;
        }
        JsValue element = outer.next(ops);
        if (element == null) {
          return null;
        }
        JsValue mapped = outer.call(ops, element);
        inner =
            Iterated.of(
                outer.closeIfThrows(
                    ops, () -> PerformIteration.getIteratorFlattenable(ops, mapped, false)));
      }
    }

    @Override
    public void close(Operations ops) {
      Iterated open = inner;
      if (open != null) {
        outer.closeIfThrows(
            ops,
            () -> {
              open.close(ops);
              return open;
            });
      }
      outer.close(ops);
    }
  }

  private static @Nullable JsValue search(BuiltinCall in, boolean truth) {
    Iterated iterated = Iterated.withFunction(in);
    JsValue found = iterated.find(in.ops(), truth);
    if (found != null) {
      iterated.close(in.ops());
    }
    return found;
  }

  private static JsValue forEach(BuiltinCall in) {
    Iterated iterated = Iterated.withFunction(in);
    for (JsValue value = iterated.next(in.ops()); value != null; value = iterated.next(in.ops())) {
      iterated.call(in.ops(), value);
    }
    return JsValue.UNDEFINED;
  }

  private static JsValue reduce(BuiltinCall in) {
    Iterated iterated = Iterated.withFunction(in);
    JsValue total = in.count() > 1 ? in.arg(1) : iterated.next(in.ops());
    if (total == null) {
      throw in.typeError("reduce needs a value or an initial value");
    }
    if (in.count() <= 1) {
      iterated.count();
    }
    for (JsValue value = iterated.next(in.ops()); value != null; value = iterated.next(in.ops())) {
      total = iterated.call(in.ops(), total, value);
    }
    return total;
  }

  private static JsValue toArray(BuiltinCall in) {
    Iterated iterated = Iterated.receiverOf(in);
    ArrayObject items = in.array();
    for (JsValue value = iterated.next(in.ops()); value != null; value = iterated.next(in.ops())) {
      items.append(in.budget(), value);
    }
    return items;
  }

  private static double limit(BuiltinCall in) {
    return Iterated.checkArgument(
        in,
        () -> {
          double number = in.number(0);
          double limit = in.integer(JsValue.of(number));
          if (Double.isNaN(number) || limit < 0) {
            throw in.rangeError(
                in.name() + " needs a count of 0 or more, not " + JsValue.of(number));
          }
          return limit;
        });
  }

  private static JsValue helper(BuiltinCall in, Iterated iterated, Step step) {
    return IteratorHelper.of(in, new Lazy(iterated, step));
  }
}
