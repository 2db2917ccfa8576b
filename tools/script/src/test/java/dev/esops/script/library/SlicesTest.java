package dev.esops.script.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.Limit;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A long slice is read where it lies: neither copied, nor read beyond its ends. */
class SlicesTest {
  private static final List<String> PIECES =
      List.of("a", "b", "ab", " ", "\n", "1", "e", "-", ".", "\ud83d", "\ude00", "\ud83d\ude00");

  private static final String READINGS =
      """
      var patterns = [
        /^./u, /.$/u, /^\\w+/, /\\W*$/u, /\\b/g, /\\B/g, /(?<=.)./u, /(?<=^.)./su, /(?<!a)./, /.(?=$)/su,
        /^a|^b/, /^a|b/, /(?:^a)*b/, /(?:^.){2}/, /^./gm, /.$/gm, /(.)\\1/dg, /(x)?ab/g, /x/, /abx/, /(?:)/gu,
        /[^x]+/uy, /(?<=([^x]+))$/u];
      var texts = ['', 'a', 'x', 'ab', 'bx', 'xa', '\\ude00', 'ab ab ab ab'];
      var read = s => JSON.stringify([
        patterns.map(p => [
          (p.lastIndex = 1, p.exec(s))?.indices, p.lastIndex, p.test(s), s.search(p), s.match(p), s.split(p),
          s.replace(p, ''), s.replace(p, "$'|$`").length]),
        texts.map(t => [
          s.indexOf(t), s.indexOf(t, s.length - 9), s.lastIndexOf(t), s.lastIndexOf(t, 3), s.startsWith(t),
          s.endsWith(t), s.split(t), s.replace(t, "$'|$`"), s.replaceAll(t, '')]),
        s.trim(), s.trimStart(), s.trimEnd(), [...s], s[0], parseInt(s), parseInt(s, 36), parseFloat(s)]);
      """;

  private static String text(Random random, int pieces) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < pieces; i++) {
      text.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }

  @Test
  void readsAsACopyDoes() {
    Script script = Script.compile(Edition.newest(), READINGS + "read(whole.slice(from, to))");
    Random random = new Random(3);
    for (int i = 0; i < 50; i++) {
      String before = "xab".repeat(random.nextInt(2)) + text(random, random.nextInt(3));
      String part = text(random, 130 + random.nextInt(20));
      String after = text(random, random.nextInt(3)) + "xab".repeat(random.nextInt(3) * 40);
      int from = before.length();
      assertEquals(
          script.evaluate(Map.of("whole", part, "from", 0, "to", part.length())),
          script.evaluate(
              Map.of("whole", before + part + after, "from", from, "to", from + part.length())),
          before + "|" + part + "|" + after);
    }
  }

  /** The numeral crosses the point up to which a long text is read at first. */
  @ParameterizedTest
  @CsvSource({"-Infinity, -Infinity, NaN", "1.5e+10, 1.5e10, 1", "+0x1f, 0, 31", "-12, -12, -12"})
  void findsANumeralAfterAnyRunOfSpaces(String numeral, double asFloat, double asInteger) {
    Script script = Script.compile(Edition.newest(), "[parseFloat(s), parseInt(s)]");
    for (int spaces = 0; spaces < 150; spaces++) {
      String text = " ".repeat(spaces) + numeral + ";".repeat(200);
      assertEquals(List.of(asFloat, asInteger), script.evaluate(Map.of("s", text)));
    }
  }

  /** Copying or scanning the rest at each step would take several times the work allowed. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "/^\\d+/.exec(s)[0]",
        "/^x/.test(s)",
        "/^x|^y/.test(s)",
        "/(^x)|(^y){2,3}/.test(s)",
        "/x/y.test(s)",
        "s.match(/,/)",
        "s.search(/,/)",
        "s.matchAll(/,/g).next()",
        "s.split(/,/, 1)",
        "s.split(',', 1)",
        "s.replace(/^\\d+/, '')",
        "s.replace('1', '')",
        "s.indexOf(';')",
        "s.includes(';')",
        "s.lastIndexOf('x', 0)",
        "s.startsWith('1') && s.endsWith(';')",
        "s[0] + s.charAt(1) + s.at(-1) + s.charCodeAt(0) + s.codePointAt(0)",
        "s.substring(0, 3) + s.substr(1, 3)",
        "s.trim() + s.trimStart() + s.trimEnd()",
        "var [first] = s",
        "parseInt(s) + parseFloat(s)",
        "s === '' || s == '' || String(s) || `${s}`"
      })
  void takesTimeByWhatIsRead(String reading) {
    Edition limited = Edition.newest().with(Settings.DEFAULT.withLimit(Limit.WORK, 1_000_000));
    String source =
        "for (var s = text, n = 0; n < 3000; n++) { s = s.slice(200);" + reading + "} n";
    String text = ("12," + "a".repeat(196) + ";").repeat(4000);
    assertEquals(3000.0, Script.compile(limited, source).evaluate(Map.of("text", text)));
  }
}
