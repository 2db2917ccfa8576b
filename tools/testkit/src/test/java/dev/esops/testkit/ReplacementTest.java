package dev.esops.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.ErrorType;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.PropertyKey;
import dev.esops.script.Script;
import dev.esops.spi.DerivedEdition;
import dev.esops.spi.Dialect;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A dialect's replacement takes effect wherever the text calls the operation. The tables in {@code
 * calls/} say where that is, and their README has the form.
 */
class ReplacementTest {
  /**
   * One line of a table. An operation is a provider's method, and the years whose texts call it.
   */
  private record Row(String subject, String operands, List<String> operations) {
    Set<String> expectedIn(Edition edition) {
      Set<String> expected = new TreeSet<>();
      for (String operation : operations) {
        String[] parts = operation.split("@|\\.\\.", -1);
        boolean always = parts.length == 1;
        if (always
            || ((parts[1].isEmpty() || Integer.parseInt(parts[1]) <= edition.year())
                && (parts[2].isEmpty() || edition.year() <= Integer.parseInt(parts[2])))) {
          expected.add(parts[0]);
        }
      }
      return expected;
    }
  }

  static List<Edition> withBuiltIns() {
    return Boolean.getBoolean("thorough")
        ? Edition.select("es5..es2026")
        : Edition.select("es5", "es2015", "es2020", "es2025");
  }

  @ParameterizedTest
  @MethodSource("withBuiltIns")
  void aBuiltInCallsWhatItsTextCalls(Edition published) {
    RecordingDialect dialect = new RecordingDialect(published);
    List<String> missed = new ArrayList<>();
    for (Row row : rows("built-ins.txt")) {
      Set<String> expected = row.expectedIn(published);
      if (!expected.isEmpty()) {
        callBuiltIn(dialect, row);
        expected.removeAll(dialect.calledBy(RecordingDialect.OUTSIDE));
        expected.forEach(
            operation -> missed.add(row.subject + " on " + row.operands + ": " + operation));
      }
    }
    assertEquals(List.of(), missed);
  }

  @ParameterizedTest
  @MethodSource("dev.esops.Edition#all")
  void anOperationCallsWhatItsTextCalls(Edition published) {
    RecordingDialect dialect = new RecordingDialect(published);
    for (Vector vector : QuietStepsTest.vectorsOf(published)) {
      Outcome.of(() -> vector.run(dialect.edition, dialect.edition));
    }
    for (Probe probe : Probe.supported(published, new Samples(published))) {
      if (probe.capability() instanceof Operation) {
        probe.run(dialect.edition);
      }
    }
    List<String> missed = new ArrayList<>();
    for (Row row : rows("operations.txt")) {
      Set<String> expected = row.expectedIn(published);
      expected.removeAll(dialect.calledBy(row.subject));
      expected.forEach(operation -> missed.add(row.subject + ": " + operation));
    }
    assertEquals(List.of(), missed);
  }

  @ParameterizedTest
  @MethodSource("dev.esops.Edition#all")
  void syntaxCallsWhatItsTextCalls(Edition published) {
    RecordingDialect dialect = new RecordingDialect(published);
    List<String> missed = new ArrayList<>();
    for (Row row : rows("syntax.txt")) {
      Set<String> expected = row.expectedIn(published);
      if (!expected.isEmpty()) {
        Operations ops = dialect.edition.withNewRealm();
        Script.compile(dialect.edition, row.operands).run(ops);
        dialect.forget();
        Script.compile(dialect.edition, row.subject).run(ops);
        expected.removeAll(dialect.called());
        expected.forEach(operation -> missed.add(row.subject + ": " + operation));
      }
    }
    assertEquals(List.of(), missed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      [1, 2, 3].join()                          → 1,2
      new Set([1]).has(2) + ''                  → true
      try { 'no'.trim() } catch (e) { e.name }  → RangeError
      try { var {a} = 'no' } catch (e) { e.name } → RangeError
      var o = {}; o[Symbol.toPrimitive] = () => 'own'; `${o}` → [object Object]
      2 * 3 + ''                                → 5
      String(10n)                               → a
      Object.values({a: 1, secret: 2}).join('') → 1hidden
      """)
  void whatAReplacementGivesIsUsed(String source, String result) {
    assertEquals(result, Script.compile(Edition.of(new Contrary()), source).evaluate());
  }

  @Test
  void aDerivedEditionThatReplacesAnOperationOnObjectsGivesUpItsShortcuts() {
    final class Arrayless extends DerivedEdition {
      Arrayless() {
        super("arrayless", "es2025");
      }

      @Override
      public String title() {
        return "Arrayless";
      }

      @Override
      public int year() {
        return 2025;
      }

      @Override
      public boolean isArray(Operations ops, JsValue value) {
        return false;
      }
    }
    assertEquals(
        false, Script.compile(Edition.of(new Arrayless()), "Array.isArray([])").evaluate());
  }

  private static void callBuiltIn(RecordingDialect dialect, Row row) {
    Operations ops = dialect.edition.withNewRealm().begin();
    String source = "[" + row.subject.replaceFirst("^new ", "") + ", " + row.operands + "]";
    List<JsValue> all = ops.toList(Script.compile(dialect.edition, source).run(ops), JsValue.class);
    JsFunction function = (JsFunction) all.get(0);
    JsValue[] arguments = all.subList(2, all.size()).toArray(new JsValue[0]);
    dialect.forget();
    Outcome.of(
        () ->
            row.subject.startsWith("new ")
                ? function.construct(ops, arguments)
                : function.call(ops, all.get(1), arguments));
  }

  private static List<Row> rows(String file) {
    try (InputStream in = ReplacementTest.class.getResourceAsStream("/calls/" + file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split(" *¦ *", -1))
          .map(cells -> new Row(cells[0], cells[1], List.of(cells[2].split(" "))))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Replaces operations of each kind by ones that give other answers. */
  private static final class Contrary extends Dialect {
    Contrary() {
      super("contrary", "es2025");
    }

    @Override
    public long toLength(Operations ops, JsValue value) {
      return Math.min(2, super.toLength(ops, value));
    }

    @Override
    public boolean sameValue(Operations ops, JsValue x, JsValue y) {
      return x.type() == y.type();
    }

    @Override
    public JsValue requireObjectCoercible(Operations ops, JsValue value) {
      if (value.equals(JsValue.of("no"))) {
        throw ops.error(ErrorType.RANGE, "no");
      }
      return super.requireObjectCoercible(ops, value);
    }

    @Override
    public JsValue getMethod(Operations ops, JsValue value, PropertyKey key) {
      return key.equals(JsSymbol.TO_PRIMITIVE)
          ? JsValue.UNDEFINED
          : super.getMethod(ops, value, key);
    }

    @Override
    public JsValue numeric(Operations ops, BinaryOp op, JsValue x, JsValue y) {
      return super.numeric(ops, BinaryOp.ADD, x, y);
    }

    @Override
    public String bigIntToString(Operations ops, BigInteger x) {
      return x.toString(16);
    }

    @Override
    public JsValue get(Operations ops, JsObject object, PropertyKey key) {
      return key.equals(JsValue.of("secret")) ? JsValue.of("hidden") : super.get(ops, object, key);
    }
  }
}
