package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyOperations;
import dev.esops.script.ways.Way;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Up to ES5.1, an object that the text's steps do not describe answers for itself. */
class HostObjectsTest {
  /** Stepwise, so that nothing passes over the edition's internal methods. */
  private static Operations stepwise(String id) {
    return Way.STEPWISE.of(id).begin();
  }

  @ParameterizedTest
  @ValueSource(strings = {"es1", "es3", "es5"})
  void aJavaMapHasGainsAndLosesProperties(String id) {
    PropertyOperations properties = stepwise(id).properties();
    Map<String, Object> data = new HashMap<>(Map.of("a", 1));
    assertTrue(properties.hasProperty(data, "a"));
    assertFalse(properties.hasProperty(data, "b"));
    assertTrue(properties.canPut(data, "a"));
    assertTrue(properties.canPut(data, "b"));
    assertTrue(properties.delete(data, "a", false));
    assertFalse(properties.hasProperty(data, "a"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"es1", "es3", "es5"})
  void aJavaListKeepsItsLength(String id) {
    assertFalse(stepwise(id).properties().delete(new ArrayList<>(List.of(1)), "length", false));
  }

  @ParameterizedTest
  @ValueSource(strings = {"es1", "es3", "es5"})
  void whatInheritsFromJavaDataRefusesWritesByItsOwnAttributes(String id) {
    Operations ops = stepwise(id);
    JsObject heir = ops.realm().newObject();
    heir.setPrototypeOf(ops, ops.toObject(Map.of("inherited", 1)));
    heir.defineOwnProperty(ops, JsValue.of("open"), PropertyDescriptor.data(JsValue.TRUE));
    heir.defineOwnProperty(
        ops, JsValue.of("fixed"), PropertyDescriptor.data(JsValue.TRUE).withWritable(false));
    PropertyOperations properties = ops.properties();
    assertFalse(properties.canPut(heir, "fixed"));
    assertFalse(properties.set(heir, "fixed", 2, false));
    assertTrue(properties.canPut(heir, "inherited"));
    heir.preventExtensions(ops);
    assertFalse(properties.canPut(heir, "inherited"));
    assertTrue(properties.canPut(heir, "open"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"es1", "es3"})
  void anAccessorWorksThoughTheTextHasNone(String id) {
    Operations ops = stepwise(id);
    List<JsValue> written = new ArrayList<>();
    JsFunction getter = JsFunction.of("get", (inner, self, none) -> 7);
    JsFunction setter = JsFunction.of("set", (inner, self, given) -> written.add(given.at(0)));
    JsObject object = ops.realm().newObject();
    object.defineOwnProperty(ops, JsValue.of("both"), PropertyDescriptor.accessor(getter, setter));
    object.defineOwnProperty(
        ops, JsValue.of("readOnly"), PropertyDescriptor.accessor(getter, JsValue.UNDEFINED));
    PropertyOperations properties = ops.properties();
    assertEquals(JsValue.of(7), properties.get(object, "both"));
    assertTrue(properties.canPut(object, "both"));
    assertFalse(properties.canPut(object, "readOnly"));
    assertTrue(properties.set(object, "both", 1, false));
    assertEquals(List.of(JsValue.of(1)), written);
  }

  @ParameterizedTest
  @ValueSource(strings = {"es1", "es3"})
  void aClosedObjectRefusesANewPropertyThoughTheTextHasNone(String id) {
    Operations ops = stepwise(id);
    JsObject closed = ops.realm().newObject();
    closed.preventExtensions(ops);
    assertFalse(ops.properties().set(closed, "a", 1, false));
  }

  @Test
  void es5FindsAndDefinesTheirProperties() {
    PropertyOperations properties = stepwise("es5").properties();
    List<Object> data = new ArrayList<>(List.of(1));
    assertEquals(JsValue.of(1), properties.getProperty(data, "0").value());
    assertNull(properties.getProperty(data, "1"));
    PropertyDescriptor two = PropertyDescriptor.data(JsValue.of(2));
    assertTrue(properties.defineOwnProperty(data, "0", two, false));
    assertEquals(JsValue.of(2), properties.get(data, "0"));
    // A length can never be enumerable.
    assertFalse(properties.defineOwnProperty(data, "length", two, false));
    assertThrows(JsException.class, () -> properties.defineOwnProperty(data, "length", two, true));
  }
}
