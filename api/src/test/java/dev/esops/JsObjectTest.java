package dev.esops;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsObjectTest {
  private static final JsString KEY = JsValue.of("k");
  private static final JsValue ONE = JsValue.of(1);

  private final Operations ops = BareEdition.EDITION.withNewRealm();
  private final JsObject parent = new JsObject(null);
  private final JsObject child = new JsObject(parent);

  @Test
  void assignmentShadowsAnInheritedPropertyUnlessItIsReadOnly() {
    parent.set(ops, KEY, ONE);
    assertEquals(ONE, child.get(ops, KEY));
    assertTrue(child.set(ops, KEY, JsValue.TRUE));
    assertEquals(ONE, parent.get(ops, KEY));
    assertTrue(child.delete(KEY));
    parent.defineOwnProperty(ops, KEY, PropertyDescriptor.EMPTY.withWritable(false));
    assertFalse(child.set(ops, KEY, JsValue.TRUE));
  }

  @Test
  void accessorsSeeTheReceiver() {
    List<JsValue> assigned = new ArrayList<>();
    JsFunction getter = JsFunction.of("get", (run, self, arguments) -> self);
    JsFunction setter =
        JsFunction.of(
            "set",
            (run, self, arguments) ->
                assigned.addAll(List.of(self, arguments.at(0), arguments.at(1))));
    parent.defineOwnProperty(ops, KEY, PropertyDescriptor.accessor(getter, setter));
    assertSame(child, child.get(ops, KEY));
    assertTrue(child.set(ops, KEY, ONE));
    assertEquals(List.of(child, ONE, JsValue.UNDEFINED), assigned);
  }

  @Test
  void aConstantAcceptsOnlyItsOwnValue() {
    parent.defineOwnProperty(ops, KEY, PropertyDescriptor.constant(JsValue.of(0)));
    assertTrue(
        parent.defineOwnProperty(ops, KEY, PropertyDescriptor.EMPTY.withValue(JsValue.of(0))));
    assertFalse(
        parent.defineOwnProperty(ops, KEY, PropertyDescriptor.EMPTY.withValue(JsValue.of(-0.0))));
    assertFalse(
        parent.defineOwnProperty(ops, KEY, PropertyDescriptor.EMPTY.withGetter(JsValue.UNDEFINED)));
    assertFalse(parent.delete(KEY));
  }

  @Test
  void keysAreIndicesThenStringsThenSymbols() {
    for (PropertyKey key :
        List.<PropertyKey>of(
            JsSymbol.ITERATOR,
            KEY,
            JsValue.of("4294967295"),
            JsValue.of("10"),
            JsValue.of("01"),
            JsValue.of("9"))) {
      parent.set(ops, key, ONE);
    }
    assertEquals(
        "[\"9\", \"10\", \"k\", \"4294967295\", \"01\", Symbol(Symbol.iterator)]",
        parent.ownKeys().toString());
  }

  @Test
  void prototypesCannotFormACycle() {
    assertFalse(parent.setPrototypeOf(ops, child));
  }

  @Test
  void builtObjectsAreReadOnlyUnlessMadeMutable() {
    assertFalse(JsObject.builder().property("k", 2).build().set(ops, KEY, ONE));
    assertFalse(JsObject.builder().build().set(ops, KEY, ONE));
    assertTrue(JsObject.builder().property("k", 2).mutable().build().set(ops, KEY, ONE));
  }

  @Test
  void joiningIsSymmetricAndTransitive() {
    JsFunction.Body body = (run, self, arguments) -> null;
    JsFunction first = JsFunction.of("f", body);
    JsFunction third = first.newJoined(body).newJoined(body);
    assertTrue(first.isJoinedTo(third) && third.isJoinedTo(first));
    assertFalse(first.isJoinedTo(JsFunction.of("f", body)));
  }

  @Test
  void runawayRecursionIsARangeErrorWithoutARealm() {
    JsFunction loop =
        JsFunction.of("loop", (run, self, arguments) -> ((JsFunction) self).call(run, self));
    assertEquals(
        "RangeError",
        assertThrows(JsException.class, () -> loop.call(BareEdition.EDITION, loop)).name());
  }

  @Test
  void printingRunsNoCodeAndSurvivesCycles() {
    JsObject object =
        JsObject.builder()
            .getter(
                "g",
                () -> {
                  throw new AssertionError();
                })
            .property("a b", List.of(-0.0, "\u001b"))
            .mutable()
            .build();
    object.set(ops, KEY, object);
    assertEquals("{g: [accessor], \"a b\": [-0, \"\\u001B\"], k: [circular]}", object.toString());
  }

  @Test
  void aLongChainOfConcatenationsFlattensWithoutRecursion() {
    Operations run = ops.begin();
    JsString text = JsValue.of("");
    for (int i = 0; i < 100_000; i++) {
      text = JsValue.of("<").concat(run, text).concat(run, JsValue.of(">"));
    }
    assertEquals("<".repeat(100_000) + ">".repeat(100_000), text.value());
  }
}
