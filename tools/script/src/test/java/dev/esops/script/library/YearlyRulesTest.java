package dev.esops.script.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.Settings;
import dev.esops.common.Library;
import dev.esops.common.LibraryRule;
import dev.esops.common.NumericGrammar;
import dev.esops.script.Script;
import dev.esops.spi.Dialect;
import dev.esops.spi.Realm;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules that only the editions between ours follow. */
class YearlyRulesTest {
  private static final class Ruled extends Dialect {
    private final Library library;

    Ruled(LibraryRule rule) {
      super("ruled", "es2025");
      library =
          Library.asOf(
              2025, NumericGrammar.ASCII, EnumSet.of(LibraryRule.REVISED_ARRAY_STEPS, rule), null);
    }

    @Override
    public Realm newRealm(Settings settings) {
      return library.newRealm(settings);
    }
  }

  private static String result(LibraryRule rule, String source) {
    Edition edition = Edition.of(new Ruled(rule));
    return edition.toString(
        Script.compile(edition, "try { " + source + " } catch (e) { e.name }")
            .run(edition.withNewRealm()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      SORT_CHECKS_COMPARATOR_LATE | [1].sort(null) | TypeError | 1
      NEXT_READ_AT_EACH_STEP      | var s = ''; for (var x of [1, 2]) { s += x; [].values().__proto__.next = () => ({done: true}) } s | 12 | 1
      GENERATOR_LIKE_ITERATORS    | var i = [].values.call({length: 2, get 0() { throw 1 }}); try { i.next() } catch (e) {} i.next().done | false | true
      """)
  void aRuleChangesTheResult(LibraryRule rule, String source, String without, String with) {
    assertEquals(
        List.of(without, with),
        List.of(result(LibraryRule.REVISED_ARRAY_STEPS, source), result(rule, source)));
  }
}
