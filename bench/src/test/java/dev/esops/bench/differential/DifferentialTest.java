package dev.esops.bench.differential;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.Hint;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.ObjectBuilder;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.script.Script;
import dev.esops.spi.Dialect;
import dev.esops.trace.Clause;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.nashorn.api.scripting.NashornScriptEngineFactory;

/** Runs with {@code -Ddifferential=ROUNDS}; see docs/conformance.md. */
@EnabledIfSystemProperty(named = "differential", matches = "\\d+")
class DifferentialTest {
  private static final int ROUNDS = Integer.getInteger("differential", 0);
  private static final long SEED = Long.getLong("differential.seed", 262);

  /** An operation of ours that es-abstract has too, under the name in each edition's text. */
  private record Twin(Operation operation, int arity, JsFunction.Body ours) {}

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
          unary(Operation.REQUIRE_OBJECT_COERCIBLE, Operations::requireObjectCoercible),
          unary(
              Operation.ORDINARY_TO_PRIMITIVE,
              (ops, x) -> ops.ordinaryToPrimitive((JsObject) x, Hint.STRING)),
          unary(Operation.STRING_TO_BIGINT, (ops, x) -> ops.stringToBigInt(ops.toString(x))),
          unary(
              Operation.CANONICAL_NUMERIC_INDEX_STRING,
              (ops, x) -> ops.canonicalNumericIndexString(ops.toString(x))),
          new Twin(Operation.SAME_TYPE, 2, (ops, self, in) -> ops.sameType(in.at(0), in.at(1))),
          new Twin(
              Operation.SAME_VALUE_NON_NUMBER,
              2,
              (ops, self, in) -> ops.sameValueNonNumber(in.at(0), in.at(1))),
          new Twin(Operation.SAME_VALUE, 2, (ops, self, in) -> ops.sameValue(in.at(0), in.at(1))),
          new Twin(
              Operation.SAME_VALUE_ZERO,
              2,
              (ops, self, in) -> ops.sameValueZero(in.at(0), in.at(1))),
          new Twin(
              Operation.LOOSELY_EQUAL, 2, (ops, self, in) -> ops.looselyEqual(in.at(0), in.at(1))),
          new Twin(
              Operation.STRICTLY_EQUAL,
              2,
              (ops, self, in) -> ops.strictlyEqual(in.at(0), in.at(1))),
          new Twin(
              Operation.LESS_THAN,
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
  @MethodSource("editionsOfEsAbstract")
  void operationsAgreeWithEsAbstract(Edition edition) throws Exception {
    String namespace = edition.id().toUpperCase(Locale.ROOT);
    Expressions operands = new Expressions(SEED, edition);
    ObjectBuilder ours = JsObject.builder();
    List<String> expressions = new ArrayList<>();
    List<Operation> shared = inBoth(edition, scratch);
    for (Twin twin : TWINS) {
      if (shared.contains(twin.operation)) {
        String name = nameIn(edition, twin.operation);
        ours.method(name, twin.ours);
        for (int i = 0; i <= ROUNDS / TWINS.size(); i++) {
          Object[] given =
              Stream.generate(operands::next)
                  // Node works out the operands, and reads such a string as ES2015 does.
                  .filter(each -> edition.year() >= 2015 || !each.contains("'0b11'"))
                  // Up to ES2022, the text has BigInt convert an object twice.
                  .filter(each -> edition.year() >= 2023 || !each.contains("BigInt("))
                  .limit(twin.arity)
                  .toArray();
          expressions.add(namespace + "['" + name + "'](" + form(twin).formatted(given) + ")");
        }
      }
    }
    assertAgreeBothWays(
        expressions,
        Node.answers(expressions.stream().map(Expressions::report).toList(), scratch),
        edition,
        Map.of(namespace, ours.build()));
  }

  static List<Edition> editionsOfEsAbstract() {
    return Edition.select("es5..es2025");
  }

  static List<Operation> twinned() {
    return TWINS.stream().map(Twin::operation).toList();
  }

  /** The edition's operations that es-abstract has under the name that its text gives them. */
  static List<Operation> inBoth(Edition edition, Path scratch) throws Exception {
    String listing = "Object.keys(" + edition.id().toUpperCase(Locale.ROOT) + ").join()";
    Set<String> names = Set.of(Node.answers(List.of(listing), scratch).get(0).split(","));
    return Arrays.stream(Operation.values())
        .filter(
            operation -> edition.supports(operation) && names.contains(nameIn(edition, operation)))
        .toList();
  }

  private static String nameIn(Edition edition, Operation operation) {
    return edition.provider().clauses().stream()
        .filter(clause -> clause.defines(operation))
        .map(Clause::operation)
        .min(Comparator.comparing(name -> !name.equals(operation.description())))
        .orElseThrow(() -> new AssertionError(edition + " has no clause for " + operation));
  }

  /** The arguments, made from random operands so that they are what the operation asserts. */
  private static String form(Twin twin) {
    return switch (twin.operation) {
      case LESS_THAN -> "%s, %s, true";
      case ORDINARY_TO_PRIMITIVE -> "Object(%s), 'string'";
      case STRING_TO_BIGINT, CANONICAL_NUMERIC_INDEX_STRING -> "String(%s)";
      case SAME_VALUE_NON_NUMBER -> "typeof (%s), typeof (%s)";
      default -> twin.arity == 1 ? "%s" : "%s, %s";
    };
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
    return new Twin(operation, 1, (ops, self, in) -> ours.apply(ops, in.at(0)));
  }

  private static JsValue lessThan(LessThan outcome) {
    return outcome == LessThan.UNDEFINED ? JsValue.UNDEFINED : JsValue.of(outcome == LessThan.TRUE);
  }
}
