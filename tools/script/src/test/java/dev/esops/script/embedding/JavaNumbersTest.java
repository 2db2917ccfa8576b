package dev.esops.script.embedding;

import static dev.esops.script.embedding.JavaSamples.assertContains;
import static dev.esops.script.embedding.JavaSamples.coldAndHot;
import static dev.esops.script.embedding.JavaSamples.failure;
import static dev.esops.script.embedding.JavaSamples.typeError;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.LargeIntegers;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No digit is lost between Java and a script. */
class JavaNumbersTest {
  private static final long ID = 1234567890123456789L;
  private static final Edition JS = Edition.newest();
  private static final Settings REPO = Settings.DEFAULT.withAllowedTypes(Repo.class);
  private static final BigDecimal PRICE = new BigDecimal("19.90");
  private static final BigDecimal LONG_DECIMAL = new BigDecimal("0.10000000000000000001");

  public interface Finder<K> {
    default String byKey(K key) {
      return key.getClass().getSimpleName();
    }
  }

  public static class Repo implements Finder<Long> {
    public String find(long id) {
      return "#" + id;
    }

    public String real(double value) {
      return "" + value;
    }

    public String single(float value) {
      return "" + value;
    }

    public String decimal(BigDecimal value) {
      return value.toString();
    }

    public String any(Object value) {
      return value.getClass().getSimpleName() + " " + value;
    }

    public String members(Map<String, Object> members) {
      return members.values().stream().map(this::any).toList().toString();
    }
  }

  private static Map<String, ?> holding(Object x) {
    return Map.of(
        "x", x,
        "map", new HashMap<>(Map.of("x", x)),
        "list", new ArrayList<>(List.of(x)),
        "repo", new Repo());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x",
        "map.x",
        "list[0]",
        "Object.values(map)[0]",
        "[...list][0]",
        "list.map(e => e)[0]",
        "list.shift()"
      })
  void aLargeIntegerIsABigIntByEveryWayOfReading(String read) {
    String source =
        "var id = %s; [typeof id, id === 1234567890123456789n, repo.find(id), JSON.stringify({id})].join()";
    for (Object id :
        List.of(ID, BigInteger.valueOf(ID), new AtomicLong(ID), BigDecimal.valueOf(ID))) {
      assertEquals(
          "bigint,true,#1234567890123456789,{\"id\":1234567890123456789}",
          coldAndHot(REPO, source.formatted(read), holding(id)));
    }
  }

  @Test
  void theBoundIsTwoToThe53() {
    long bound = 1L << 53;
    Map<String, ?> data =
        Map.of("a", new long[] {bound - 1, bound, 1 - bound, -bound, Long.MIN_VALUE});
    assertEquals(
        "number,bigint,number,bigint,bigint", coldAndHot("a.map(n => typeof n).join()", data));
    assertEquals(false, coldAndHot("a === b || a == b", Map.of("a", ID, "b", ID + 1)));
    assertEquals(1050.0, coldAndHot("a + b", Map.of("a", 1000L, "b", 50L)));
  }

  @Test
  void aLargeIntegerComesBackAsTheSameLong() {
    assertEquals(ID, coldAndHot("map.x", holding(ID)));
    assertEquals(Map.of("id", ID), coldAndHot("({id: map.x})", holding(ID)));
    assertEquals("Long " + ID, coldAndHot(REPO, "repo.any(x)", holding(ID)));
    assertEquals(ID + 1, Script.compile(JS, "x + 1n").evaluate(holding(ID), long.class));
    assertEquals("found", coldAndHot("byId[x]", Map.of("x", ID, "byId", Map.of(ID, "found"))));
    typeError(Settings.DEFAULT, "JSON.stringify(x + 1n)", holding(ID));
  }

  @Test
  void operationsTakeAPrimitiveLongOrFloatWhole() {
    assertEquals("1234567890123456789", JS.toString(ID));
    assertEquals("0.1", JS.toString(0.1f));
    assertEquals(1, JS.toInt32((1L << 32) + 1));
    assertThrows(JsException.class, () -> JS.toUint32(ID));
    assertFalse(JS.strictlyEqual(ID, ID + 1));
  }

  @Test
  void anEditionWithoutBigIntRefusesWithThePathAndARemedyThatWorks() {
    Map<String, ?> data = Map.of("order", Map.of("ids", new long[] {1, ID}));
    Edition es5 = Edition.of("es5");
    String message = failure(IllegalArgumentException.class, es5, "order.ids[1] > 0", data);
    assertContains("order.ids[1]", message);
    assertContains("withLargeIntegers(LargeIntegers.TEXT)", message);
    Edition asText = es5.with(Settings.DEFAULT.withLargeIntegers(LargeIntegers.TEXT));
    assertEquals(
        List.of(2.0, "" + ID), coldAndHot(asText, "[order.ids[0] + 1, order.ids[1]]", data));
    assertEquals(Map.of("ids", List.of(1L, ID)), Script.compile(es5, "order").evaluateAsJson(data));
  }

  @Test
  void aSettingChoosesTextOrRounding() {
    Settings text = REPO.withLargeIntegers(LargeIntegers.TEXT);
    assertEquals("string #" + ID, coldAndHot(text, "typeof x + ' ' + repo.find(x)", holding(ID)));
    Settings rounded = REPO.withLargeIntegers(LargeIntegers.ROUNDED);
    assertEquals("[1234567890123456800]", coldAndHot(rounded, "JSON.stringify(list)", holding(ID)));
    typeError(rounded, "repo.find(x)", holding(ID));
  }

  @Test
  void anArgumentThatWouldLoseDigitsDoesNotFit() {
    assertContains(
        "may have been rounded", typeError(REPO, "repo.find(1234567890123456789)", holding(1)));
    for (String call :
        List.of(
            "repo.find(2n ** 63n)",
            "repo.real(x)",
            "repo.single(1e39)",
            "repo.single(2 ** 24 + 1)",
            "repo.find('1e999999999')")) {
      typeError(REPO, call, holding(ID));
    }
    assertEquals(
        "0.1 19.90",
        coldAndHot(REPO, "repo.single(0.1) + ' ' + repo.decimal('19.90')", holding(1)));
  }

  @Test
  void anObjectParameterGetsJavasOwnClasses() {
    assertEquals("Long 12345678", coldAndHot(REPO, "repo.any(map.x)", holding(12345678L)));
    assertEquals(
        "BigDecimal 19.90", coldAndHot(REPO, "var p = list[0]; repo.any(p)", holding(PRICE)));
    assertEquals(
        "[Integer 12345678, Long 4294967296, Double 0.5, Double -0.0, BigDecimal 19.90, Double 39.8]",
        coldAndHot(
            REPO,
            "repo.members({a: 12345678, b: 2 ** 32, c: 0.5, d: -0, x, e: 2 * x})",
            holding(PRICE)));
    assertEquals("Long", coldAndHot(REPO, "repo.byKey(5)", holding(1)));
    assertEquals(List.of(19.9, 5.0), coldAndHot("[a, b]", Map.of("a", PRICE, "b", 5L)));
  }

  @Test
  void aFloatIsTheNumberThatItPrintsAs() {
    assertEquals(true, coldAndHot("x <= 0.1 && map.x === 0.1 && list[0] == 0.1", holding(0.1f)));
    assertEquals(
        "0.1,1e+30,0", coldAndHot("a.join()", Map.of("a", new float[] {0.1f, 1e30f, -0f})));
    assertEquals("a", coldAndHot("m[0.1]", Map.of("m", Map.of(0.1f, "a"))));
    assertTrue(JS.strictlyEqual(0.1f, 0.1));
  }

  @Test
  void everyFormOfResultKeepsUntouchedDigits() {
    Instant precise = Instant.ofEpochSecond(1, 123_456_789);
    Map<String, ?> data =
        Map.of("o", Map.of("id", ID, "rate", LONG_DECIMAL, "at", precise, "all", Set.of(PRICE)));
    assertEquals(
        Map.of(
            "id",
            ID,
            "rate",
            LONG_DECIMAL,
            "at",
            precise.toString(),
            "all",
            List.of(PRICE),
            "n",
            1),
        Script.compile(JS, "({...o, n: 1})").evaluateAsJson(data));
    assertEquals(LONG_DECIMAL, Script.compile(JS, "o.rate").evaluate(data, BigDecimal.class));
    assertEquals(precise, Script.compile(JS, "o.at").evaluate(data, Instant.class));
    assertEquals(List.of(PRICE), Script.compile(JS, "o.all").evaluate(data, List.class));
    assertEquals(List.of(PRICE), Script.compile(JS, "o.all").evaluateAsList(data, Object.class));
    assertEquals(
        "[0.10000000000000000001,[19.9]]", coldAndHot("JSON.stringify([o.rate, o.all])", data));
    assertEquals(
        List.of(LONG_DECIMAL, PRICE),
        coldAndHot("a.sort((x, y) => x - y)", Map.of("a", List.of(PRICE, LONG_DECIMAL))));
  }

  @Test
  void aDecimalOutOfRangeIsRefused() {
    for (String digits : List.of("1e400", "1e-400")) {
      assertContains(
          "map.x",
          failure(
              IllegalArgumentException.class,
              JS,
              "map.x > 0",
              Map.of("map", Map.of("x", new BigDecimal(digits)))));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x > 0",
        "map.x > 0",
        "list[0] > 0",
        "!list.includes(1)",
        "Object.values(map)[0] > 0",
        "JSON.stringify(map)",
        "[...list].length"
      })
  void losslessSettingsRefuseWhatWouldBeRounded(String source) {
    Settings lossless = Settings.DEFAULT.withLossless(true);
    Script script =
        Script.compile(JS.with(lossless.withLargeIntegers(LargeIntegers.ROUNDED)), source);
    for (int i = 0; i < 3000; i++) {
      assertTrue(script.test(holding(PRICE)));
    }
    for (Object lossy : List.of(ID, Long.MIN_VALUE, new AtomicLong(ID), LONG_DECIMAL)) {
      assertContains(
          lossy.toString(),
          assertThrows(IllegalArgumentException.class, () -> script.test(holding(lossy)))
              .getMessage());
    }
    assertTrue(Script.compile(JS.with(lossless), source).test(holding(ID)));
  }
}
