package dev.esops.script.embedding;

import static dev.esops.script.embedding.JavaSamples.evaluate;
import static dev.esops.script.embedding.JavaSamples.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.Settings;
import dev.esops.script.Script;
import dev.esops.script.embedding.JavaSamples.Money;
import java.math.BigInteger;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class JavaDataTest {
  private static final Settings RECORDS = Settings.DEFAULT.withRecords();

  @Test
  void everydayClassesAreReadAsJsonCarriesThem() {
    List<Object> values =
        List.of(
            DayOfWeek.MONDAY,
            Optional.of(Optional.of("x")),
            Optional.empty(),
            OptionalInt.of(1),
            OptionalLong.empty(),
            OptionalDouble.of(0.5),
            new TreeSet<>(List.of(2, 1)),
            new ArrayDeque<>(List.of(3)),
            new UUID(0, 1),
            URI.create("a:b"),
            LocalDate.of(2020, 1, 2),
            LocalTime.NOON,
            LocalDateTime.of(2020, 1, 2, 3, 4),
            Duration.ofMinutes(1),
            Instant.EPOCH.atOffset(ZoneOffset.ofHours(2)),
            Instant.EPOCH.atZone(ZoneOffset.ofHours(2)));
    assertEquals(
        "['MONDAY','x',null,1,null,0.5,[1,2],[3],'00000000-0000-0000-0000-000000000001','a:b','2020-01-02','12:00:00','2020-01-02T03:04:00','PT1M','1970-01-01T00:00:00.000Z','1970-01-01T00:00:00.000Z']"
            .replace('\'', '"'),
        evaluate(Settings.DEFAULT, "JSON.stringify(a)", values));
  }

  @Test
  void aHotRuleReadsThemAsAColdOneDoes() {
    Map<String, ?> variables =
        new HashMap<>(
            Map.of(
                "a",
                new HashMap<>(
                    Map.of(
                        "none",
                        Optional.empty(),
                        "day",
                        DayOfWeek.MONDAY,
                        "tags",
                        Set.of("x"),
                        "n",
                        OptionalInt.of(2))),
                "f",
                (Supplier<Integer>) () -> 1));
    String source =
        "a.none === null && (a.none ?? true) && a.none?.x === undefined && a.none == undefined && !a.none && a.day === 'MONDAY' && a.day.length === 6 && a.tags.length === 1 && a.tags[0] === 'x' && a.n + f() === 3 && typeof f === 'function' && f === f";
    for (Settings settings : List.of(Settings.DEFAULT, RECORDS)) {
      Script rule = Script.compile(Edition.newest().with(settings), source);
      for (int i = 0; i < 2_500; i++) {
        assertTrue(rule.test(variables));
      }
    }
  }

  @Test
  void lambdasGetTheTypesThatTheyTake() {
    Function<Integer, Integer> twice = n -> 2 * n;
    BiFunction<Double, Long, String> second = (x, y) -> x + " " + y;
    BiFunction<Integer, Object, String> first = (x, y) -> x + " " + y;
    assertEquals("2,4", evaluate(Settings.DEFAULT, "[1, 2].map(a).join()", twice));
    assertEquals("1.0 2", evaluate(Settings.DEFAULT, "a(1, 2)", second));
    assertEquals("1 2", evaluate(Settings.DEFAULT, "a(1, 2)", first));
    assertEquals(5.0, evaluate(Settings.DEFAULT, "a(2, '3')", (IntBinaryOperator) Integer::sum));
    assertEquals(
        1.0,
        evaluate(
            Settings.DEFAULT, "a('MONDAY')", (Function<DayOfWeek, Integer>) DayOfWeek::getValue));
    assertEquals(true, evaluate(Settings.DEFAULT, "a === a && [a].includes(a)", twice));
    for (String misfit : List.of("a(1.5)", "a('x')", "a(2 ** 31)", "a({})")) {
      assertEquals(
          "TypeError",
          assertThrows(JsException.class, () -> evaluate(Settings.DEFAULT, misfit, twice)).name());
    }
  }

  @Test
  void aLambdaWhoseOwnCastFailsRunsOnce() {
    List<Object> seen = new ArrayList<>();
    Consumer<Object> failing =
        value -> {
          seen.add(value);
          seen.add(((Double) value).toString());
        };
    assertThrows(ClassCastException.class, () -> evaluate(Settings.DEFAULT, "a(1)", failing));
    assertEquals(List.of(1), seen);
  }

  @Test
  void mapsAndListsHoldUnreadableValuesUntilTheyAreRead() {
    Map<String, ?> data = Map.of("x y", List.of(new Money(1)), "m", new Money(2));
    assertEquals(
        true,
        evaluate(
            Settings.DEFAULT,
            "'m' in a && 0 in a['x y'] && Object.keys(a).length === 2 && a.hasOwnProperty('m')",
            data));
    assertTrue(
        refusal(Settings.DEFAULT, "a['x y'][0]", data).startsWith("Cannot read a[\"x y\"][0]: "));
  }

  @Test
  void outcomesThatHoldDifferentJavaObjectsDiffer() {
    assertFalse(Edition.compare(ops -> List.of(new Object())).unanimous());
    assertTrue(Edition.compare(ops -> List.of(new Money(1))).unanimous());
  }

  @Test
  void toBigIntTakesWhatItReturned() {
    Edition js = Edition.newest();
    BigInteger big = js.toBigInt("18446744073709551617");
    assertEquals(big, js.toBigInt(big));
    assertEquals(BigInteger.ONE, js.toBigInt64(big));
    assertEquals(BigInteger.ONE, js.toBigUint64(big));
    assertTrue(js.fromJava(big).isBigInt());
    assertFalse(js.fromJava(BigInteger.TEN).isBigInt());
  }
}
