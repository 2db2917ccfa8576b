package dev.esops.script.embedding;

import static dev.esops.script.embedding.JavaSamples.assertContains;
import static dev.esops.script.embedding.JavaSamples.coldAndHot;
import static dev.esops.script.embedding.JavaSamples.typeError;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.esops.Edition;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Currency;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Functions and bytes as arguments. */
class JavaParametersTest {
  private static final Settings TOOLS = Settings.DEFAULT.withAllowedTypes(Tools.class);
  private static final Map<String, ?> DATA = Map.of("t", new Tools());

  interface Pricing {
    BigDecimal price(String name, int count);

    default BigDecimal one(String name) {
      return price(name, 1);
    }
  }

  public static class Tools {
    Runnable kept = () -> {};

    public List<Integer> select(Predicate<Integer> wanted) {
      return Stream.of(0, 1, 2).filter(wanted.negate().negate()).toList();
    }

    public List<String> sorted(List<String> words, Comparator<String> order) {
      return words.stream().sorted(order).toList();
    }

    public long twice(UnaryOperator<Long> step) {
      return step.apply(step.apply(1L));
    }

    public String quote(Pricing pricing) {
      return pricing.one("pen").toString();
    }

    public void keep(Runnable task) {
      kept = task;
    }

    public void runKept() {
      kept.run();
    }

    public void elsewhere(Runnable task) {
      CompletableFuture.runAsync(task, work -> new Thread(work).start()).join();
    }

    public String hex(byte[] bytes) {
      return HexFormat.of().formatHex(bytes);
    }

    public void fill(byte[] bytes) {
      Arrays.fill(bytes, (byte) 7);
    }

    public int first(ByteBuffer buffer) {
      return buffer.get();
    }

    public double sum(double[] terms) {
      return Arrays.stream(terms).sum();
    }

    public String where(ZoneId zone, Locale locale, Currency currency, YearMonth month) {
      return List.of(zone, locale.toLanguageTag(), currency, month.getYear()).toString();
    }
  }

  @Test
  void aFunctionFitsAnyFunctionalInterface() {
    assertEquals(
        "1,2|a,bb|4|3.5",
        coldAndHot(
            TOOLS,
            "[t.select(n => n), t.sorted(['bb', 'a'], (a, b) => (a.length - b.length) / 10), t.twice(n => 2 * n), t.quote((name, n) => name.length + n / 2)].join('|')",
            DATA));
    Function<Supplier<String>, String> call = Supplier::get;
    assertEquals("x", coldAndHot("call(() => 'x')", Map.of("call", call)));
  }

  @Test
  void whatItThrowsPassesThroughJavaAndItsLimitsHold() {
    assertEquals(
        5.0, coldAndHot(TOOLS, "try { t.select(n => { throw 5 }) } catch (e) { e }", DATA));
    assertContains("does not fit Long", typeError(TOOLS, "t.twice(n => 0.5)", DATA));
    Edition tight = Edition.newest().with(TOOLS.withLimit(Limit.WORK, 10_000));
    Script endless = Script.compile(tight, "t.select(n => { for (;;); })");
    assertThrows(LimitException.class, () -> endless.evaluate(DATA));
  }

  @Test
  void itRunsOnlyWhileItsScriptWaitsOnTheSameThread() {
    Tools tools = new Tools();
    assertEquals(
        1.0, JavaSamples.evaluate(TOOLS, "var n = 0; a.keep(() => n++); a.runKept(); n", tools));
    assertContains(
        "JsFunction", assertThrows(IllegalStateException.class, tools::runKept).getMessage());
    assertInstanceOf(
        IllegalStateException.class,
        assertThrows(
                RuntimeException.class,
                () -> JavaSamples.evaluate(TOOLS, "a.elsewhere(() => 1)", tools))
            .getCause());
  }

  @Test
  void bytesFitAByteArrayOrBuffer() {
    assertEquals(
        "00ff80|ff80|00ff80|-1|0,7,7|1.5",
        coldAndHot(
            TOOLS,
            "var u = new Uint8Array([0, 255, 128]); [t.hex(u), t.hex(u.subarray(1)), t.hex(u.buffer), t.first(u.subarray(1)), (t.fill(u.subarray(1)), u), t.sum(new Float64Array([1, 0.5]))].join('|')",
            DATA));
    assertArrayEquals(
        new byte[] {-1},
        Script.compile(Edition.newest(), "Uint8Array.of(255)").evaluate(Map.of(), byte[].class));
  }

  @Test
  void aByteBufferIsAnArrayBufferOfItsRemainingBytes() {
    ByteBuffer buffer = ByteBuffer.wrap(new byte[] {1, 2, -1}).position(1);
    Map<String, ?> data = Map.of("m", Map.of("b", buffer));
    assertEquals(
        "true,true,2,255",
        coldAndHot(
            "[m.b instanceof ArrayBuffer, m.b === m.b, ...new Uint8Array(m.b)].join()", data));
    assertSame(buffer, coldAndHot("m.b", data));
    assertEquals(
        Map.of("b", ByteBuffer.wrap(new byte[] {9, -1})),
        coldAndHot("new Uint8Array(m.b)[0] = 9; m", data));
    assertEquals(ByteBuffer.wrap(new byte[] {2, -1}), buffer);
    Script old = Script.compile(Edition.of("es5"), "m.b");
    assertContains(
        "m.b: es5 has no ArrayBuffer",
        assertThrows(IllegalArgumentException.class, () -> old.evaluate(data)).getMessage());
  }

  @Test
  void everydayValueTypesAreTextBothWays() {
    List<Object> values =
        List.of(
            ZoneId.of("Europe/Oslo"),
            Locale.US,
            Currency.getInstance("EUR"),
            YearMonth.of(2020, 1),
            Year.of(2020),
            Period.ofDays(2),
            ZoneOffset.UTC,
            StandardCharsets.UTF_8);
    Map<String, ?> data = Map.of("t", new Tools(), "v", values);
    assertEquals("Europe/Oslo,en_US,EUR,2020-01,2020,P2D,Z,UTF-8", coldAndHot("v.join()", data));
    assertEquals(
        "[Europe/Oslo, en-US, EUR, 2020]", coldAndHot(TOOLS, "t.where(...v.slice(0, 4))", data));
    assertEquals(
        "[Z, nb-NO, NOK, 1999]",
        coldAndHot(TOOLS, "t.where('Z', 'nb-NO', 'NOK', '1999-12')", data));
    typeError(TOOLS, "t.where('Mars', 'en', 'NOK', '1999-12')", data);
  }
}
