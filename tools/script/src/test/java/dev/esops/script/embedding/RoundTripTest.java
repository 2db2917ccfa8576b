package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random Java data comes back equal from scripts that do not touch it. */
class RoundTripTest {
  private static final Settings SETTINGS = Settings.DEFAULT.withRecords();
  private static final int ROUNDS = 2500;

  record Pair(Object left, Object right) {}

  @ParameterizedTest
  @ValueSource(strings = {"es5", "es2026"})
  void asAResultAndAsAnArgument(String id) {
    Edition edition = Edition.of(id).with(SETTINGS);
    Script wrapped = Script.compile(edition, "({kept: [data]})");
    Script besideAWrite = Script.compile(edition, "data.added = 1; delete data.added; data");
    Script shifted =
        Script.compile(edition, "list.unshift(0); list.push(1); list.shift(); list.pop(); list");
    Script passed = Script.compile(edition, "take(data)");
    Random random = new Random(1);
    for (int i = 0; i < ROUNDS; i++) {
      Map<String, Object> data = members(random, 3, /* asJson= */ false);
      List<Object> list = new ArrayList<>(data.values());
      List<Object> taken = new ArrayList<>();
      Consumer<Object> take = taken::add;
      Map<String, ?> variables = Map.of("data", data, "list", list, "take", take);
      assertEquals(Map.of("kept", List.of(data)), wrapped.evaluate(variables));
      assertEquals(data, besideAWrite.evaluate(variables));
      assertEquals(list, shifted.evaluate(variables));
      passed.evaluate(variables);
      assertEquals(List.of(data), taken);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"es5", "es2026"})
  void asJson(String id) {
    Script script =
        Script.compile(Edition.of(id), "data.added = 1; delete data.added; ({data: data})");
    Random random = new Random(2);
    for (int i = 0; i < ROUNDS; i++) {
      Map<String, ?> variables = Map.of("data", members(random, 3, /* asJson= */ true));
      assertEquals(variables, script.evaluateAsJson(variables));
    }
  }

  @Test
  void anIntegerOrDecimalThatIsReadReachesJavaAsItself() {
    Script script =
        Script.compile(Edition.newest(), "var [n] = [data.n]; take(n); JSON.stringify(n)");
    Random random = new Random(3);
    for (int i = 0; i < ROUNDS; i++) {
      Number number = exactNumber(random);
      List<Object> taken = new ArrayList<>();
      Consumer<Object> take = taken::add;
      Object json = script.evaluate(Map.of("data", Map.of("n", number), "take", take));
      assertEquals(List.of(number), taken);
      assertEquals(0, new BigDecimal(number.toString()).compareTo(new BigDecimal((String) json)));
    }
  }

  private static Map<String, Object> members(Random random, int depth, boolean asJson) {
    Map<String, Object> map = random.nextBoolean() ? new HashMap<>() : new TreeMap<>();
    for (int i = random.nextInt(5); i > 0; i--) {
      map.put(
          (random.nextBoolean() ? "k" : "") + random.nextInt(9), value(random, depth - 1, asJson));
    }
    return random.nextInt(4) == 0 ? Collections.unmodifiableMap(map) : map;
  }

  private static Object value(Random random, int depth, boolean asJson) {
    int kind = random.nextInt(depth > 0 ? 9 : 6);
    return switch (kind) {
      case 0, 1 -> exactNumber(random);
      case 2 ->
          random.nextBoolean() ? (Object) random.nextFloat() : (Object) (random.nextInt(99) / 4.0);
      case 3 -> random.nextBoolean() ? null : random.nextBoolean();
      case 4 -> Character.toString(random.nextInt(0xFFFF)) + random.nextInt();
      case 5 -> asJson ? "" : other(random);
      case 6 -> members(random, depth, asJson);
      case 7 ->
          Stream.generate(() -> value(random, depth - 1, asJson)).limit(random.nextInt(4)).toList();
      default ->
          asJson
              ? new CopyOnWriteArrayList<>(List.of(1L))
              : new Pair(value(random, depth - 1, false), List.of());
    };
  }

  private static Number exactNumber(Random random) {
    long whole = random.nextLong() >> random.nextInt(64);
    return switch (random.nextInt(4)) {
      case 0 -> (int) whole;
      case 1 -> whole;
      case 2 -> new BigInteger(random.nextInt(100), random);
      default -> new BigDecimal(new BigInteger(random.nextInt(100), random), random.nextInt(30));
    };
  }

  private static Object other(Random random) {
    List<Object> values =
        List.of(
            Instant.ofEpochSecond(random.nextInt(), random.nextInt(1_000_000_000)),
            Instant.EPOCH.atOffset(ZoneOffset.ofHours(random.nextInt(12))),
            LocalDate.ofEpochDay(random.nextInt(99_999)),
            new UUID(random.nextLong(), 0),
            DayOfWeek.of(1 + random.nextInt(7)),
            Optional.of(random.nextLong()),
            Set.of(random.nextLong()),
            Map.of(random.nextLong(), 'c'),
            new long[] {random.nextLong()},
            ByteBuffer.allocate(2),
            new Object());
    return values.get(random.nextInt(values.size()));
  }
}
