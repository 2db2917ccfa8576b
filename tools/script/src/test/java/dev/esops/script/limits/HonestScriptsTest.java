package dev.esops.script.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.script.Script;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Everyday uses of the library, at sizes that an engine takes in its stride, meet no limit. */
class HonestScriptsTest {
  private static final String PRELUDE =
      "var n = 0, range = n => Array.from({length: n}, (x, i) => i);";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      200000  | var q = range(2e5); while (q.length) { q.shift(); n++ } n
      200000  | var q = []; while (n < 1e5) { q.unshift(n); q.push(n++) } q.length
      1000    | var q = range(1000); while (n++ < 1e6) q.push(q.shift()); q.length
      6000    | range(6000).reduce((a, b) => a.concat([b]), []).length
      10000   | range(1e4).filter((x, i, a) => a.indexOf(x) === i).length
      5000    | var u = []; for (var x of range(5000)) if (!u.includes('k' + x)) u.push('k' + x); u.length
      6000    | for (var a = range(6000); a.length; a = a.slice(1)) n++; n
      20000   | for (var a = range(2e4); a.length; a.splice(a.length >> 1, 1)) n++; n
      200000  | for (var s = 'ab'.repeat(1e5); s; s = s.slice(1)) n++; n
      100000  | for (var s = 'ab,'.repeat(1e5); s.startsWith('ab'); s = s.slice(s.indexOf(',') + 1)) n++; n
      99999   | range(1e5).map(i => i * 7919 % 1e5).sort((a, b) => b - a)[0]
      1000000 | var o = {}; range(1000).forEach(i => o['k' + i] = i); while (n < 1e6) n += Object.keys(o).length; n
      1000000 | while (n < 1e6) n += 'one two three four'.split(' ').length; n
      50000   | var o = {a: [1, 2], b: 'text'}; while (n < 5e4) n += JSON.parse(JSON.stringify(o)).a[0]; n
      1e7     | Array(1e7).fill(0.5).length
      1000000 | while (n < 1e6) n += [n, n].slice(1).length; n
      """)
  void passes(double result, String source) {
    assertEquals(result, Script.compile(Edition.newest(), PRELUDE + source).evaluate());
  }
}
