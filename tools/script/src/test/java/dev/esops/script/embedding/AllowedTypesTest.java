package dev.esops.script.embedding;

import static dev.esops.script.embedding.JavaSamples.evaluate;
import static dev.esops.script.embedding.JavaSamples.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.Settings;
import dev.esops.script.embedding.JavaSamples.Item;
import dev.esops.script.embedding.JavaSamples.Money;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class AllowedTypesTest {
  private static final Settings RECORDS = Settings.DEFAULT.withRecords();
  private static final Settings ACCOUNTS = Settings.DEFAULT.withAllowedTypes(Account.class);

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
  void printingShowsRecordsAndRunsNoGetter() {
    Account account = new Account();
    Edition js = Edition.newest().with(ACCOUNTS.withRecords());
    assertEquals(
        "{name: \"pen\", owner: [Java object]}",
        js.fromJava(new Item("pen", new Object())).toString());
    assertTrue(js.fromJava(account).toString().contains("balance: [accessor]"));
    assertEquals(0, account.reads);
  }
}
