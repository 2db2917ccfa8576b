package dev.esops.common.operation;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.DenseArray;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import java.util.ArrayList;
import java.util.List;

/** 7.3.17 to 7.3.19: between lists and objects that have a length. */
public final class ArrayLikes {
  static final SharedClauses CLAUSES = new SharedClauses();

  private static final JsString LENGTH = JsValue.of("length");
  private static final int WORK_PER_ELEMENT = 3;

  private static final Clause CREATE_ARRAY =
      CLAUSES.quiet(
          "CreateArrayFromList",
          "elements",
          """
      1    ~ make an empty array
      2    ~ start at index 0
      3    ~ take the elements in turn
      3.a  ~ put {e} at the index
      3.b  ~ move to the next index
      4    the array is {result}
      """);

  private static final Clause LENGTH_OF =
      CLAUSES.quiet(
          "LengthOfArrayLike",
          "obj",
          "1  read the length property of {obj}, and turn it into a length, giving {result}");

  private static final Clause CREATE_LIST =
      CLAUSES.quiet(
          "CreateListFromArrayLike",
          "obj",
          """
      1    ~ note which types of element are allowed
      2    if {obj} is not an object: throw a TypeError
      3    len = take the length of {obj}
      4    ~ start an empty list
      5    ~ start at index 0
      6    ~ go up to {len}
      6.a  ~ indexName = turn the index into a string
      6.b  next = read {indexName}
      6.c  if only keys are allowed, and {next} is none: throw a TypeError
      6.d  ~ add it to the list
      6.e  ~ move to the next index
      7    the list is {result}
      """);

  private ArrayLikes() {}

  public static JsObject createArrayFromList(Operations ops, List<JsValue> elements) {
    Steps s = CREATE_ARRAY.enter(ops, elements).step("1");
    JsObject array = ops.realm().newArray(List.of());
    ops.budget().allocate(DenseArray.BYTES, array);
    ops.budget().spend((long) WORK_PER_ELEMENT * elements.size());
    s.step("2").step("3");
    double n = 0;
    for (JsValue e : elements) {
      s.step("3.a").bind("e", e);
      Perform.fill(ops, array, ops.toJsString(JsValue.of(n++)), e);
      s.step("3.b");
    }
    return s.step("4").returns(array);
  }

  /** Texts without this operation spell it out, and before ToLength they use ToUint32. */
  public static long lengthOfArrayLike(Operations ops, JsObject obj) {
    Steps s = LENGTH_OF.enter(ops, obj).step("1");
    JsValue length = Perform.get(ops, obj, LENGTH);
    return s.returns(
        ops.edition().supports(Operation.TO_LENGTH) ? ops.toLength(length) : ops.toUint32(length));
  }

  public static List<JsValue> createListFromArrayLike(
      Operations ops, JsValue obj, boolean keysOnly) {
    Steps s = CREATE_LIST.enter(ops, obj);
    if (s.step("1").step("2").holds(!obj.isObject())) {
      throw Refusals.mustBe(ops, "A list", "an array-like object", obj);
    }
    long len = s.step("3").gives(Perform.lengthOfArrayLike(ops, (JsObject) obj));
    ops.budget().spend(len * WORK_PER_ELEMENT);
    ops.budget().checkRoom(len * DenseArray.SLOT_BYTES);
    List<JsValue> list = new ArrayList<>();
    ops.budget().allocate(len * DenseArray.SLOT_BYTES, list);
    s.step("4").step("5").step("6");
    for (long index = 0; index < len; index++) {
      JsString indexName = s.step("6.a").gives(ops.toJsString(JsValue.of((double) index)));
      JsValue next = s.step("6.b").gives(Perform.get(ops, (JsObject) obj, indexName));
      if (s.step("6.c").holds(keysOnly && !(next instanceof PropertyKey))) {
        throw Refusals.mustBe(ops, "A key", "a string or a symbol", next);
      }
      s.step("6.d").step("6.e");
      list.add(next);
    }
    return s.step("7").returns(list);
  }
}
