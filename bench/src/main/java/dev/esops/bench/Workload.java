package dev.esops.bench;

/** The operations that are measured. Each has a method in {@link Operators}. */
enum Workload {
  LOOSE_MIXED("== mixed primitives", "looselyEqual"),
  LOOSE_OBJECT("== object with primitive", "looselyEqual"),
  STRICT_MIXED("=== mixed", "strictlyEqual"),
  LESS_MIXED("< mixed", "lessThan"),
  ADD_MIXED("+ mixed", "add"),
  TO_INT32("ToInt32", "toInt32"),
  READ_INTEGER("ToNumber, integer", "toNumber"),
  READ_DECIMAL("ToNumber, decimal", "toNumber"),
  READ_17_DIGITS("ToNumber, 17 digits", "toNumber"),
  READ_TEXT("ToNumber, text", "toNumber"),
  PRINT_INTEGER("ToString, integer", "toText"),
  PRINT_DECIMAL("ToString, decimal", "toText"),
  PRINT_RANDOM("ToString, random double", "toText"),
  PARSE_AND_EVALUATE("parse and evaluate", "parseAndEvaluate"),
  EVALUATE_COMPILED("evaluate a compiled rule", "evaluateCompiled"),
  FRESH_REALM("fresh realm", "freshRealm");

  final String title;
  final String method;

  Workload(String title, String method) {
    this.title = title;
    this.method = method;
  }

  /** Engines take much longer than small operations to reach their speed. */
  int millis() {
    return switch (this) {
      case PARSE_AND_EVALUATE -> 4200;
      case EVALUATE_COMPILED -> 1800;
      case FRESH_REALM -> 1200;
      default -> 560;
    };
  }
}
