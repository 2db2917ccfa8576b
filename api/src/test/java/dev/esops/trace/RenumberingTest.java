package dev.esops.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenumberingTest {
  private static final Clause HALVE =
      Clause.of(
              "7.2",
              "Halve",
              "x, unused",
              """
          1    n = double {x}
          2    if {n} is negative
          2.a  the answer is 0
          3    take a quarter of {n}, giving {result}
          """)
          .linkedTo("https://example.org/1/#sec-halve");
  private static final Clause DOUBLE = Clause.of("7.10.1", "Double", "x", "1  add {x} to itself");
  private static final List<Clause> BASE = List.of(HALVE, DOUBLE);

  /** Lines are separated by a slash. A step is its label, ! if its test failed, and its calls. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                                           |  2 | 1[1] 2! 3
      clause Halve/ 2 -> 5                         | -1 | 1[1] 5 5.a
      clause Halve/ 2 -> 5                         |  2 | 1[1] 5! 6
      clause Halve/ before 1 ~ a/ after 1 ~ b      |  2 | 1 2[1] 3 4! 5
      clause Halve/ after 1 if never: stop         |  2 | 1[1] 2! 3! 4
      clause Halve/ after 2 ~ b                    | -1 | 1[1] 2 2.a
      clause Halve/ after 3 ~ b                    |  2 | 1[1] 2! 3 4
      clause Halve/ under 2 ~ b                    | -1 | 1[1] 2 2.a 2.b
      clause Halve/ under 2 ~ b                    |  2 | 1[1] 2! 3
      clause Halve/ drop 2                         |  2 | 1[1] 2
      clause Halve/ 2..2.a -> 2 if negative: 0     | -1 | 1[1] 2
      clause Halve/ 1 -> prose halve it            |  2 | prose[1]
      clause Halve/ invert 2                       |  2 | 1[1] 2 3
      clause Halve/ split 2 ~ b                    |  2 | 1[1] 2 3! 4
      clause Halve/ before 3 ~ b/ 3 -> 3.a         |  2 | 1[1] 2! 3 3.a
      clause Halve/ otherwise 3 result=1 b         |  2 | 1[1] 2! 3
      clause Halve/ otherwise 3 result=1 b         |  4 | 1[1] 2! 3! 4
      clause Halve/ otherwise 3 result=1* b        | 24 | 1[1] 2! 3
      clause Halve/ otherwise 3 result={n} b       |  0 | 1[1] 2! 3
      clause Halve/ otherwise 3 result={n} b       |  2 | 1[1] 2! 3! 4
      drop Double                                  |  2 | 1 2! 3
      """)
  void stepsAreShownAsTheChangesSay(String changes, int x, String steps) {
    assertEquals(steps, stepsOf(halve(of(changes), x)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      7 -> 8                           | 8.2 8.10.1
      7.2 -> 7.3                       | 7.3 7.10.1
      7.2.. -> 7.3                     | 7.3 7.11.1
      7.10 -> 6.1/7 -> 8               | 8.2 6.1.1
      7.3.. -> 7.1/7.1.. -> 7.2        | 7.3 7.8.1
      clause Double/ at B.1/7 -> 8     | 8.2 B.1
      """)
  void theMoreExactMoveCounts(String changes, String numbers) {
    assertEquals(
        numbers, String.join(" ", of(changes).clauses().stream().map(Clause::number).toList()));
  }

  @Test
  void aClauseGetsItsOwnNameLinkParametersAndWords() {
    String changes =
        """
        text https://example.org/2/
        #sec-halve -> #half
        clause Halve
          named Half
          takes x
          1  ~ begin
          3  quarter {n}
        """;
    Call call = halve(Renumbering.NONE.then(BASE, changes, List.of()), 2);
    assertEquals("Half(2)", call.toString());
    assertEquals("https://example.org/2/#half", call.clause().link().orElseThrow().toString());
    assertEquals("Quarter 4", call.steps().get(2).text());
  }

  @Test
  void changesFollowOneAnother() {
    Renumbering first = of("7 -> 8/clause Halve/ before 1 ~ a");
    Renumbering second =
        first.then(first.clauses(), "8 -> 9\nclause Halve\n after 2 ~ b", List.of());
    Call call = halve(second, 2);
    assertEquals("9.2", call.clause().number());
    assertEquals("1 2[1] 3 4! 5", stepsOf(call));
  }

  @Test
  void anOwnClauseTakesThePlaceOfItsNamesake() {
    Clause own = Clause.of("1", "Halve", "", "1  halve");
    Clause extra = Clause.of("2", "Triple", "", "1  triple");
    assertEquals(
        "[Halve (1), Double (7.10.1), Triple (2)]",
        Renumbering.NONE.then(BASE, "", List.of(extra, own)).clauses().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      clause Third                | No clause is named Third, in the line: clause Third
      drop Halve (2)              | No clause is named Halve (2), in the line: drop Halve (2)
      8 -> 9                      | No clause is at 8, in the line: 8 -> 9
      '#gone -> #here'            | No clause is at #gone, in the line: #gone -> #here
      move 7 8                    | Expected text, drop, clause or a move, in the line: move 7 8
      ' drop 1'                   | An indented line must follow one that names a clause, in the line: drop 1
      clause Halve/ 4 -> 5        | Halve (7.2) has no step 4, in the line: 4 -> 5
      clause Halve/ 3 ->          | Expected a label after the arrow, in the line: 3 ->
      clause Halve/ 3..1 -> 1     | Step 1 comes before step 3, in the line: 3..1 -> 1
      clause Halve/ after 1       | A step that is added needs words, in the line: after 1
      clause Halve/ otherwise 3 so b | Expected a condition, such as result=true, in the line: otherwise 3 so b
      clause Halve/ before 3 a/ 3 -> 3 | Halve (7.2) would have two steps 2
      """)
  void aMistakeIsNamed(String changes, String message) {
    assertEquals(
        message, assertThrows(IllegalArgumentException.class, () -> of(changes)).getMessage());
  }

  private static Renumbering of(String changes) {
    return Renumbering.NONE.then(BASE, changes.replace('/', '\n'), List.of());
  }

  private static Call halve(Renumbering renumbering, int x) {
    TraceBuilder tracer = new TraceBuilder(100, renumbering);
    Steps s = tracer.enter(HALVE);
    s.argument(x);
    s.argument("unused");
    int n = s.step("1").gives(tracer.enter(DOUBLE).step("1").returns(x + x));
    if (s.step("2").holds(n < 0)) {
      s.step("2.a").returns(0);
    } else {
      s.step("3").returns(n / 4);
    }
    return tracer.finish().calls().get(0);
  }

  private static String stepsOf(Call call) {
    return String.join(
        " ",
        call.steps().stream()
            .map(
                step ->
                    step.label()
                        + (step.isFailedTest() ? "!" : "")
                        + (step.calls().isEmpty() ? "" : "[" + stepsOf(step.calls().get(0)) + "]"))
            .toList());
  }
}
