package dev.esops.script.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.esops.Edition;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.Operations;
import dev.esops.script.Script;
import dev.esops.spi.Intrinsic;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The shortcuts for plain objects, maps and lists give way wherever a script could tell. */
class PlainDataTest {
  private static final Edition EDITION = Edition.of("es2019");

  @TestFactory
  List<DynamicTest> plainObjects() {
    return ScriptTable.of(
        """
        es5+ | var o = {a: {toJSON: function () { o.b = 2; delete o.c; return 0; }}, b: 1, c: 1}; JSON.stringify(o) | {"a":0,"b":2}
        es5+ | var o = {a: {get x() { o.b = 2; return 0; }}, b: 1}; JSON.stringify(o) | {"a":{"x":0},"b":2}
        es5+ | var o = {a: Object.defineProperty([], 0, {get: function () { return o.b = 2; }}), b: 1}; JSON.stringify(o) | {"a":[2],"b":2}
        es5+ | Object.prototype.toJSON = function () { return 7; }; JSON.stringify({}) + JSON.stringify([]) | 77
        es2019+ | JSON.stringify(Object.setPrototypeOf({}, {toJSON: () => 7})) | 7
        es2019+ | Object.entries({b: 1, 2: 2, a: 3, 1: 4}).join(";") | 1,4;2,2;b,1;a,3
        es2019+ | var o = {a: 1, b: 2, [Symbol()]: 3}; delete o.a; Object.values(o) + "" | 2
        es5+ | 1 / JSON.parse("-0") + "," + JSON.parse("[999999999999999, 9007199254740993]") | -Infinity,999999999999999,9007199254740992
        """);
  }

  @Test
  void mapsKeepTheOrderOfKeysAndTheirOwnToJson() {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("b", Map.of("toJSON", JsFunction.of("toJSON", (ops, self, arguments) -> 7)));
    map.put("1", 2);
    assertEquals("{\"1\":2,\"b\":7}1,b", run("JSON.stringify(x) + Object.keys(x)", map));
  }

  @Test
  void listsAreSearchedForEveryKindOfText() {
    assertEquals(
        "2,4,3,-1,false",
        run(
            "[x.indexOf('a'), x.lastIndexOf('a'), x.indexOf('b'), x.indexOf('1'),"
                + " x.includes('b', 4)].join()",
            Arrays.<Object>asList(1, true, 'a', CharBuffer.wrap("b"), "a")));
  }

  @Test
  void objectsKeepTheirOwnRealmsPrototypes() {
    Operations home = EDITION.withNewRealm();
    Operations away = EDITION.withNewRealm();
    JsObject object = home.realm().newObject();
    JsObject array = home.realm().newArray(List.of());
    assertNotSame(home.realm(), away.realm());
    assertSame(object.getPrototypeOf(away), home.realm().intrinsic(Intrinsic.OBJECT_PROTOTYPE));
    assertSame(array.getPrototypeOf(away), home.realm().intrinsic(Intrinsic.ARRAY_PROTOTYPE));
  }

  private static Object run(String source, Object x) {
    return String.valueOf(Script.compile(EDITION, source).evaluate(Map.of("x", x)));
  }
}
