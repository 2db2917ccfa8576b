package dev.esops.common.library.array;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.trace.Reason;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The array methods that call a function for each element. */
final class ArrayCallbacks {
  private ArrayCallbacks() {}

  static List<Declaration> members() {
    return List.of(
        method("every", 1, 2009, in -> JsValue.of(!anyGives(in, false))),
        method("some", 1, 2009, in -> JsValue.of(anyGives(in, true))),
        method("forEach", 1, 2009, ArrayCallbacks::forEach),
        method("map", 1, 2009, ArrayCallbacks::map),
        method("filter", 1, 2009, ArrayCallbacks::filter),
        method("reduce", 1, 2009, in -> reduce(in, /* forwards= */ true)),
        method("reduceRight", 1, 2009, in -> reduce(in, /* forwards= */ false)),
        method("find", 1, 2015, in -> find(in, /* forwards= */ true)),
        method("findIndex", 1, 2015, in -> findIndex(in, /* forwards= */ true)),
        method("findLast", 1, 2023, in -> find(in, /* forwards= */ false)),
        method("findLastIndex", 1, 2023, in -> findIndex(in, /* forwards= */ false)));
  }

  /** Whether the function gives this answer for any element. */
  private static boolean anyGives(BuiltinCall in, boolean answer) {
    ElementWalk walk = new ElementWalk(in, /* forwards= */ true);
    for (JsValue element = walk.next(); element != null; element = walk.next()) {
      if (walk.test(element) == answer) {
        if (Reason.isWanted(in.ops())) {
          ArrayReasons.stopsAt(in, element, walk.at(), answer);
        }
        return true;
      }
    }
    if (Reason.isWanted(in.ops())) {
      ArrayReasons.neverStops(in, walk.length == 0, answer);
    }
    return false;
  }

  private static JsValue forEach(BuiltinCall in) {
    ElementWalk walk = new ElementWalk(in, /* forwards= */ true);
    for (JsValue element = walk.next(); element != null; element = walk.next()) {
      walk.call(element);
    }
    return JsValue.UNDEFINED;
  }

  private static JsValue map(BuiltinCall in) {
    ElementWalk walk = new ElementWalk(in, /* forwards= */ true);
    Elements mapped = walk.array.newOfSameKind(walk.length);
    for (JsValue element = walk.next(); element != null; element = walk.next()) {
      JsValue result = walk.call(element);
      if (result.isUndefined() && Reason.isWanted(in.ops())) {
        ArrayReasons.mapsToUndefined(in, walk.at());
      }
      mapped.add(walk.at(), result);
    }
    return mapped.object;
  }

  private static JsValue filter(BuiltinCall in) {
    ElementWalk walk = new ElementWalk(in, /* forwards= */ true);
    Elements kept = walk.array.newOfSameKind(0, walk.length);
    long count = 0;
    for (JsValue element = walk.next(); element != null; element = walk.next()) {
      if (walk.test(element)) {
        kept.add(count++, element);
      }
    }
    return kept.object;
  }

  private static JsValue reduce(BuiltinCall in, boolean forwards) {
    ElementWalk walk = new ElementWalk(in, forwards);
    JsValue total = in.count() > 1 ? in.arg(1) : walk.next();
    if (total == null) {
      throw in.typeError(in.name() + " needs an element or an initial value");
    }
    for (JsValue element = walk.next(); element != null; element = walk.next()) {
      total = walk.accumulate(total, element);
    }
    return total;
  }

  private static JsValue find(BuiltinCall in, boolean forwards) {
    return Objects.requireNonNullElse(search(in, new ElementWalk(in, forwards)), JsValue.UNDEFINED);
  }

  private static JsValue findIndex(BuiltinCall in, boolean forwards) {
    ElementWalk walk = new ElementWalk(in, forwards);
    return JsValue.of(search(in, walk) == null ? -1 : (double) walk.at());
  }

  private static @Nullable JsValue search(BuiltinCall in, ElementWalk walk) {
    for (JsValue element = walk.nextOrHole(); element != null; element = walk.nextOrHole()) {
      if (walk.test(element)) {
        return element;
      }
    }
    if (Reason.isWanted(in.ops())) {
      ArrayReasons.neverStops(in, /* empty= */ false, /* sought= */ true);
    }
    return null;
  }
}
