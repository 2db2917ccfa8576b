package dev.esops.common.operation;

import dev.esops.IteratorRecord;
import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.PerformIteration;
import dev.esops.common.realm.Caught;
import dev.esops.spi.Feature;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import java.util.List;

/** 7.4.11: telling an iterator that no more of its values are wanted. */
public final class IteratorClosing {
  static final SharedClauses CLAUSES = new SharedClauses();

  private static final JsString RETURN = JsValue.of("return");

  private static final Clause CLOSE =
      CLAUSES.quiet(
          "IteratorClose",
          "iteratorRecord",
          """
      1    ~ the iterator is an object
      2    ~ take the iterator
      3    ~ look up its return method
      4    ~ if that did not throw
      4.a  ~ take what was found
      4.b  if the iterator has no return method: it is simply left
      4.c  no more values are wanted, so call the iterator's return method
      5    if an exception was already on its way: that goes on, whatever came of closing
      6    if closing threw: that exception goes on
      7    if return gave {inner}, which is no object: throw a TypeError
      8    ~ the iterator is closed
      """);

  private static final Clause CLOSE_ALL =
      CLAUSES.quiet(
          "IteratorCloseAll",
          "iters",
          """
      1    ~ take the iterators from the last to the first
      1.a  close {iter}
      2    ~ the first exception, if any, goes on
      """);

  private IteratorClosing() {}

  public static void iteratorClose(
      Operations ops, IteratorRecord iteratorRecord, boolean throwing) {
    Steps s = CLOSE.enter(ops, iteratorRecord).step("1").step("2").step("3");
    JsObject iterator = iteratorRecord.iterator();
    Caught caught = Caught.here(ops);
    JsValue method = null;
    JsValue innerResult = JsValue.UNDEFINED;
    JsException innerThrow = null;
    try {
      method = Perform.getMethod(ops, iterator, RETURN);
      if (s.step("4").step("4.a").step("4.b").holds(method.isUndefined())) {
        s.done();
        return;
      }
      innerResult = s.matters().step("4.c").bind("inner", Perform.call(ops, method, iterator));
    } catch (JsException thrown) {
      if (method == null && !ops.edition().supports(Feature.QUIET_ITERATOR_CLOSE)) {
        throw thrown;
      }
      innerThrow = caught.note(thrown);
      if (method == null) {
        s.matters().step("4").holds(false);
      }
    }
    if (s.step("5").holds(throwing)) {
      s.done();
      return;
    }
    s.step("6").holds(innerThrow != null);
    if (innerThrow != null) {
      throw innerThrow;
    }
    if (s.step("7").holds(!innerResult.isObject())) {
      throw Refusals.notAnObjectFrom(ops, "return", innerResult);
    }
    s.step("8").done();
  }

  public static void iteratorCloseAll(
      Operations ops, List<IteratorRecord> iters, boolean throwing) {
    Steps s = CLOSE_ALL.enter(ops, iters).step("1");
    Caught caught = Caught.here(ops);
    JsException first = null;
    for (int i = iters.size() - 1; i >= 0; i--) {
      try {
        PerformIteration.iteratorClose(
            ops, s.step("1.a").bind("iter", iters.get(i)), throwing || first != null);
      } catch (JsException thrown) {
        first = caught.note(thrown);
      }
    }
    s.step("2");
    if (first != null) {
      throw first;
    }
    s.done();
  }
}
