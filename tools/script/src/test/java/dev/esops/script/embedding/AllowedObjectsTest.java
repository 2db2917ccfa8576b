package dev.esops.script.embedding;

import static dev.esops.script.embedding.JavaSamples.assertContains;
import static dev.esops.script.embedding.JavaSamples.coldAndHot;
import static dev.esops.script.embedding.JavaSamples.failure;
import static dev.esops.script.embedding.JavaSamples.typeError;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An allowed object is Java's own: what a script does to it happens, or is an error. */
class AllowedObjectsTest {
  private static final Settings ORDERS = Settings.DEFAULT.withAllowedTypes(Order.class);

  public enum Status {
    NEW,
    PAID;

    public boolean isFinal() {
      return this == PAID;
    }
  }

  public static class Order {
    private Status status = Status.NEW;
    private List<String> tags = List.of("a");

    public Status getStatus() {
      return status;
    }

    public void setStatus(Status status) {
      this.status = status;
    }

    public List<String> getTags() {
      return tags;
    }

    public Order setTags(List<String> tags) {
      this.tags = tags;
      return this;
    }

    public int getTotal() {
      return 5;
    }

    public int getxCoord() {
      return 1;
    }

    public String get_id() {
      return "x";
    }

    public void save() throws IOException {
      throw new IOException("disk full");
    }

    @Override
    public String toString() {
      return "order " + status;
    }
  }

  public static class Form {
    public String password = "a";
    public String again = "b";
    public final int version = 1;
  }

  @Test
  void assigningCallsTheSetter() {
    Script pay = Script.compile(Edition.newest().with(ORDERS), "order.status = 'PAID'; order");
    for (int i = 0; i < 2100; i++) {
      Order order = new Order();
      assertSame(order, pay.evaluate(Map.of("order", order)));
      assertEquals(Status.PAID, order.getStatus());
    }
    assertEquals(
        "NEW,b",
        coldAndHot(
            ORDERS,
            "Object.assign(o, {status: 'NEW', tags: ['b']}); [o.status, o.tags].join()",
            Map.of("o", new Order())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          o.total = 1                    | total
          o.total++                      | total
          o['note'] = 1                  | note
          o.save = 1                     | save
          Object.assign(o, {note: 1})    | note
          delete o.status                | status
          o.status = 'LOST'              | setStatus
          Object.defineProperty(o, 'total', {value: 1}) | total
          """)
  void aWriteThatJavaCannotTakeIsATypeErrorThatNamesIt(String write, String name) {
    assertContains(name, typeError(ORDERS, write, Map.of("o", new Order())));
  }

  @Test
  void dataFromAGetterMustBeAssignedBackBeforeItsOwnerReturns() {
    Script lost = Script.compile(Edition.newest().with(ORDERS), "o[0].tags.push('b'); o");
    assertContains(
        "tags",
        assertThrows(JsException.class, () -> lost.evaluate(Map.of("o", List.of(new Order()))))
            .getMessage());
    Order order = new Order();
    assertSame(order, JavaSamples.evaluate(ORDERS, "a.tags.push('b'); a.tags = a.tags; a", order));
    assertEquals(List.of("a", "b"), order.getTags());
  }

  @Test
  void aPublicFieldIsAnErrorWhoseAdviceWorks() {
    Map<String, ?> data = Map.of("form", new Form());
    Edition types = Edition.newest().with(Settings.DEFAULT.withAllowedTypes(Form.class));
    for (Edition edition : List.of(types, Edition.newest())) {
      assertContains(
          "withAllowedFields(Form.class)",
          failure(IllegalArgumentException.class, edition, "form.password == form.again", data));
    }
    assertContains("again", failure(IllegalArgumentException.class, types, "form.again", data));
    Settings fields = Settings.DEFAULT.withAllowedFields(Form.class);
    assertEquals(false, coldAndHot(fields, "form.password == form.again", data));
    assertEquals(
        "{\"again\":\"a\",\"password\":\"a\",\"version\":1}",
        coldAndHot(fields, "form.again = form.password; JSON.stringify(form)", data));
    assertContains("version", typeError(fields, "form.version = 2", data));
  }

  @Test
  void aSubtypesFieldIsHiddenButNotTakenForMissing() {
    class Special extends Order {
      @SuppressWarnings({"unused", "EffectivelyPrivate"})
      public int rank = 1;
    }
    Map<String, ?> data = Map.of("o", new Special());
    assertEquals(false, coldAndHot(ORDERS, "Object.keys(o).includes('rank')", data));
    assertContains(
        "rank",
        failure(IllegalArgumentException.class, Edition.newest().with(ORDERS), "o.rank", data));
  }

  @Test
  void allowingATypeAddsItsMethodsAndKeepsItsValue() {
    Settings allowed =
        ORDERS.withAllowedTypes(Status.class, LocalDate.class, Date.class, BigDecimal.class);
    Map<String, ?> data =
        Map.of(
            "s", Status.PAID,
            "a", LocalDate.of(2020, 1, 2),
            "b", LocalDate.of(2021, 1, 2),
            "d", Date.from(Instant.EPOCH),
            "e", Date.from(Instant.ofEpochSecond(1)),
            "p", new BigDecimal("19.90"));
    String source =
        "[s === 'PAID', s.isFinal(), s.final, s.ordinal(), s.length, a < b, a > b, a.year, a.plusDays(1), a.isBefore(b), a.isBefore('2019-01-01'), d < e, d.before(e), d.getTime(), p * 2, p.scale(), JSON.stringify([s, a, d]), typeof (s + '').isFinal].join(' ')";
    assertEquals(
        "true true true 1 4 true false 2020 2020-01-03 true false true true 0 39.8 2 [\"PAID\",\"2020-01-02\",\"1970-01-01T00:00:00.000Z\"] undefined",
        coldAndHot(allowed, source, data));
    assertEquals(
        "true2020", coldAndHot(Edition.of("es3").with(allowed), "'' + s.isFinal() + a.year", data));
  }

  @Test
  void anotherAllowedObjectIsTextByItsOwnToString() {
    assertEquals(
        "order NEW|order NEW|order NEW|true|[object Object]",
        coldAndHot(
            ORDERS.withAllowedFields(Form.class),
            "['' + o, `${o}`, o.toString(), o == 'order NEW', form].join('|')",
            Map.of("o", new Order(), "form", new Form())));
  }

  @Test
  void propertiesAreNamedAsJavaBeansNamesThem() {
    assertEquals("1x", coldAndHot(ORDERS, "o.xCoord + o._id", Map.of("o", new Order())));
  }

  @Test
  void aCheckedExceptionCanBeMadeCatchable() {
    Callable<String> read =
        () -> {
          throw new IOException("gone");
        };
    Map<String, ?> data = Map.of("o", new Order(), "read", read);
    Settings catchable = ORDERS.withCatchable(IOException.class);
    assertEquals(
        "disk full,gone",
        coldAndHot(
            catchable,
            "[() => o.save(), read].map(f => { try { f() } catch (e) { return e.message } }).join()",
            data));
    Script uncaught = Script.compile(Edition.newest().with(catchable), "o.save()");
    assertInstanceOf(
        IOException.class,
        assertThrows(JsException.class, () -> uncaught.evaluate(data)).getCause());
  }

  @Test
  void theAdviceForAHiddenClassNamesOneThatCanBeAllowed() {
    Path path = Path.of("a", "b");
    assertContains(
        "withAllowedTypes(Path.class)", JavaSamples.refusal(Settings.DEFAULT, "a", path));
    assertEquals(
        "b",
        JavaSamples.evaluate(
            Settings.DEFAULT.withAllowedTypes(Path.class), "'' + a.fileName", path));
  }
}
