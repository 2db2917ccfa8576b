package dev.esops.script.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.Settings;
import dev.esops.script.Script;
import dev.esops.script.ways.Way;
import dev.esops.spi.Feature;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the grammar and the library do in each year from 2015 on. */
class YearsTest {
  private static final Settings IN_NEW_YORK =
      Settings.DEFAULT.withZone(ZoneId.of("America/New_York"));

  /** The results are model-labelled from the texts. */
  @TestFactory
  List<DynamicTest> eachResultHoldsFromItsYearUntilTheNext() throws IOException {
    List<Edition> editions =
        Edition.all().stream()
            .filter(edition -> edition.year() >= 2015)
            .flatMap(
                edition ->
                    Stream.of(Way.values()).map(way -> way.of(edition.id()).with(IN_NEW_YORK)))
            .toList();
    try (InputStream in = YearsTest.class.getResourceAsStream("years.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .map(
              line -> DynamicTest.dynamicTest(line, () -> check(editions, line.split(" \\| ", -1))))
          .toList();
    }
  }

  private static void check(List<Edition> editions, String[] cells) {
    NavigableMap<Integer, String> results = new TreeMap<>(Map.of(2015, cells[1]));
    for (int i = 2; i < cells.length; i++) {
      results.put(Integer.valueOf(cells[i].substring(0, 4)), cells[i].substring(5));
    }
    for (Edition edition : editions) {
      assertEquals(
          results.floorEntry(edition.year()).getValue(),
          ScriptTable.outcome(edition, cells[0]),
          edition.id());
    }
  }

  @Test
  void aFeatureNamesTheFirstEditionThatHasIt() {
    for (Feature feature : Feature.values()) {
      Edition first =
          Edition.all().stream()
              .filter(edition -> edition.supports(feature))
              .min(Comparator.comparingInt(Edition::year))
              .orElseThrow();
      feature
          .introducedBy()
          .ifPresent(
              named -> assertEquals(first.id().toUpperCase(Locale.ROOT), named, feature.name()));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    es2019 | BigInt(1)                        | BigInt is not defined in es2019; ES2020 added it
    es3    | JSON.parse('1')                  | JSON is not defined in es3; ES5 added it
    es1    | new Array().push(1)              | new Array().push is not a function in es1; ES3 added it
    es5    | 'a'.repeat(2)                    | 'a'.repeat is not a function in es5; ES2015 added it
    es2015 | [].includes(1)                   | [].includes is not a function in es2015; ES2016 added it
    es2016 | Object.values({})                | Object.values is not a function in es2016; ES2017 added it
    es2021 | new Int8Array().at(0)            | new Int8Array().at is not a function in es2021; ES2022 added it
    es2021 | []?.at(0)                        | []?.at is not a function in es2021; ES2022 added it
    es2021 | for (i = 0; ; ) a = i++ < 3000 ? {at() {}} : [], a.at() | a.at is not a function in es2021; ES2022 added it
    es2021 | ({}).at(0)                       | ({}).at is not a function; it is undefined
    es2022 | delete [].__proto__.at; [].at(0) | [].at is not a function; it is undefined
    es2022 | delete BigInt; BigInt            | BigInt is not defined
    es2016 | for (var k = 0 in {});           | An initializer in the head of for-in is not in es2016; ES2017 added it
    es2016 | { function f() {} function f() {} } | A second function named f in a block is not in es2016; ES2017 added it
    es2017 | async function* f() {}           | The syntax of async generators is not in es2017; ES2018 added it
    es2019 | import('a')                      | The syntax of import expressions is not in es2019; ES2020 added it
    es2023 | -->                              | --> on a script's first line is not in es2023; ES2024 added it
    es2025 | f() = 1                          | f() is not a variable or property, so it cannot be assigned; ES2026 lets it fail only when it runs
    es2017 | /(?<n>a)/                        | invalid group in es2017; ES2018 added named groups
    es2021 | new RegExp('a', 'd')             | unknown flag d in es2021; ES2022 added the d flag
    """)
  void aRefusalNamesTheYearThatWouldAccept(String id, String source, String message) {
    for (Way way : Way.values()) {
      Edition edition = way.of(id);
      EsopsException refusal =
          assertThrows(
              EsopsException.class,
              () -> Script.compile(edition, source).run(edition.withNewRealm()));
      assertEquals(message.replace(id, edition.id()), refusal.getMessage());
    }
  }
}
