package dev.esops.script.embedding;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.JsType;
import dev.esops.UnaryOp;
import dev.esops.spi.Feature;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Scripts that tempt a constant folder. Each ends with a log of all that it saw and did. */
final class RandomPrograms {
  private static final String PRELUDE =
      """
      var log = "", x = 0, o = new Object();
      function L(v) {
        var t = typeof v;
        log += t + ":" + (t == "object" || t == "function" ? !v : t == "number" && !v ? 1 / v : v);
        log += ";";
        return v;
      }
      function fake() { log += "fake;"; return x++; }
      o.m = o.max = o.Number = fake; o.NaN = o.undefined = 7; o.Math = o;
      """;

  private static final String[] ATOMS =
      ("0 1 2 3 10 0.1 1e21 255 010 '' 'a' 'abc' '1' '0b11' '0x10' '\\v' 'use\\x20' 'strict'"
              + " true false null undefined NaN Infinity Math.PI")
          .split(" ", -1);
  private static final String[] VARIABLES = {"x", "x++", "fake()", "o.m()", "missing", "L(1)"};
  private static final String[] NAMES = {"undefined", "NaN", "Math", "Number", "String"};
  private static final String[] CHANGES = {
    "Object.prototype.valueOf",
    "Object.prototype.toString",
    "Object.prototype[0]",
    "Object.prototype.a",
    "Array.prototype.join",
    "Array.prototype.toString",
    "Array.prototype[1]",
    "String.prototype.charAt",
    "String.prototype[3]",
    "String.prototype.toString",
    "Number.prototype.toString",
    "Math.max",
    "this.Number",
    "this.parseInt"
  };

  private final Random random;
  private final Edition edition;

  /** For the grammar of an edition. */
  RandomPrograms(Random random, Edition edition) {
    this.random = random;
    this.edition = edition;
  }

  String next(boolean changesBuiltIns) {
    StringBuilder program = new StringBuilder(PRELUDE);
    for (int i = 0; changesBuiltIns && i < 4; i++) {
      program.append(pick(CHANGES)).append(" = fake;\n");
    }
    for (int i = 0; i < 6; i++) {
      String statement = statement("f" + i);
      program.append(
          edition.supports(Feature.EXCEPTION_HANDLING)
              ? "try { " + statement + " } catch (e) { L(e.name) }\n"
              : statement + "\n");
      program.append(
          "function f" + i + "(" + pick("a", "a", pick(NAMES)) + ") { " + body() + " }\n");
    }
    return program.append("log").toString();
  }

  private String statement(String function) {
    return switch (random.nextInt(12)) {
      case 0, 1, 2, 3 -> function + "(o);";
      case 4 -> "with (o) L(" + expression(2) + ");";
      case 5 -> "x++\n" + expression(2) + "\nL(x);";
      case 6 -> "0 && x++\n(L)(" + expression(1) + ");";
      case 7 -> random.nextInt(4) == 0 ? pick(NAMES) + " = fake;" : "L(x);";
      case 8 -> "L(" + operand(1) + pick(".length", "[0]") + pick(" = 5", "++") + ");";
      default -> "L(" + expression(3) + ");";
    };
  }

  private String body() {
    String name = pick(NAMES);
    String start =
        pick(
            "",
            "'use strict';",
            "'use ' + 'strict';",
            "eval('var " + name + " = fake');",
            "'use strict'; eval('var " + name + " = fake');",
            edition.supports(Feature.BLOCK_FUNCTIONS) ? "{ function " + name + "() {} }" : "");
    String end = pick("", "", "var " + name + ";");
    return start + " L(!this); L(" + expression(3) + "); L(" + name + "); " + end;
  }

  private String expression(int depth) {
    if (depth == 0) {
      return random.nextInt(8) == 0 ? pick(VARIABLES) : pick(ATOMS);
    }
    String a = operand(depth - 1);
    String b = operand(depth - 1);
    boolean literals = edition.supports(Feature.OBJECT_LITERALS);
    return switch (random.nextInt(14)) {
      case 0 -> supported(UnaryOp.values()).symbol() + " " + a;
      case 1 -> a + " ? " + b + " : " + operand(depth - 1);
      case 2 -> a + pick(" && ", " || ") + b;
      case 3 -> a + " + " + b;
      case 4 -> literals ? pick("[]", "[" + a + "]", "[" + a + ",," + b + "]") : a;
      case 5 -> literals ? pick("({})", "({a: " + a + "})", "({valueOf: " + a + "})") : a;
      case 6 -> "(" + a + ")" + pick(".length", ".a", "[0]", "[1]", "[3]", "[" + b + "]");
      case 7 -> pick("Number", "String", "parseInt", "isNaN", "Math.round") + "(" + a + ")";
      case 8 -> pick("Math.max", "Math.pow", "parseInt") + "(" + a + ", " + b + ")";
      case 9 ->
          pick("'abc'", "(12.5)", "(" + a + ")")
              + pick(".charAt", ".indexOf", ".join", ".slice", ".toFixed", ".toString", ".split")
              + ("(" + b + ")");
      case 10 -> edition.supports(Feature.TEMPLATES) ? "`${" + a + "}-${" + b + "}`" : a;
      case 11 -> edition.supports(JsType.BIGINT) ? pick("2n", a + "?.length", a + " + 1n") : a;
      default -> a + " " + supported(BinaryOp.values()).symbol() + " " + b;
    };
  }

  private String operand(int most) {
    int depth = random.nextInt(most + 1);
    return depth == 0 ? expression(0) : "(" + expression(depth) + ")";
  }

  private <T extends Capability> T supported(T[] all) {
    List<T> supported = Arrays.stream(all).filter(edition::supports).toList();
    return supported.get(random.nextInt(supported.size()));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
