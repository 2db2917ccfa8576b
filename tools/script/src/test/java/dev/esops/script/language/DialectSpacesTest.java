package dev.esops.script.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.esops.Edition;
import dev.esops.script.Script;
import dev.esops.script.SyntaxException;
import dev.esops.spi.Dialect;
import org.junit.jupiter.api.Test;

/** A dialect's numerals have no bearing on what is white space. */
class DialectSpacesTest {
  private static final class Euros extends Dialect {
    Euros() {
      super("euros", "es2025");
    }

    @Override
    public double parseNumber(String text) {
      return text.contains("\u00a0") ? Double.NaN : super.parseNumber(text.replace("€", ""));
    }
  }

  @Test
  void sourceTextAndPatternsKeepTheBasesSpaces() {
    Edition euros = Edition.of(new Euros());
    assertEquals(5.0, Script.compile(euros, "+'€5'").evaluate());
    assertThrows(SyntaxException.class, () -> Script.compile(euros, "€5"));
    assertEquals(true, Script.compile(euros, "1\u00a0== 1 && /\\s/.test('\u00a0')").evaluate());
  }
}
