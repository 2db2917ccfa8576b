package dev.esops.script.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.ErrorType;
import dev.esops.Outcome;
import dev.esops.script.Script;
import dev.esops.script.SyntaxException;
import dev.esops.spi.Feature;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxMessagesTest {
  private static SyntaxException failure(String edition, String source) {
    return assertThrows(SyntaxException.class, () -> Script.compile(Edition.of(edition), source));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      es1    | 1 === 1          | === is not in es1; ES3 added it
      es1    | a instanceof b   | instanceof is not in es1; ES3 added it
      es1    | [] == 0          | An array literal is not in es1; ES3 added it
      es3    | a.class          | The reserved word class as a property name is not in es3; ES5 added it
      es5    | let a = 1        | let is not in es5; ES2015 added it
      es5    | class A {}       | The syntax of classes is not in es5; ES2015 added it
      es5    | 2 ** 2           | ** is not in es5; ES2016 added it
      es2019 | 1n               | A BigInt literal is not in es2019; ES2020 added it
      es2019 | a ??= 1          | ??= is not in es2019; ES2021 added it
      es2019 | #!/bin/js        | A #! line is not in es2019; ES2023 added it
      es2025 | ‘a’ == 1         | ‘ (U+2018 LEFT SINGLE QUOTATION MARK) is not JavaScript; write ' instead
      es2025 | −0               | − (U+2212 MINUS SIGN) is not JavaScript; write - instead
      es2025 | 1 ＋ 1           | ＋ (U+FF0B FULLWIDTH PLUS SIGN) is not JavaScript; write + instead
      es2025 | 'a’ == 1         | This string is not closed; ’ (U+2019 RIGHT SINGLE QUOTATION MARK) does not close it, so write ' instead
      es2025 | 1 +\u200B 1      | U+200B ZERO WIDTH SPACE is invisible and not allowed here; delete it
      es1    | 1 +\u00A01       | U+00A0 NO-BREAK SPACE is not JavaScript; write a plain space instead
      es2025 | (1 +             | Expected an expression but found the end of the text
      es3    | var int          | int is a reserved word in es3
      """)
  void namesTheCause(String edition, String source, String message) {
    assertEquals(message, failure(edition, source).getMessage());
  }

  @Test
  void givesThePlaceAndWhatIsMissing() {
    String source = "1;\r\n2;\n  3 === 3";
    SyntaxException error = failure("es1", source);
    assertEquals(
        List.of(source, 11, 3, 5),
        List.of(error.source(), error.offset(), error.line(), error.column()));
    assertEquals(Optional.of(BinaryOp.STRICT_EQUAL), error.missing());
    assertEquals(Optional.of(ErrorType.SYNTAX), error.type());
    assertEquals(Optional.of(Feature.ARROW_FUNCTIONS), failure("es5", "a => a").missing());
    assertEquals(Optional.empty(), failure("es5", "a +").missing());
  }

  @Test
  void countsOffsetsInTheOriginalWhereFormatCharactersAreRemoved() {
    assertEquals(6, failure("es3", "1\u200E\u200E + )").offset());
  }

  @Test
  void someEarlyErrorsAreReferenceErrors() {
    assertEquals(Optional.of(ErrorType.REFERENCE), failure("es5", "1 = 2").type());
  }

  @Test
  void suggestsVoidWhereUndefinedHasNoName() {
    Script script = Script.compile(Edition.of("es1"), "undefined == null");
    for (Outcome<?> outcome :
        List.of(Outcome.of(script::evaluate), script.explain(Map.of()).outcome())) {
      assertTrue(outcome.toString().contains("void 0"), outcome.toString());
    }
  }
}
