package dev.esops.script.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.common.Library;
import dev.esops.common.LibraryChanges;
import dev.esops.common.NumericGrammar;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.Catalogue;
import dev.esops.common.realm.SharedBuiltin;
import dev.esops.common.realm.StandardRealm;
import dev.esops.script.Script;
import dev.esops.spi.Dialect;
import dev.esops.spi.Realm;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which built-ins a library has: by year, by a plugin's changes, and as an evaluator sees them. */
class LibraryChoiceTest {
  private static final LibraryChanges CHANGES =
      LibraryChanges.NONE
          .adding(
              "String.prototype",
              "twice",
              0,
              (ops, self, arguments) -> ops.toString(self).repeat(2))
          .adding("global", "first", 1, (ops, self, arguments) -> arguments.get(0))
          .adding("Math", "abs", 3, (ops, self, arguments) -> "replaced")
          .adding("Array.prototype", "toJSON", 0, (ops, self, arguments) -> "list")
          .removing("Math", "random")
          .removing("global", "eval")
          .removing("global", "Date");

  private static final class Changed extends Dialect {
    Changed(String base) {
      super("changed", base);
    }

    @Override
    public Realm newRealm(Settings settings) {
      return CHANGES.applyTo(super.newRealm(settings));
    }
  }

  private static Library asOf(int year) {
    return Library.asOf(year, NumericGrammar.ASCII, Set.of());
  }

  private static Catalogue catalogue(Library library) {
    return ((StandardRealm) library.newRealm(Settings.DEFAULT)).catalogue();
  }

  private static boolean has(Library library, String title, String name) {
    Catalogue catalogue = catalogue(library);
    Blueprint owner = catalogue.titled(title);
    return owner != null && catalogue.member(owner, JsValue.of(name)) != null;
  }

  @ParameterizedTest
  @CsvSource({
    "1999, Array.prototype, push",
    "2009, JSON, parse",
    "2015, Map.prototype, get",
    "2016, Array.prototype, includes",
    "2017, String.prototype, padStart",
    "2017, Object, values",
    "2018, Symbol, asyncIterator",
    "2019, String.prototype, trimStart",
    "2019, Symbol.prototype, description",
    "2017, Object, getOwnPropertyDescriptors",
    "2017, Object.prototype, __lookupGetter__",
    "2019, Array.prototype, flat",
    "2019, Object, fromEntries",
    "2020, global, BigInt",
    "2021, global, AggregateError",
    "2021, String.prototype, replaceAll",
    "2022, Array.prototype, at",
    "2023, Array.prototype, toSorted",
    "2023, Array.prototype, findLast",
    "2024, Map, groupBy",
    "2025, Set.prototype, union",
    "2025, Math, f16round"
  })
  void aBuiltInArrivesInItsYear(int year, String owner, String name) {
    assertEquals(
        List.of(false, true),
        List.of(has(asOf(year - 1), owner, name), has(asOf(year), owner, name)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'ab'.twice() + first(1, 2)                              | abab1
      Math.abs(-1) + Math.abs.length                          | replaced3
      [typeof Math.random, typeof eval, typeof Date].join()   | undefined,undefined,undefined
      Object.keys(String.prototype).length + JSON.stringify([]) | 0"list"
      ''.twice === String.prototype.twice && typeof ''.twice.call | function
      delete String.prototype.twice; typeof ''.twice          | undefined
      """)
  void aDialectAddsAndRemovesBuiltIns(String source, String result) {
    for (String base : List.of("es5", "es2025")) {
      Script script = Script.compile(Edition.of(new Changed(base)), source);
      assertEquals(List.of(result, result), List.of(script.evaluate(), script.evaluate()));
      assertEquals(
          "undefined function",
          Script.compile(Edition.of(base), "typeof first + ' ' + typeof Math.random").evaluate());
    }
  }

  @Test
  void anEditionChangesItsOwnLibrary() {
    Library changed = asOf(1997).with(CHANGES);
    assertEquals(
        List.of(true, false, true),
        List.of(
            has(changed, "global", "first"),
            has(changed, "Math", "random"),
            has(changed, "Math", "sin")));
  }

  @Test
  void aChangeThatCannotBeMadeIsNamed() {
    LibraryChanges noOwner = LibraryChanges.NONE.removing("JSON", "parse");
    LibraryChanges noMember = LibraryChanges.NONE.removing("Math", "sign");
    assertEquals(
        "The library has no built-in named JSON",
        assertThrows(IllegalArgumentException.class, () -> asOf(1999).with(noOwner)).getMessage());
    assertEquals(
        "Math has no member named sign to remove",
        assertThrows(IllegalArgumentException.class, () -> asOf(1999).with(noMember)).getMessage());
    assertThrows(
        IllegalArgumentException.class,
        () ->
            LibraryChanges.NONE.adding("Array.prototype", "0", 0, (ops, self, arguments) -> null));
  }

  @Test
  void sharedBuiltInsAnswerForPlainMembersOnly() {
    assertNotNull(((SharedBuiltin) shared("global", "String")).function());
    assertNull(((SharedBuiltin) shared("global", "Math")).function());
    assertSame(Objects.requireNonNull(shared("global", "parseInt")), shared("Number", "parseInt"));
    assertSame(shared("Function.prototype", "call"), shared("Number", "call"));
    for (String name : List.of("eval", "Function", "globalThis", "missing")) {
      assertNull(shared("global", name), name);
    }
    assertNull(shared("Map.prototype", "size"));
    assertEquals(JsValue.of(Math.PI), shared("Math", "PI"));
    assertEquals(JsValue.UNDEFINED, shared("global", "undefined"));
    assertNull(shared("Function.prototype", "caller"));
  }

  private static JsValue shared(String owner, String name) {
    Catalogue catalogue = ((StandardRealm) Edition.of("es2025").realm()).catalogue();
    SharedBuiltin.Member member =
        catalogue.shared(catalogue.titled(owner)).member(JsValue.of(name));
    return member == null ? null : member.value();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      true  | var x = 1; Math.extra = Array.prototype.last = x; [].map(String)
      true  | Math.abs = 1
      true  | parseInt = 1
      false | Number.parseInt = 1
      false | delete Array.from
      false | Object.defineProperty(String.prototype, "trim", {enumerable: true})
      false | Object.setPrototypeOf(Array.prototype, null)
      false | Object.setPrototypeOf(Array, null)
      """)
  void aRealmKnowsWhetherItsPrototypesOrConstructorsWereChanged(boolean pristine, String source) {
    Operations ops = Edition.newest().withNewRealm();
    Script.compile(Edition.newest(), source).run(ops);
    assertEquals(pristine, ((StandardRealm) ops.realm()).isPristine());
  }
}
