package dev.esops.bench;

import dev.esops.JsValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The seeded inputs of a workload: the same for every contender, each in its own form. */
final class Inputs {
  static final int SIZE = 1024;
  static final String RULE = "age >= 18 && country == 'NL' || score * 2 > 150";

  /**
   * None looks like a date: the peers read one by catching an exception, which would flatter us.
   */
  private static final List<String> WORDS =
      List.of(
          "apple",
          "vip",
          "true",
          "null",
          "N/A",
          "12px",
          "user@example.org",
          "none",
          "Invalid",
          "on hold");

  final @Nullable Object[] left = new Object[SIZE];
  final @Nullable Object[] right = new Object[SIZE];
  final Object[] subjects = new Object[SIZE];
  final double[] numbers = new double[SIZE];

  private final SplittableRandom random = new SplittableRandom(262);

  Inputs(Workload workload, Contender contender) {
    for (int i = 0; i < SIZE; i++) {
      switch (workload) {
        case LOOSE_MIXED, STRICT_MIXED, LESS_MIXED, ADD_MIXED -> {
          left[i] = contender.primitive(primitive());
          right[i] = contender.primitive(primitive());
        }
        case LOOSE_OBJECT -> {
          left[i] = contender.object(objectSource());
          right[i] =
              contender.primitive(
                  random.nextBoolean() ? JsValue.of(small()) : JsValue.of(String.valueOf(small())));
        }
        case TO_INT32 -> numbers[i] = anyMagnitude();
        case READ_INTEGER -> subjects[i] = contender.text(String.valueOf(integer()));
        case READ_DECIMAL ->
            subjects[i] = contender.text(BigDecimal.valueOf(integer(), 2).toPlainString());
        case READ_17_DIGITS ->
            subjects[i] =
                contender.text(
                    BigDecimal.valueOf(
                            random.nextLong(10_000_000_000_000_000L, 100_000_000_000_000_000L),
                            random.nextInt(10, 18))
                        .toPlainString());
        case READ_TEXT -> subjects[i] = contender.text(word());
        case PRINT_INTEGER -> numbers[i] = integer();
        case PRINT_DECIMAL -> numbers[i] = integer() / 100.0;
        case PRINT_RANDOM ->
            numbers[i] = random.nextDouble() * Math.pow(10, random.nextInt(-30, 16));
        case PARSE_AND_EVALUATE -> subjects[i] = expression();
        case EVALUATE_COMPILED -> subjects[i] = contender.variables(variables());
        case FRESH_REALM -> {}
      }
    }
    if (workload == Workload.EVALUATE_COMPILED) {
      contender.compile(RULE);
    }
  }

  /** The contender's answer to the input at {@code i}, for checking and never for timing. */
  @Nullable Object answer(Workload workload, Contender contender, int i) {
    return switch (workload) {
      case LOOSE_MIXED, LOOSE_OBJECT -> contender.looselyEqual(left[i], right[i]);
      case STRICT_MIXED -> contender.strictlyEqual(left[i], right[i]);
      case LESS_MIXED -> contender.lessThan(left[i], right[i]);
      case ADD_MIXED -> contender.add(left[i], right[i]);
      case TO_INT32 -> contender.toInt32(numbers[i]);
      case READ_INTEGER, READ_DECIMAL, READ_17_DIGITS, READ_TEXT -> contender.toNumber(subjects[i]);
      case PRINT_INTEGER, PRINT_DECIMAL, PRINT_RANDOM -> contender.toText(numbers[i]);
      case PARSE_AND_EVALUATE -> contender.parseAndEvaluate((String) subjects[i]);
      case EVALUATE_COMPILED -> contender.evaluateCompiled(subjects[i]);
      case FRESH_REALM -> contender.freshRealm();
    };
  }

  private JsValue primitive() {
    return switch (random.nextInt(10)) {
      case 0, 1, 2 -> JsValue.of(small());
      case 3 -> JsValue.of(integer() / 100.0);
      case 4, 5 -> JsValue.of(String.valueOf(small()));
      case 6 -> JsValue.of(word());
      case 7 -> JsValue.of(random.nextBoolean());
      case 8 -> JsValue.NULL;
      default -> JsValue.UNDEFINED;
    };
  }

  /** Written so that the first edition can read it too. */
  private String objectSource() {
    return switch (random.nextInt(4)) {
      case 0 -> "new Number(" + small() + ")";
      case 1 -> "new String('" + small() + "')";
      case 2 -> "new Array('" + small() + "')";
      default -> "new Object()";
    };
  }

  private String expression() {
    return switch (random.nextInt(4)) {
      case 0 -> "'" + integer() + "' == " + integer();
      case 1 -> integer() + " + " + small() + " * '" + small() + "'";
      case 2 -> integer() + " >= " + integer() + " && '" + word() + "' != ''";
      default -> "(" + integer() + " | 0) < " + small() + " ? '" + word() + "' : !" + small();
    };
  }

  private Map<String, Object> variables() {
    int age = random.nextInt(90);
    return Map.of(
        "age",
        random.nextBoolean() ? age : String.valueOf(age),
        "country",
        random.nextBoolean() ? "NL" : "BE",
        "score",
        random.nextInt(1000) / 10.0);
  }

  private double anyMagnitude() {
    return switch (random.nextInt(4)) {
      case 0, 1 -> integer();
      case 2 -> integer() / 100.0;
      default -> Math.scalb(random.nextDouble(-1, 1), random.nextInt(30, 54));
    };
  }

  private int small() {
    return random.nextInt(20);
  }

  /** One to seven digits, and now and then negative. */
  private int integer() {
    return random.nextInt((int) Math.pow(10, random.nextInt(1, 8)))
        * (random.nextInt(8) == 0 ? -1 : 1);
  }

  private String word() {
    return new String(WORDS.get(random.nextInt(WORDS.size())).toCharArray());
  }
}
