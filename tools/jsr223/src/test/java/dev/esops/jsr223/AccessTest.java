package dev.esops.jsr223;

import static dev.esops.jsr223.Engines.assertFails;
import static dev.esops.jsr223.Engines.engine;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Access;
import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Settings;
import dev.esops.script.Script;
import dev.esops.spi.SettingsProvider;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import javax.script.ScriptEngine;
import javax.swing.text.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccessTest {
  public record Item(String name, BigDecimal price) {}

  public static class Order {
    public static int made;
    public String note = "";
    private final List<Item> items =
        new ArrayList<>(List.of(new Item("pen", new BigDecimal("0.10"))));
    private Runnable listener;

    public List<Item> getItems() {
      return items;
    }

    public DayOfWeek getDay() {
      return DayOfWeek.FRIDAY;
    }

    public Map<Item, Integer> counts() {
      return Map.of(items.get(0), 2);
    }

    public Set<String> getTags() {
      return new HashSet<>(Set.of("a"));
    }

    public Segment getTitle() {
      return new Segment("a title".toCharArray(), 2, 5);
    }

    public Object any() {
      return String.class;
    }

    public void onChange(Runnable given) {
      listener = given;
    }

    public void pay() throws IOException {
      throw new IOException("declined");
    }
  }

  private final Order order = new Order();

  private ScriptEngine with(ScriptEngine js) {
    js.put("order", order);
    js.put("list", new ArrayList<>(List.of(1, 2)));
    js.put("map", new HashMap<>(Map.of("size", "XL")));
    js.put("amount", new BigDecimal("0.20"));
    js.put("day", DayOfWeek.FRIDAY);
    js.put("twice", (Function<Integer, Integer>) n -> 2 * n);
    return js;
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " → ",
      quoteCharacter = '`',
      textBlock =
          """
          order.getItems().size() + order.items.length → 2
          order.note = 'x'; order.note → x
          order.items[0].name + order.items.get(0).name() → penpen
          order.items[0].price.add(amount) → 0.30
          amount.compareTo(0.2) → 0
          order.day.name() + day.ordinal() + day.equals(order.getDay()) + (day == 'FRIDAY') → FRIDAY4truetrue
          'a'.equals('a') && 'A'.equalsIgnoreCase('a') && !''.contains('a') && 'abc'.length() → 3
          'a1'.matches('[a-z][0-9]') + 'aa'.replaceFirst('a', '<$0>') → true<a>a
          list.add(3); list.remove(0); list → [2, 3]
          var all = order.tags; all[0]; all.remove('a'); all.add('b'); all[0] → b
          list.stream().filter(function (n) { return n > 5 }).findFirst().orElse(-1) → -1
          map.size + map.size() + map.get('size') + map.isEmpty() → XL1XLfalse
          map.entrySet()[0].getKey() → size
          order.counts().get(order.items[0]) → 2
          order.title + order.title.getBeginIndex() + order.title.endIndex → title27
          twice(1) + twice.apply(2) → 6
          try { order.pay() } catch (e) { e.getMessage() + e.message + ' ' + e } → declineddeclined java.io.IOException: declined
          """)
  void membersAreUsedInEveryWayAndNamedAsTheRemedy(String source, String expected)
      throws Exception {
    Settings members = Settings.DEFAULT.withAccess(Access.MEMBERS);
    for (String name : List.of("esops", "esops-es3", "esops-es5")) {
      for (Settings settings : List.of(members, members.withListener((id, trace) -> {}))) {
        ScriptEngine js = with(Engines.MANAGER.getEngineByName(name));
        js.put("esops.settings", settings);
        assertEquals(expected, String.valueOf(js.eval(source)), name);
      }
    }
    if (!source.startsWith("twice")) {
      assertFails(with(engine()), source, "access level members");
    }
  }

  @Test
  void onlyCallsSeeTheMethodsOfData() throws Exception {
    assertEquals(
        "undefined false",
        with(engine(Access.MEMBERS)).eval("map.values + ' ' + ('keySet' in map)"));
  }

  @Test
  void noLevelReachesReflection() {
    ScriptEngine js = with(engine(Access.ALL));
    assertFails(js, "order.getClass()", "not a function");
    assertFails(js, "day.getDeclaringClass()", "not a function");
    assertFails(js, "order.any().getClassLoader()", "no JavaScript counterpart");
    assertFails(js, "java.lang.Thread.currentThread().getContextClassLoader()", "not a function");
    assertFails(js, "Java.type('java.lang.Class')", "no access level allows reflection");
    assertFails(js, "java.beans.Expression", "no access level allows reflection");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "amount.pow(1e8)",
        "amount.setScale(1e9)",
        "amount.add('1e999999999')",
        "list.ensureCapacity(2e9)",
        "for (;;) list.addAll(list)",
        "'a'.repeat(60).matches('(.*a){25}b')",
        "'a\\n'.indent(2e9)"
      })
  void theJdksMethodsCountAgainstTheLimits(String source) {
    Settings tight = Settings.DEFAULT.withAccess(Access.MEMBERS).withLimit(Limit.WORK, 100_000);
    assertInstanceOf(
        LimitException.class, assertFails(with(engine(tight)), source, "Limit").getCause());
  }

  @Test
  void aJavaExceptionIsTheCause() {
    ScriptEngine js = with(engine(Access.ALL));
    for (String source :
        List.of(
            "order.pay()",
            "try { order.pay() } catch (e) { throw e }",
            "throw new java.io.IOException('declined')")) {
      assertInstanceOf(
          IOException.class, assertFails(js, source, "declined").getCause().getCause());
    }
  }

  @Test
  void javaCanCallAListenerLater() throws Exception {
    ScriptEngine js = with(engine(Access.MEMBERS));
    js.eval("var calls = 0; order.onChange(() => calls++)");
    CompletableFuture.runAsync(order.listener).get();
    assertEquals(1, js.get("calls"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " → ",
      quoteCharacter = '`',
      textBlock =
          """
          new java.util.Date(5).after(new java.util.Date(1)) → true
          var List = Java.type('java.util.ArrayList'), l = new List(); l.add('a'); l → [a]
          var max = Java.type('java.lang.Math').max; max(1, 2) → 2
          new java.math.BigDecimal('1.10').add(amount) → 1.30
          new java.math.BigDecimal('1.10') → 1.10
          new java.lang.StringBuilder().append('a').append(1).toString() → a1
          java.lang.String.format('%s-%03d', 'a', 7) → a-007
          java.time.DayOfWeek.FRIDAY === day && Packages.java.lang.Integer.MAX_VALUE → 2147483647
          [list instanceof java.util.List, map instanceof java.util.List, 'a' instanceof java.lang.String] → [true, false, true]
          Java.type('java.util.Map.Entry') === java.util.Map.Entry → true
          var a = new (Java.type('int[]'))(2); a[1] = 5; java.util.Arrays.toString(a) → [0, 5]
          java.util.Arrays.toString(Java.to([1, 2], 'double[]')) → [1.0, 2.0]
          var copy = Java.from(list); copy.push(3); copy.length + list.size() → 5
          new java.util.concurrent.Callable(() => 7).call() → 7
          java.util.EnumSet.allOf(java.time.DayOfWeek.class).size() → 7
          var Order = Java.type('dev.esops.jsr223.AccessTest.Order'); Order.made = 4; Order.made → 4
          """)
  void classesAreUsedAndNamedAsTheRemedy(String source, String expected) throws Exception {
    assertEquals(expected, String.valueOf(with(engine(Access.ALL)).eval(source)));
    assertFails(with(engine(Access.MEMBERS)), source, "access level all");
  }

  @Test
  void aClassThatCannotBeUsedSaysWhy() throws Exception {
    ScriptEngine js =
        engine(
            Settings.DEFAULT
                .withAccess(Access.ALL)
                .withClassFilter(name -> name.startsWith("java.util.")));
    assertEquals(0, js.eval("new java.util.HashMap().size()"));
    assertFails(js, "new java.io.File('a')", "class filter");
    assertFails(js, "Java.type('java.io.File[]')", "class filter");
    assertFails(js, "new java.util.Lisp()", "no Java class java.util.Lisp");
    assertFails(js, "java.util.Lisp.of()", "no Java class java.util.Lisp");
    assertFails(js, "new java.util.List()", "is an interface");
    js.put("esops.settings", Settings.DEFAULT);
    assertFails(js, "Java.type('java.io.File')", "access level all");
  }

  @Test
  void scriptsOutsideTheEngineHaveLevelsAndKeepTheirCopies() {
    Edition js = Edition.newest().with(Settings.DEFAULT.withAccess(Access.ALL));
    List<Integer> list = new ArrayList<>();
    Script script =
        Script.compile(js, "list.add(java.lang.Math.abs(-1)); list.push(2); list.size()");
    JsException failure =
        assertThrows(JsException.class, () -> script.evaluate(Map.of("list", list)));
    assertTrue(failure.getMessage().contains("its copy"), failure.getMessage());
    assertEquals(List.of(1), list);
  }

  @Test
  void aSystemPropertyChoosesTheLevelUnlessTheSettingsDo() throws Exception {
    try {
      System.setProperty("esops.access", "members");
      assertEquals(2, with(engine()).eval("list.size()"));
      assertEquals(2, with(engine(Settings.DEFAULT.withRecords())).eval("list.size()"));
      assertFails(with(engine(Access.DATA)), "list.size()", "access level members");
      System.setProperty("esops.access", "some");
      assertFails(engine(), "1", "must be data, members or all");
    } finally {
      System.clearProperty("esops.access");
    }
  }

  public static class Provider implements SettingsProvider {
    @Override
    public Settings settings() {
      return Settings.DEFAULT.withAccess(Access.MEMBERS);
    }
  }

  public static final class Another extends Provider {}

  @Test
  void aServiceSuppliesTheSettings(@TempDir Path folder) throws Exception {
    Path file =
        Files.createDirectories(folder.resolve("META-INF/services"))
            .resolve(SettingsProvider.class.getName());
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      thread.setContextClassLoader(loader);
      Files.write(file, List.of(Provider.class.getName()));
      assertEquals(2, with(engine()).eval("list.size()"));
      Files.write(file, List.of(Provider.class.getName(), Another.class.getName()));
      assertFails(engine(), "1", "Only one SettingsProvider");
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
