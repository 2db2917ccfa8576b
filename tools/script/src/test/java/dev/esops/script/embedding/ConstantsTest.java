package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Folding;
import dev.esops.JsValue;
import dev.esops.script.Script;
import dev.esops.script.SyntaxException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConstantsTest {
  private static final Folding MODERN = Folding.targeting("es2020..");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      60 * 60 /* an hour */|3600
      'a' + (1, 2) + null|"a2null"
      typeof -1n ? `${1 / 0}` : 0|"Infinity"
      void 0 ?? -0|(-0)
      'a'.length // one|1
      1 ? 2 : x|2
      {a: ![], b: typeof {}}.a|false
      """)
  void operatorsOnLiteralsFold(String source, String folded) {
    assertEquals(Optional.of(folded), MODERN.fold(Script.constant(source)).map(MODERN::toSource));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "undefined",
        "1 + NaN",
        "x + 1 + 2",
        "[] + 1",
        "/1/ + 1",
        "'a'.charAt(0)",
        "10 ** -5",
        "2 ** 3",
        "`${x}`",
        "-x",
        "(x)",
        "x ? 1 : 2",
        "1 ? x : 2",
        "Math.abs(1)",
        "this",
        "x = 1",
        "1; 2",
        "1\n2",
        "",
        "1n + 1",
        "() => 1"
      })
  void whatAProgramCouldChangeOrThatFailsDoesNot(String source) {
    assertEquals(Optional.empty(), MODERN.fold(Script.constant(source)));
  }

  @Test
  void everyTargetMustAcceptItAndAgree() {
    for (String source : List.of("+'0b11'", "2 ** 0")) {
      assertTrue(MODERN.fold(Script.constant(source)).isPresent());
      assertEquals(Optional.empty(), Folding.targeting("es5..").fold(Script.constant(source)));
    }
  }

  @ParameterizedTest
  @CsvSource({"1 +,3", "1) + (2,1", "1 2,2", "2 ** 0 +,8"})
  void textThatNoTargetAcceptsIsASyntaxError(String source, int offset) {
    Folding folding = Folding.targeting("es5..");
    SyntaxException error =
        assertThrows(SyntaxException.class, () -> folding.fold(Script.constant(source)));
    assertEquals(source, error.source());
    assertEquals(offset, error.offset());
  }

  @Test
  void aLongChainFoldsAndAnObjectNever() {
    assertEquals(
        Optional.of(JsValue.of(20_001)),
        Folding.targeting("es5").fold(Script.constant("1" + "+1".repeat(20_000))));
    assertEquals(Optional.empty(), Folding.targeting("es5").fold(ops -> ops.realm().newObject()));
  }
}
