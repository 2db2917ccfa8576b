package dev.esops.bench.differential;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.ObjectBuilder;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.script.Script;
import dev.esops.spi.Dialect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.nashorn.api.scripting.NashornScriptEngineFactory;

/** Runs with {@code -Ddifferential=ROUNDS}; see docs/conformance.md. */
@EnabledIfSystemProperty(named = "differential", matches = "\\d+")
class DifferentialTest {
  private static final int ROUNDS = Integer.getInteger("differential", 0);
  private static final long SEED = Long.getLong("differential.seed", 262);

  /** An operation of ours, and es-abstract's names for it in the older and the newer edition. */
  private record Twin(Operation operation, String names, int arity, JsFunction.Body ours) {}

  private static final List<Twin> TWINS =
      List.of(
          unary(Operation.TO_PRIMITIVE, Operations::toPrimitive),
          unary(Operation.TO_BOOLEAN, Operations::toBoolean),
          unary(Operation.TO_NUMERIC, Operations::toNumeric),
          unary(Operation.TO_NUMBER, Operations::toNumber),
          unary(Operation.TO_INTEGER, Operations::toInteger),
          unary(Operation.TO_INTEGER_OR_INFINITY, Operations::toIntegerOrInfinity),
          unary(Operation.TO_INT32, Operations::toInt32),
          unary(Operation.TO_UINT32, Operations::toUint32),
          unary(Operation.TO_INT16, Operations::toInt16),
          unary(Operation.TO_UINT16, Operations::toUint16),
          unary(Operation.TO_INT8, Operations::toInt8),
          unary(Operation.TO_UINT8, Operations::toUint8),
          unary(Operation.TO_UINT8_CLAMP, Operations::toUint8Clamp),
          unary(Operation.TO_STRING, Operations::toString),
          unary(Operation.TO_OBJECT, Operations::toObject),
          unary(Operation.TO_PROPERTY_KEY, Operations::toPropertyKey),
          unary(Operation.TO_LENGTH, Operations::toLength),
          unary(Operation.TO_INDEX, Operations::toIndex),
          unary(Operation.IS_CALLABLE, Operations::isCallable),
          unary(Operation.TO_BIGINT, (ops, x) -> JsValue.bigInt(ops.toBigInt(x))),
          unary(Operation.TO_BIGINT64, (ops, x) -> JsValue.bigInt(ops.toBigInt64(x))),
          unary(Operation.TO_BIGUINT64, (ops, x) -> JsValue.bigInt(ops.toBigUint64(x))),
          new Twin(
              Operation.SAME_VALUE,
              "SameValue",
              2,
              (ops, self, in) -> ops.sameValue(in.at(0), in.at(1))),
          new Twin(
              Operation.SAME_VALUE_ZERO,
              "SameValueZero",
              2,
              (ops, self, in) -> ops.sameValueZero(in.at(0), in.at(1))),
          new Twin(
              Operation.LOOSELY_EQUAL,
              "Abstract Equality Comparison|IsLooselyEqual",
              2,
              (ops, self, in) -> ops.looselyEqual(in.at(0), in.at(1))),
          new Twin(
              Operation.STRICTLY_EQUAL,
              "Strict Equality Comparison|IsStrictlyEqual",
              2,
              (ops, self, in) -> ops.strictlyEqual(in.at(0), in.at(1))),
          new Twin(
              Operation.LESS_THAN,
              "Abstract Relational Comparison|IsLessThan",
              2,
              (ops, self, in) -> lessThan(ops.lessThan(in.at(0), in.at(1)))));

  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(strings = {"es2019", "es2025"})
  void expressionsAgreeWithNode(String id) throws Exception {
    Edition edition = Edition.of(id);
    List<String> expressions =
        Stream.generate(new Expressions(SEED, edition)::next).limit(ROUNDS).toList();
    assertAgreeBothWays(
        expressions,
        Node.answers(expressions.stream().map(Expressions::report).toList(), scratch),
        edition,
        Map.of());
  }

  @Test
  void expressionsAgreeWithNashorn() throws Exception {
    Edition edition = Edition.of("es5");
    ScriptEngine nashorn =
        new NashornScriptEngineFactory().getScriptEngine("--no-java", "--optimistic-types=false");
    // It compiles each script to a class, which takes milliseconds. It also accepts a sign before
    // 0x in a string, which 9.3.1 does not.
    List<String> expressions =
        Stream.generate(new Expressions(SEED, edition)::next)
            .filter(expression -> !expression.contains("-0x"))
            .limit(Math.max(ROUNDS / 10, 1))
            .toList();
    List<String> scripts = expressions.stream().map(Expressions::report).toList();
    // Nashorn's type inference slips about once in a hundred scripts, so node casts the deciding
    // vote. It is shown a prefix that means nothing in any edition, as 0b means nothing in ES5.1.
    List<String> answers =
        new ArrayList<>(
            Node.answers(
                scripts.stream().map(script -> script.replace("0b11", "0c11")).toList(), scratch));
    answers.replaceAll(answer -> answer.replace("0c11", "0b11"));
    for (int i = 0; i < scripts.size(); i++) {
      String nashorns = answerOf(nashorn, scripts.get(i));
      if (nashorns.equals(Script.compile(edition, scripts.get(i)).evaluate())) {
        answers.set(i, nashorns);
      } else {
        System.out.println(
            "Nashorn says " + nashorns + " and node " + answers.get(i) + ": " + expressions.get(i));
      }
    }
    assertAgreeBothWays(expressions, answers, edition, Map.of());
  }

  @ParameterizedTest
  @ValueSource(strings = {"es2019", "es2025"})
  void operationsAgreeWithEsAbstract(String id) throws Exception {
    Edition edition = Edition.of(id);
    String namespace = id.toUpperCase(Locale.ROOT);
    Expressions operands = new Expressions(SEED, edition);
    ObjectBuilder ours = JsObject.builder();
    List<String> expressions = new ArrayList<>();
    for (Twin twin : TWINS) {
      if (edition.supports(twin.operation)) {
        String name =
            twin.names.replaceFirst(edition.supports(JsType.BIGINT) ? ".*\\|" : "\\|.*", "");
        ours.method(name, twin.ours);
        for (int i = 0; i <= ROUNDS / TWINS.size(); i++) {
          String arguments =
              Stream.generate(operands::next).limit(twin.arity).collect(Collectors.joining(", "));
          expressions.add(
              namespace
                  + "['"
                  + name
                  + "']("
                  + arguments
                  + (twin.operation == Operation.LESS_THAN ? ", true)" : ")"));
        }
      }
    }
    assertAgreeBothWays(
        expressions,
        Node.answers(expressions.stream().map(Expressions::report).toList(), scratch),
        edition,
        Map.of(namespace, ours.build()));
  }

  /** Some slips make Nashorn's compiler fail, or write bad bytecode. Node decides those too. */
  private static String answerOf(ScriptEngine nashorn, String script) throws ScriptException {
    try {
      return String.valueOf(nashorn.eval(script));
    } catch (AssertionError | VerifyError crash) {
      return crash.getClass().getSimpleName();
    }
  }

  /** A dialect that changes nothing takes the stepwise way, and the edition itself the fast way. */
  private static void assertAgreeBothWays(
      List<String> expressions,
      List<String> theirs,
      Edition edition,
      Map<String, Object> variables) {
    Edition stepwise = Edition.of(new Dialect(edition.id() + "-stepwise", edition.id()) {});
    assertAll(
        () -> assertAgree(expressions, theirs, edition, variables),
        () -> assertAgree(expressions, theirs, stepwise, variables));
  }

  private static void assertAgree(
      List<String> expressions,
      List<String> theirs,
      Edition edition,
      Map<String, Object> variables) {
    assertEquals(expressions.size(), theirs.size());
    List<String> disagreements = new ArrayList<>();
    for (int i = 0; i < expressions.size(); i++) {
      Object ours;
      try {
        ours = Script.compile(edition, Expressions.report(expressions.get(i))).evaluate(variables);
      } catch (LimitException passed) {
        // Node refuses a vast BigInt too, but with an error that the script catches.
        if (passed.limit().equals(Optional.of(Limit.BIGINT_BITS))
            && theirs.get(i).startsWith("RangeError")) {
          continue;
        }
        ours = passed;
      }
      if (!theirs.get(i).equals(ours)) {
        disagreements.add(
            expressions.get(i) + "\n  " + edition + ": " + ours + "\n  theirs: " + theirs.get(i));
      }
    }
    disagreements.sort(Comparator.comparingInt(String::length));
    assertEquals(
        0,
        disagreements.size(),
        () ->
            String.join("\n", disagreements.subList(0, Math.min(25, disagreements.size()))) + "\n");
  }

  private static Twin unary(Operation operation, BiFunction<Operations, Object, Object> ours) {
    return new Twin(
        operation, operation.description(), 1, (ops, self, in) -> ours.apply(ops, in.at(0)));
  }

  private static JsValue lessThan(LessThan outcome) {
    return outcome == LessThan.UNDEFINED ? JsValue.UNDEFINED : JsValue.of(outcome == LessThan.TRUE);
  }
}
