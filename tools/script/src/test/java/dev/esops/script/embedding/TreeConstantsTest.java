package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeout;

import dev.esops.Edition;
import dev.esops.Folding;
import dev.esops.JsValue;
import dev.esops.script.Constants;
import dev.esops.syntax.ParseOptions;
import dev.esops.syntax.SourceType;
import dev.esops.syntax.SyntaxTree;
import dev.esops.syntax.tree.Expression;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreeConstantsTest {
  private static final Folding MODERN = Folding.targeting("es2022..");

  static String folded(SyntaxTree tree, boolean assuming, Folding folding) {
    Constants constants = assuming ? Constants.assumingUnchangedBuiltIns(tree) : Constants.of(tree);
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (Constants.Folded part : constants.fold(folding)) {
      out.append(tree.source(), done, part.node().start()).append(part.replacement());
      done = part.node().end();
    }
    return out.append(tree.source().substring(done)).toString();
  }

  /** Trees with and without nodes for parentheses must fold alike. */
  private static String folded(String source, boolean assuming, Folding folding) {
    ParseOptions options = ParseOptions.of(SourceType.DETECT);
    String result = folded(SyntaxTree.parse(Edition.newest(), source, options), assuming, folding);
    SyntaxTree other = SyntaxTree.parse(Edition.newest(), source, options.withParentheses(true));
    assertEquals(result, folded(other, assuming, folding));
    return result;
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " → ",
      quoteCharacter = '§',
      textBlock =
          """
          'a'.length → 1
          ![] → false
          typeof {} → "object"
          false && x → false
          1 ? 2 : x → 2
          [1, , 3].length + 'abc'[1] → "3b"
          ({a: {'b': 2}}).a['b'] → 2
          [] == [] || [] == null → false
          'a' in {a: 1} → true
          `a${1 + 1}` → "a2"
          'ab'?.length → 2
          0.1 + 0.2 → 0.30000000000000004
          0.5 + '' → "0.5"
          7 ** 0 + 0 ** 7 → 1
          (-8) ** 0.5 → (0/0)
          2n ** 64n → 18446744073709551616n
          x + (1 + 2) → x + (3)
          true && g(1 + 2) → true && g(3)
          """)
  void foldsWhatNoProgramCanAlter(String source, String expected) {
    assertEquals("f(" + expected + ")", folded("f(" + source + ")", false, MODERN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " → ",
      quoteCharacter = '§',
      textBlock =
          """
          [] + [] → ""
          +[] → 0
          `${{}}` → "[object Object]"
          'abc'.charAt(1) → "b"
          'abc'[5] → (void 0)
          [, 1][0] → (void 0)
          undefined → (void 0)
          typeof NaN → "number"
          Math.max(1, 2) → 2
          Math.PI → 3.141592653589793
          Number('1') → 1
          parseInt('ff', 16) → 255
          1.005.toFixed(2) → "1.00"
          10n.toString() → "10"
          'a,b'.split(',').join('-').toUpperCase() → "A-B"
          """)
  void foldsMoreIfBuiltInsAreUnchanged(String source, String expected) {
    String program = "f(" + source + ")";
    assertEquals("f(" + expected + ")", folded(program, true, MODERN));
    assertEquals(program, folded(program, false, MODERN));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x + 1 + 2; typeof x; typeof Symbol; true && x",
        "Date.now(); Date.UTC(2000, 1); Date.parse('2000'); +new Date(2000, 1); Math.random()",
        "'a'.localeCompare('b'); 1..toLocaleString(); 'I'.toLocaleLowerCase()",
        "10 ** 308; 2 ** 3; '2' ** [3]; Math.pow(10, 308); Math.sin(1); Math.sqrt(2)",
        "0.5.toString(3); parseInt('zz', 36); parseInt('010'); 'a'.replace('a', '$1')",
        "+'9007199254740993.00000000001'; 9007199254740993.00000000001 + 0",
        "+['9007199254740993.00000000001']; parseFloat(90071992547409930000000001n)",
        "5e-324 + ''; [[5e-324]] + ''; `${5e-324}`; String(5e-324); ({5e-324: 1})['5e-324']",
        "'é'.toUpperCase(); '\\u180e'.trim(); +'\\u180e'; 'é'.normalize()",
        "[2, 1].sort().join(); Object.keys({a: 1}).join(); [1].pop(); 'a'.charAt(0, 1)",
        "Number + ''; (function () {}) + ''; 'a'.charAt + ''; 'a'.other; 'other' in {}",
        "({__proto__: null}).__proto__; [...'a'].length; ({get a() {}}).a; null?.a.b",
        "1n + 1; null.a; 'a'.repeat(1e9); 2n ** 1000000000n",
        "function f(undefined, Math) { return [undefined, Math.PI] }",
        "NaN; var NaN",
        "Number('1'); function f() { Number = g }",
        "with (o) Number('1')",
        "function f() { eval(s); return () => NaN }",
        "'use strict'; { function Number() {} } Number('1')",
        "('use strict'); 'a'.length(); new 'a'.length; 'a'.length`x`; f`x`; ({NaN})",
        "delete 'a'.length; delete ('a'.length); delete 'a'?.length; delete NaN",
        "'a'.length = 1; ('a'.length)++; for ('a'.length in o); for ('a'.length of o);",
        "['a'.length, 'a'.length = 1, ...'a'.length] = o; ({a: 'a'.length} = o)",
        "false && await x",
        "false && import.meta",
        "function* g() { false && (yield) }"
      })
  void leavesAlone(String source) {
    assertEquals(source, folded(source, true, MODERN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " → ",
      quoteCharacter = '§',
      textBlock =
          """
          'use ' + 'strict'; x → ("use strict"); x
          `use strict` → ("use strict")
          'a'.length.x → (1).x
          x = typeof'a'.length.x → x = typeof(1).x
          throw![]in x → throw false in x
          a¶~0 → a¶;(-1)
          0 && x++¶(f)() → 0;¶(f)()
          (0, o.f)(1 + 1) → (0, o.f)(2)
          f`${1 + 1}` → f`${2}`
          o[1 + 1] = 0 → o[2] = 0
          'a'.repeat(1e9) + (1 + 1) → 'a'.repeat(1e9) + (2)
          """)
  void aReplacementFitsItsPlace(String source, String expected) {
    assertEquals(expected.replace('¶', '\n'), folded(source.replace('¶', '\n'), true, MODERN));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "+'0b11'",
        "0b11 + 1",
        "`a`",
        "1 ?? 2",
        "'a\u200d'.length",
        "'a'.at(0)",
        "function f() { 'use strict'; eval(s); return NaN }"
      })
  void everyTargetMustReadItAlike(String source) {
    assertFalse(source.equals(folded(source, true, MODERN)));
    assertEquals(source, folded(source, true, Folding.targeting("es3..")));
  }

  @Test
  void aPartHasAnOutcomeUnderEachEdition() {
    Edition es5 = Edition.of("es5");
    SyntaxTree tree = SyntaxTree.parse(es5, "f([Number('0b11')], Math.sin(1 + 1), +'1' && x, 1)");
    Constants constants = Constants.assumingUnchangedBuiltIns(tree);
    List<Expression> parts = constants.parts();
    assertEquals(
        List.of("Number('0b11')", "1 + 1", "+'1'"), parts.stream().map(tree::textOf).toList());
    assertEquals("NaN", constants.outcome(parts.get(0), es5).toString());
    assertEquals("3", constants.outcome(parts.get(0), Edition.newest()).toString());
    assertEquals(Optional.of(JsValue.of(3)), constants.valueOf(parts.get(0), MODERN));
    assertEquals(Optional.empty(), constants.valueOf(parts.get(0), Folding.targeting("es5..")));
    assertFalse(Constants.of(tree).outcome(parts.get(0), es5).isAnswer());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " → ",
      quoteCharacter = '§',
      textBlock =
          """
          1 → +1 → 1
          'a' → +'a' → 1
          0 → ||0 → 1
          'a' → .slice(0) → 1
          x → +1 → 0
          null.a → +1 → 0
          +'0b11' → +'a' → 0
          """)
  void aLongChainTakesLinearTime(String first, String link, int parts) {
    SyntaxTree tree = SyntaxTree.parse(Edition.newest(), first + link.repeat(100_000));
    Constants constants = Constants.assumingUnchangedBuiltIns(tree);
    Folding folding = Folding.targeting("es5", "es2025");
    List<Constants.Folded> found =
        assertTimeout(Duration.ofSeconds(20), () -> constants.fold(folding));
    assertEquals(parts, found.size());
    found.forEach(part -> assertEquals(tree.source().length(), part.node().end()));
  }
}
