package dev.esops.all.es2016;

/**
 * The steps in which ES2015 checks that nothing was thrown. ES2016 folded most of them into the
 * step before, as a question mark. The labels here are ES2016's.
 */
final class FormerChecks {
  private FormerChecks() {}

  /** In the notation of {@link dev.esops.trace.Renumbering}. */
  static String changes() {
    return String.join(
        "",
        """
        clause ToLength; IsCallable
          before 1  ~ evaluating the argument did not throw
        clause Abstract Equality Comparison; Abstract Relational Comparison
          before 1  ~ evaluating the first did not throw
          before 1  ~ evaluating the second did not throw
        """,
        after("6.b", "PutValue"),
        after("4 5.a", "ToPrimitive of an object"),
        after("5.a 5.b.i", "OrdinaryToPrimitive"),
        after("1", "ToInteger; ToLength; ToPropertyKey; ToUint8Clamp"),
        after("1", "ToInt32; ToUint32; ToInt16; ToUint16; ToInt8; ToUint8"),
        after("1.a 1.b 2.a 2.b 4.a 4.b", "Abstract Relational Comparison"),
        after("2", " InstanceofOperator"),
        after("4 6.a", "OrdinaryHasInstance"),
        after("4", "template literal (2); destructuring assignment; EvaluateNew"),
        after("2 4 5 6", "property access (1)"),
        after("2 3", "property access (2)"),
        after("2 3.a.i", "call (1)"),
        after("1", "EvaluateCall; EvaluateDirectCall"),
        after("3", "super property (2)"),
        after("3 6", "super call"),
        after("2 4", "postfix ++; postfix --; prefix ++; prefix --"),
        after("5.b 5.c", "unary delete"),
        after("3", "unary typeof"),
        after("2", "unary void; unary -; unary ~; unary !"),
        after("2 5 6", "operator *; operator /; operator %"),
        after("2 4 5 6 7.a 7.b 8 9", "operator +"),
        after("2 4 5 6", "operator -; operator <<; operator >>; operator >>>"),
        after("2", "operator <; operator >; operator <=; operator >="),
        after("2 4", "operator instanceof; operator in"),
        after("2 4", "operator ==; operator !=; operator ===; operator !=="),
        after("2 4 5 6", "operator &; operator ^; operator |"),
        after("3", "operator &&; operator ||"),
        after("2", "operator ?:"),
        after("1.e.i 1.f", "assignment"),
        after("2 4 7", "compound assignment"),
        after("5.a", "class (2)"));
  }

  private static String after(String steps, String clauses) {
    StringBuilder lines = new StringBuilder("clause ").append(clauses).append('\n');
    for (String step : steps.split(" ", -1)) {
      lines.append("  after ").append(step).append("  ~ that did not throw\n");
    }
    return lines.toString();
  }
}
