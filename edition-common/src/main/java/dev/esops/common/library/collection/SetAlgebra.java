package dev.esops.common.library.collection;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.library.collection.CollectionObject.Entry;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.Iteration;
import java.util.List;
import java.util.function.Predicate;

/** The methods that combine or compare a set with anything that has size, has and keys. */
final class SetAlgebra {
  private static final int WORK_OF_STARTING = 6;

  private final BuiltinCall in;
  private final Operations ops;
  private final CollectionObject set;

  // The text's Set Record.
  private final JsObject other;
  private final double otherSize;
  private final JsFunction has;
  private final JsFunction keys;

  private SetAlgebra(BuiltinCall in) {
    this.in = in;
    this.ops = in.ops();
    in.budget().spend(WORK_OF_STARTING);
    this.set = CollectionBuiltins.SET.self(in);
    this.other = in.object(in.arg(0));
    this.otherSize = sizeOf(in, other);
    this.has = in.callable(Perform.get(ops, other, "has"));
    this.keys = in.callable(Perform.get(ops, other, "keys"));
  }

  static List<Declaration> members() {
    return List.of(
        method("union", 1, 2025, in -> new SetAlgebra(in).union()),
        method("intersection", 1, 2025, in -> new SetAlgebra(in).intersection()),
        method("difference", 1, 2025, in -> new SetAlgebra(in).difference()),
        method("symmetricDifference", 1, 2025, in -> new SetAlgebra(in).symmetricDifference()),
        method("isSubsetOf", 1, 2025, in -> JsValue.of(new SetAlgebra(in).isSubset())),
        method("isSupersetOf", 1, 2025, in -> JsValue.of(new SetAlgebra(in).isSuperset())),
        method("isDisjointFrom", 1, 2025, in -> JsValue.of(new SetAlgebra(in).isDisjoint())));
  }

  private static double sizeOf(BuiltinCall in, JsObject other) {
    double given = in.toNumber(Perform.get(in.ops(), other, "size"));
    if (Double.isNaN(given)) {
      throw in.typeError(
          in.name() + " needs a set or an object with a size, not " + Printing.brief(other));
    }
    double size = in.integer(JsValue.of(given));
    if (size < 0) {
      throw in.rangeError(in.name() + " needs a size that is not negative");
    }
    return size;
  }

  private JsValue union() {
    Iteration theirs = otherKeys();
    CollectionObject result = copy();
    theirs.forEach(key -> result.put(ops, key, null));
    return result;
  }

  private JsValue intersection() {
    CollectionObject result = CollectionBuiltins.SET.create(in);
    if (set.size() <= otherSize) {
      set.forEach(ops, entry -> keepIf(isInOther(entry.key), result, entry.key));
    } else {
      otherKeys().forEach(key -> keepIf(isInSet(key), result, key));
    }
    return result;
  }

  private JsValue difference() {
    CollectionObject result = copy();
    if (set.size() <= otherSize) {
      result.forEach(
          ops,
          entry -> {
            if (isInOther(entry.key)) {
              result.remove(entry);
            }
          });
    } else {
      otherKeys().forEach(key -> result.remove(ops, key));
    }
    return result;
  }

  private JsValue symmetricDifference() {
    Iteration theirs = otherKeys();
    CollectionObject result = copy();
    theirs.forEach(
        key -> {
          if (isInSet(key)) {
            result.remove(ops, key);
          } else {
            result.put(ops, key, null);
          }
        });
    return result;
  }

  private boolean isSubset() {
    return set.size() <= otherSize && allOfSet(this::isInOther);
  }

  private boolean isSuperset() {
    return set.size() >= otherSize && allOfOther(this::isInSet);
  }

  private boolean isDisjoint() {
    return set.size() <= otherSize
        ? allOfSet(key -> !isInOther(key))
        : allOfOther(key -> !isInSet(key));
  }

  private boolean allOfSet(Predicate<JsValue> test) {
    for (Entry entry = set.after(ops, set.start); entry != null; entry = set.after(ops, entry)) {
      if (!test.test(entry.key)) {
        return false;
      }
    }
    return true;
  }

  private boolean allOfOther(Predicate<JsValue> test) {
    Iteration theirs = otherKeys();
    for (JsValue key = theirs.next(); key != null; key = theirs.next()) {
      if (!test.test(key)) {
        theirs.close();
        return false;
      }
    }
    return true;
  }

  private void keepIf(boolean wanted, CollectionObject result, JsValue key) {
    if (wanted) {
      result.put(ops, key, null);
    }
  }

  private CollectionObject copy() {
    CollectionObject copy = CollectionBuiltins.SET.create(in);
    set.forEach(ops, entry -> copy.put(ops, entry.key, null));
    return copy;
  }

  private boolean isInSet(JsValue key) {
    return set.find(ops, key) != null;
  }

  private boolean isInOther(JsValue key) {
    return ops.toBoolean(Perform.call(ops, has, other, key));
  }

  private Iteration otherKeys() {
    return Iteration.open(ops, other, keys);
  }
}
