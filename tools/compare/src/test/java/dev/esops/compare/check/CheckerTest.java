package dev.esops.compare.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.syntax.SourceType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
  private static final Checker ES5 = Checker.of(Edition.of("es5"));
  private static final Checker ES2017 = Checker.of(Edition.of("es2017"));

  private static String id(Optional<Edition> edition) {
    return edition.map(Edition::id).orElse("none");
  }

  private static List<String> found(CheckResult result) {
    return result.findings().stream()
        .map(
            each ->
                each.position()
                    + " "
                    + each.name()
                    + " "
                    + id(each.needs())
                    + (each.isCertain() ? "" : "?"))
        .toList();
  }

  @Test
  void everyFindingHasItsPlaceAndEdition() {
    CheckResult result =
        ES2017.check("let a = b?.c ?? 1n;\r\n  Object.groupBy(a.at(0), /(?<=a)./d)\n");
    assertEquals(
        List.of(
            "1:10 optional-chaining es2020",
            "1:14 coalesce es2020",
            "1:17 bigint es2020",
            "2:3 Object.groupBy es2024",
            "2:20 .at es2022?",
            "2:27 indices-flag es2022"),
        found(result));
    assertEquals("es2022", id(result.syntax()));
    assertEquals("es2024", id(result.needs()));
    assertEquals(
        new Finding.Excerpt("  Object.groupBy(a.at(0), /(?<=a)./d)", 2),
        result.findings().get(3).excerpt());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "var a = 1 # es1 # es1",
        "a.at(1) # es1 # es1",
        "JSON.parse(a) # es1 # es5",
        "Promise.any(a) # es1 # es2021",
        "Promise.try(f) # es5 # es2025",
        "Atomics.waitAsync(a) # es1 # es2024",
        "Iterator.concat(a) # es1 # es2026",
        "Atomics.wake(a) # es1 # none",
        "new RegExp('(?<=a)' + 'b', 'y') # es1 # es2018",
        "RegExp(a, 'v') # es1 # es2024",
        "new RegExp('[\\\\u{61}-\\\\u{62}]', flags) # es1 # es2015",
        "new RegExp('(') # es1 # none",
        "/(?<=a)/y # es2018 # es2018",
        "Number('0b11') # es1 # es2015",
        "var class # none # none"
      })
  void syntaxAndNeedsDoNotDependOnTheTarget(String source, String syntax, String needs) {
    for (Checker checker : List.of(ES5, ES2017)) {
      CheckResult result = checker.check(source);
      assertEquals(List.of(syntax, needs), List.of(id(result.syntax()), id(result.needs())));
    }
  }

  @Test
  void aPatternNeedsWhatAllOfItNeeds() {
    assertEquals(List.of("1:1 lookbehind es2018"), found(ES5.check("/(?<=a)/y")));
    assertEquals(List.of("1:1 lookbehind es2018"), found(ES5.check("new RegExp('(?<=a)', 'y')")));
    assertEquals(
        List.of("1:1 sticky-flag es2015"), found(Checker.of(Edition.of("es3")).check("/a+/y")));
  }

  @Test
  void anEditionsOwnRulesCount() {
    assertEquals(
        List.of("1:5 java-reserved-words es5"),
        found(Checker.of(Edition.of("es3")).check("var int")));
  }

  @Test
  void textThatOnlyOldEditionsAcceptRunsThere() {
    CheckResult result = ES5.check("x = {__proto__: a, __proto__: b}; new Map()");
    assertEquals(List.of("1:20 invalid-syntax none?", "1:39 Map es2015"), found(result));
  }

  @Test
  void laterSyntaxDoesNotHideAnError() {
    assertEquals(
        List.of("1:2 optional-chaining es2020", "1:7 invalid-syntax none"),
        found(ES2017.check("a?.b +\n")));
  }

  @Test
  void browsersAcceptedMoreThanTheText() {
    String source = "if (a) { function f() {} } /]/; new RegExp('{')";
    assertEquals(3, ES5.check(source).findings().size());
    assertEquals(List.of(), found(ES5.withBrowser(true).check(source)));
  }

  @Test
  void aConstantMayMeanSomethingElse() {
    Finding finding = ES5.check("f(1 + 1, Number('0b11'))").findings().get(0);
    assertEquals(Finding.Kind.MEANING, finding.kind());
    assertTrue(finding.isCertain());
    assertTrue(
        finding.message().startsWith("Number('0b11') is NaN in es5, but is 3 from es2015 on"));
    assertTrue(finding.clause().orElseThrow().startsWith("es5 ToNumber §9.3"));
    assertEquals(List.of(), found(ES2017.check("Number('0b11')")));
    assertEquals(
        Optional.of(
            "es2017 Number.prototype.toFixed §20.1.3.3; es2018 Number.prototype.toFixed §20.1.3.3"),
        ES2017.check("(1).toFixed(50)").findings().get(0).clause());
    assertEquals(List.of(), found(ES5.check("function f(Number) { Number('0b11') }")));
    assertEquals(
        List.of("1:5 meaning es2015?"), found(ES5.check("if (Number('0b1') !== 1) shim()")));
  }

  @Test
  void aMethodIsPossibleUnlessTheReceiverRulesItOut() {
    Checker es2015 = Checker.of(Edition.of("es2015"));
    assertEquals(List.of("1:3 .includes es2016?"), found(es2015.check("a.includes(b)")));
    assertEquals(List.of(), found(es2015.check("'a'.includes(b); a.map(f); this.at(0)")));
    assertEquals(List.of("1:3 .finally es2018?"), found(es2015.check("p.finally(f)")));
    assertEquals(List.of("1:13 .map es2025?"), found(es2015.check("[].values().map(f)")));
    assertEquals(List.of("1:19 .at es2022?"), found(es2015.check("new Int8Array(1). at(0)")));
  }

  @Test
  void whatIsPolyfilledCanBeAllowed() {
    String source = "Promise.all([]); Promise.any([]); a.at(0)";
    assertEquals(
        List.of("1:18 Promise.any es2021"), found(ES5.allowing("Promise", ".at").check(source)));
    CheckResult all = ES5.allowing("Promise.*", "Array.prototype.at").check(source);
    assertEquals(List.of(), found(all));
    assertEquals("es3", id(all.needs()));
    assertFalse(ES5.check("#!/bin/x\na").passes());
    assertTrue(ES5.allowing("shebang").check("#!/bin/x\na").passes());
    assertThrows(IllegalArgumentException.class, () -> ES5.allowing("Object.groupby"));
  }

  @Test
  void aBuiltInIsMissedThoughItsEditionIsNotInstalled() {
    assertFalse(Checker.of(Edition.of("es5"), Edition.select("es5")).check("new Map()").passes());
  }

  @Test
  void aLongLineIsCutAroundThePlace() {
    Finding.Excerpt excerpt =
        ES5.check("a;".repeat(5000) + "Map;" + "b;".repeat(5000)).findings().get(0).excerpt();
    assertTrue(excerpt.text().length() < 100);
    assertTrue(excerpt.text().startsWith("Map;", excerpt.index()));
  }

  @ParameterizedTest
  @CsvSource({
    "a.js, , var a, SCRIPT, true",
    "a.js, , export var a, MODULE, true",
    "a.js, , if (a) return, COMMONJS, true",
    "a.mjs, , with (a);, MODULE, false",
    "a.cjs, module, export var a, COMMONJS, false",
    "a.js, module, with (a);, MODULE, false",
    "a.js, module, await (a), MODULE, false",
    "a.js, module, var a, SCRIPT, true",
    "a.js, commonjs, export var a, MODULE, true"
  })
  void theNameThePackageAndTheTextGiveTheType(
      String name,
      @Nullable String packaged,
      String source,
      SourceType type,
      boolean passes,
      @TempDir Path folder)
      throws IOException {
    Files.writeString(
        folder.resolve("package.json"),
        "\uFEFF{\"repository\": {\"type\": \"module\"}"
            + (packaged == null ? "}" : ", \"type\": \"" + packaged + "\"}"));
    Path file = Files.createDirectory(folder.resolve("lib")).resolve(name);
    CheckResult result = ES2017.check(Files.writeString(file, source));
    assertEquals(type, result.sourceType());
    assertEquals(passes, result.passes());
  }
}
