package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.ObjectBuilder;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.math.BigDecimal;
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
  private static final Settings ACCOUNTS = Settings.DEFAULT.withAllowedTypes(Account.class);

  private record Money(long cents) {}

  private record Item(String name, Object owner) {}

  private record Order(List<Item> items) {}

  @SuppressWarnings({"unused", "EffectivelyPrivate"}) // Scripts call them.
  private static class Account {
    int reads;

    public int getBalance() {
      return ++reads;
    }

    public boolean isOpen() {
      return true;
    }

    public Object getOwner() {
      return new Money(1);
    }

    public Class<?> getKind() {
      return getClass();
    }

    public Object kindAsObject() {
      return getClass();
    }

    public String pick(int n) {
      return "int";
    }

    public String pick(double n) {
      return "double";
    }

    public String pick(String text) {
      return "String";
    }

    public String pick(Object any) {
      return "Object";
    }

    public long sum(List<Long> terms) {
      return terms.stream().mapToLong(n -> n).sum();
    }

    public String join(char between, String... parts) {
      return String.join("" + between, parts);
    }

    public String due(DayOfWeek day, LocalDate from, BigDecimal sum) {
      return day + " " + from.getYear() + " " + sum;
    }

    public static int shared() {
      return 1;
    }

    int hidden() {
      return 1;
    }

    @Override
    public String toString() {
      return "secret";
    }
  }

  private static final class Savings extends Account {
    @SuppressWarnings({"unused", "EffectivelyPrivate"})
    public int getRate() {
      return 1;
    }
  }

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
    assertEquals("1 2.0", evaluate(Settings.DEFAULT, "a(1, 2)", first));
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
          seen.add(((Integer) value).toString());
        };
    assertThrows(ClassCastException.class, () -> evaluate(Settings.DEFAULT, "a(1)", failing));
    assertEquals(List.of(1.0), seen);
  }

  @Test
  void recordsAreObjectsOnceAllowed() {
    Order order = new Order(List.of(new Item("pen", new Money(5))));
    assertEquals(
        "{\"items\":[{\"name\":\"pen\",\"owner\":{\"cents\":5}}]}",
        evaluate(RECORDS, "JSON.stringify(a)", order));
    assertEquals(
        true, evaluate(RECORDS, "a.items[0] === a.items[0] && !a.getClass && !a.hashCode", order));
    assertSame(order, evaluate(RECORDS, "a", order));
    assertTrue(refusal(Settings.DEFAULT, "a.items", order).contains("withRecords()"));
  }

  @Test
  void gettersArePropertiesThatRunOnlyWhenRead() {
    Account account = new Account();
    assertEquals("balance,open,owner", evaluate(ACCOUNTS, "Object.keys(a).join()", account));
    assertEquals(
        "1 2 true", evaluate(ACCOUNTS, "[a.balance, a.getBalance(), a.open].join(' ')", account));
  }

  @Test
  void theOverloadThatFitsBestIsCalled() {
    Account account = new Account();
    assertEquals(
        "int,double,String,Object,String",
        evaluate(ACCOUNTS, "[1, 1.5, '1', true, null].map(x => a.pick(x)).join()", account));
    assertEquals(
        "3,x-y,,FRIDAY 2020 0.1",
        evaluate(
            ACCOUNTS,
            "[a.sum([1, 2]), a.join('-', 'x', 'y'), a.join('-'), a.due('FRIDAY', '2020-01-02', 0.1)].join()",
            account));
    for (String misfit : List.of("a.sum([0.5])", "a.pick()", "a.pick.call({}, 1)")) {
      assertEquals(
          "TypeError",
          assertThrows(JsException.class, () -> evaluate(ACCOUNTS, misfit, account)).name());
    }
  }

  @Test
  void nothingElseIsReached() {
    assertEquals(
        "",
        evaluate(
            ACCOUNTS,
            "'getClass class hashCode equals wait notify toString kind getKind shared hidden reads rate getRate'.split(' ').filter(name => Object.hasOwn(a, name)).join()",
            new Savings()));
    Settings broad = ACCOUNTS.withAllowedTypes(java.io.Serializable.class);
    assertTrue(
        refusal(broad, "a.kindAsObject()", new Account()).contains("java.lang.Class has no"));
    for (Class<?> type :
        List.of(
            Object.class,
            Class.class,
            java.net.URLClassLoader.class,
            java.lang.reflect.Method.class,
            int.class)) {
      assertThrows(IllegalArgumentException.class, () -> RECORDS.withAllowedTypes(type));
    }
  }

  @Test
  void aTypeThatItsModuleHidesIsRefusedWithTheRemedy() {
    Class<?> hidden = java.nio.file.Path.of("").getClass();
    String message =
        assertThrows(IllegalArgumentException.class, () -> RECORDS.withAllowedTypes(hidden))
            .getMessage();
    assertTrue(message.contains("opens " + hidden.getPackageName() + " to dev.esops"), message);
  }

  @Test
  void anUnreadableValueFailsOnlyWhenReadAndNamesItsPath() {
    Item fine = new Item("pen", "me");
    Order order = new Order(List.of(fine, fine, new Item("ink", new Account())));
    assertEquals(
        "ink name,owner true",
        evaluate(
            RECORDS,
            "var i = a.items[2]; [i.name, Object.keys(i), 'owner' in i].join(' ')",
            order));
    for (String source : List.of("a.items.some(item => !item.owner)", "JSON.stringify(a)")) {
      String message = refusal(RECORDS, source, order);
      assertTrue(message.startsWith("Cannot read a.items[2].owner: "), message);
      assertTrue(message.contains("withAllowedTypes(Account.class)"), message);
    }
    Account account = new Account();
    assertTrue(refusal(ACCOUNTS, "a.owner", account).startsWith("Cannot read a.owner: "));
    assertEquals(0, account.reads);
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
  void printingShowsRecordsAndRunsNoGetter() {
    Account account = new Account();
    Edition js = Edition.newest().with(ACCOUNTS.withRecords());
    assertEquals(
        "{name: \"pen\", owner: [Java object]}",
        js.fromJava(new Item("pen", new Object())).toString());
    assertTrue(js.fromJava(account).toString().contains("balance: [accessor]"));
    assertEquals(0, account.reads);
  }

  @Test
  void outcomesThatHoldDifferentJavaObjectsDiffer() {
    assertFalse(Edition.compare(ops -> List.of(new Object())).unanimous());
    assertTrue(Edition.compare(ops -> List.of(new Money(1))).unanimous());
  }

  @Test
  void adaptersChainAndEnd() {
    Settings chained =
        Settings.DEFAULT
            .withAdapter(Item.class, item -> Optional.of(item.owner()))
            .withAdapter(Money.class, Money::cents)
            .withAdapter(long.class, n -> "#" + n);
    assertEquals("#5", evaluate(chained, "a", new Item("pen", new Money(5))));
    assertEquals("#6", evaluate(chained, "a", 6L));
    assertEquals(
        "x!", evaluate(Settings.DEFAULT.withAdapter(String.class, s -> s + "!"), "a", "x"));
    assertTrue(
        refusal(Settings.DEFAULT.withAdapter(Money.class, Optional::of), "a", new Money(1))
            .contains("Money"));
  }

  @Test
  void anAdaptedObjectKeepsItsIdentity() {
    Settings settings =
        Settings.DEFAULT
            .withAdapter(Money.class, money -> JsObject.builder().valueOf(money::cents).build())
            .withAdapter(Item.class, Item::owner);
    Item item = new Item("pen", new Money(5));
    assertEquals(
        true,
        evaluate(
            settings,
            "a[0] === a[0] && a[0] !== a[1] && a[0] + 1 === 6",
            List.of(item, new Money(5))));
    assertSame(item, evaluate(settings, "a", item));
  }

  @Test
  void adaptersApplyInBuiltObjects() {
    Settings settings =
        Settings.DEFAULT
            .withAdapter(Money.class, Money::cents)
            .withAdapter(long.class, n -> "#" + n);
    ObjectBuilder builder =
        JsObject.builder()
            .property("one", new Money(1))
            .property("all", List.of(new Money(2)))
            .property("id", 3L);
    assertEquals("#1#2#3", evaluate(settings, "a.one + a.all[0] + a.id", builder.build()));
    assertEquals(
        "{\"one\":\"#1\",\"all\":[\"#2\"],\"id\":\"#3\"}",
        evaluate(settings, "JSON.stringify(a)", builder.build()));
    assertEquals(
        "#1,#2,#3,#3", evaluate(settings, "[Object.values(a), {...a}.id].join()", builder.build()));
    assertEquals(3.0, evaluate(Settings.DEFAULT, "a.id", builder.build()));
    assertEquals(
        9.0, evaluate(settings, "a.one = 4; a.id = 5; a.one + a.id", builder.mutable().build()));
  }

  @Test
  void toBigIntTakesWhatItReturned() {
    Edition js = Edition.newest();
    BigInteger big = js.toBigInt("18446744073709551617");
    assertEquals(big, js.toBigInt(big));
    assertEquals(BigInteger.ONE, js.toBigInt64(big));
    assertEquals(BigInteger.ONE, js.toBigUint64(big));
    assertFalse(js.fromJava(big).isBigInt());
  }

  private static String refusal(Settings settings, String source, Object a) {
    return assertThrows(IllegalArgumentException.class, () -> evaluate(settings, source, a))
        .getMessage();
  }

  private static Object evaluate(Settings settings, String source, Object a) {
    return Script.compile(Edition.newest().with(settings), source).evaluate(Map.of("a", a));
  }
}
