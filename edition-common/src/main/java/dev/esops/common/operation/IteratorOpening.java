package dev.esops.common.operation;

import dev.esops.IteratorRecord;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.PerformIteration;
import dev.esops.common.realm.StandardRealm;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import org.jspecify.annotations.Nullable;

/** 7.4.2 to 7.4.5: getting the iterator of a value. Only synchronous iteration is here. */
public final class IteratorOpening {
  static final SharedClauses CLAUSES = new SharedClauses();

  static final JsString NEXT = JsValue.of("next");

  private static final Clause DIRECT =
      CLAUSES.quiet(
          "GetIteratorDirect",
          "obj",
          """
      1  nextMethod = read next from {obj}, once and for all
      2  ~ keep the two together, as not yet done
      3  ~ that is the iteration
      """);

  private static final Clause FROM_METHOD =
      CLAUSES.quiet(
          "GetIteratorFromMethod",
          "obj, method",
          """
      1  iterator = call the method on {obj}
      2  if {iterator} is not an object: throw a TypeError
      3  ~ take it as the iterator
      """);

  private static final Clause GET_ITERATOR =
      CLAUSES.quiet(
          "GetIterator",
          "obj",
          """
      1    ~ the iteration is not asynchronous
      2    ~ so it is synchronous
      2.a  ~ method = look up Symbol.iterator on {obj}
      3    if {obj} has no Symbol.iterator method: throw a TypeError
      4    get the iterator from that method
      """);

  private static final Clause WITH_METHOD =
      CLAUSES.quiet(
          "GetIterator up to ES2022",
          "obj",
          """
      1    ~ no kind of iteration is named, so it is synchronous
      2    ~ if the caller has not read the method
      2.a  ~ the iteration is not asynchronous
      2.b  ~ method = look up Symbol.iterator on {obj}
      3    iterator = call the method on {obj}
      4    if {iterator} is not an object: throw a TypeError
      5    ~ read next from it, once and for all
      6    ~ keep the two together, as not yet done
      7    ~ that is the iteration
      """);

  private static final Clause FLATTENABLE =
      CLAUSES.quiet(
          "GetIteratorFlattenable",
          "obj",
          """
      1    ~ if {obj} is a primitive
      1.a  if no primitive is allowed: throw a TypeError
      1.b  ~ strings are allowed
      1.c  if {obj} is not a string: throw a TypeError
      2    ~ method = look up Symbol.iterator on {obj}
      3    ~ if it has none
      3.a  iterator = take {obj} itself as the iterator
      4    ~ it has one
      4.a  iterator = call that method
      5    if {iterator} is not an object: throw a TypeError
      6    ~ take it as the iterator
      """);

  private IteratorOpening() {}

  /** Texts without this operation spell it out. */
  public static IteratorRecord getIteratorDirect(Operations ops, JsObject obj) {
    Steps s = DIRECT.enter(ops, obj).step("1");
    JsValue nextMethod =
        s.gives(
            Dispatch.isDirect(ops) || Phrasing.NEXT_BY_GET.isIn(ops)
                ? Perform.get(ops, obj, NEXT)
                : Perform.getV(ops, obj, NEXT));
    return s.step("2").step("3").returns(new IteratorRecord(obj, nextMethod));
  }

  public static IteratorRecord getIteratorFromMethod(Operations ops, JsValue obj, JsValue method) {
    Steps s = FROM_METHOD.enter(ops, obj, method);
    JsValue iterator = s.step("1").gives(callIteratorMethod(ops, method, obj));
    JsObject object = requireObject(ops, s.step("2"), iterator);
    return s.step("3").returns(begin(ops, object));
  }

  public static IteratorRecord getIterator(Operations ops, JsValue obj, @Nullable JsValue given) {
    if (given != null || !ops.edition().supports(Operation.GET_ITERATOR_FROM_METHOD)) {
      return withMethod(ops, obj, given);
    }
    Steps s = GET_ITERATOR.enter(ops, obj).step("1").step("2");
    JsValue method = s.step("2.a").gives(iteratorMethod(ops, obj));
    if (s.step("3").holds(method.isUndefined())) {
      throw Refusals.notIterable(ops, obj);
    }
    return s.step("4").returns(PerformIteration.getIteratorFromMethod(ops, obj, method));
  }

  private static IteratorRecord withMethod(Operations ops, JsValue obj, @Nullable JsValue given) {
    Steps s = WITH_METHOD.enter(ops, obj);
    s.step("1").step("2").holds(given == null);
    JsValue method =
        given != null ? given : s.step("2.a").step("2.b").gives(iteratorMethod(ops, obj));
    JsValue iterator = s.step("3").gives(callIteratorMethod(ops, method, obj));
    JsObject object = requireObject(ops, s.step("4"), iterator);
    s.step("5");
    IteratorRecord iteratorRecord = begin(ops, object);
    return s.step("6").step("7").returns(iteratorRecord);
  }

  public static IteratorRecord getIteratorFlattenable(
      Operations ops, JsValue obj, boolean allowStrings) {
    Steps s = FLATTENABLE.enter(ops, obj);
    if (s.step("1").holds(!obj.isObject())
        && (s.step("1.a").holds(!allowStrings)
            || s.step("1.b").step("1.c").holds(!obj.isString()))) {
      throw Refusals.mustBe(
          ops, "What is iterated", allowStrings ? "an object or a string" : "an object", obj);
    }
    JsValue method = s.step("2").gives(Perform.getMethod(ops, obj, JsSymbol.ITERATOR));
    JsValue iterator =
        s.step("3").holds(method.isUndefined())
            ? s.step("3.a").gives(obj)
            : s.step("4").step("4.a").gives(Perform.call(ops, method, obj));
    JsObject object = requireObject(ops, s.step("5"), iterator);
    return s.step("6").returns(PerformIteration.getIteratorDirect(ops, object));
  }

  private static IteratorRecord begin(Operations ops, JsObject iterator) {
    return ops.realm() instanceof StandardRealm realm
            && realm.has(LibraryRule.NEXT_READ_AT_EACH_STEP)
        ? new IteratorRecord(iterator, null)
        : PerformIteration.getIteratorDirect(ops, iterator);
  }

  /** GetMethod, with an error that says what the caller wanted of undefined or null. */
  private static JsValue iteratorMethod(Operations ops, JsValue obj) {
    try {
      return Perform.getMethod(ops, obj, JsSymbol.ITERATOR);
    } catch (JsException refusal) {
      throw obj.isNullish() ? Refusals.notIterable(ops, obj) : refusal;
    }
  }

  private static JsValue callIteratorMethod(Operations ops, JsValue method, JsValue obj) {
    try {
      return Perform.call(ops, method, obj);
    } catch (JsException refusal) {
      throw method instanceof JsFunction ? refusal : Refusals.notIterable(ops, obj);
    }
  }

  private static JsObject requireObject(Operations ops, Steps s, JsValue iterator) {
    if (s.holds(!iterator.isObject())) {
      throw Refusals.notAnObjectFrom(ops, "Symbol.iterator", iterator);
    }
    return (JsObject) iterator;
  }
}
