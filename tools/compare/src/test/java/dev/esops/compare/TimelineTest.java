package dev.esops.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.Settings;
import dev.esops.common.LibraryChanges;
import dev.esops.compare.Parting.Cause;
import dev.esops.spi.Dialect;
import dev.esops.spi.Realm;
import dev.esops.trace.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          es5,es2015|'0b11' == 3|STEP|'0b11' == 3|es2015 has the prefixes 0b and 0o
          es2015,es5|'0b11' == 3|STEP|'0b11' == 3|es2015 has the prefixes 0b and 0o
          es2,es3|delete 1|STEP|delete 1|throws RuntimeError in es2, but gives true in es3
          es3,es5|var s; ({valueOf: function () { s = 1 }}) > {valueOf: function () { s = 2 }}; s|STEP|({valueOf: function () { s = 1 }}) > {valueOf: function () { s = 2 }}|evaluate s = 2 in es3
          es2019,es2020|var a; a?.b|GRAMMAR|a?.b|es2020 has optional chaining
          es2,es3|({}) + []|GRAMMAR|{}|es3 has object literals
          es2,es3|[1,2].at(-1)|GRAMMAR|[1,2]|es3 has array literals
          es5,es2015|[1].map(x => x + 1, 2)|GRAMMAR|x => x + 1|es2015 has arrow functions
          es2015,es2016|(2 ** 3) + 1|GRAMMAR|2 ** 3|es2016 has the ** operator
          es2021,es2022|class A { x = 1 }|GRAMMAR|x = 1|es2022 has class fields
          es2018,es2019|try {} catch { 1 }|GRAMMAR|catch { 1 }|catch without a binding
          es1,es2|var int|GRAMMAR|int|es2 has Java's keywords
          es5,es2015|Math.trunc(1.5)|BUILT_IN|Math.trunc|es2015 has Math.trunc,
          es5,es2025|var unused = +'0b1'; 'fill' in []|BUILT_IN|'fill' in []|es2025 has Array.prototype.fill,
          es5,es2015|Array.from('ab')|BUILT_IN|Array.from|es2015 has Array.from,
          es5,es2015|[Math.sign, Math.trunc]|BUILT_IN|Math.trunc|Other differences count here too
          es2,es3|undefined.x|BUILT_IN|undefined|es3 has undefined,
          es1,es5|parseInt('010')|LIBRARY_RULE|parseInt('010')|es1 has a parseInt that reads a leading zero as octal
          es5,es2015|+new Date(new Date(5))|LIBRARY_RULE|new Date(new Date(5))|copies the time exactly
          es3,es5|parseInt('\\u180E1')|LANGUAGE_RULE|parseInt('\\u180E1')|es5 has U+180E
          es5,es2015|1; if (true);|LANGUAGE_RULE||es2015 has undefined as the value of a statement
          es5,es2015|+Number.prototype|LIBRARY_RULE|+Number.prototype|es2015 has plain objects for the prototypes of booleans
          es2015,es2016|function f(a = 1) { 'use strict' }|GRAMMAR|'use strict'|"use strict" needs plain parameters
          es5,es2015|delete (function () {}).length|LANGUAGE_RULE|delete (function () {}).length|a configurable length
          es2021,es2022|null.p = missing|STEP|null.p|throws TypeError in es2021, but finishes in es2022
          es2,es3|null.x|UNTYPED_ERROR||es2 has one untyped error, where es3 says TypeError
          es3,es5|Math.random()|CHANCE|Math.random()|not run the same way twice
          """)
  void aPartingHasItsCauseAndPlace(
      String editions, String source, Cause cause, String place, String why) {
    Parting parting = Timeline.of(Edition.select(editions), source).partings().get(0);
    assertEquals(cause, parting.cause(), parting.toString());
    assertEquals(place, parting.place().map(Span::text).orElse(null));
    assertTrue(parting.why().contains(why), parting.why());
    assertEquals(cause == Cause.STEP ? 2 : 0, parting.steps().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          es5,es2015|Math.trunc(1.5)|es2015 Math.trunc §20.2.2.35
          es5,es2025|Math.trunc(1.5)|es2025 Math.trunc §21.3.2.36
          es5,es2015|[].fill(0)|es2015 Array.prototype.fill §22.1.3.6
          es2019,es2020|var a; a?.b|es2020 Optional chains §12.3.9
          es2015,es2016|2 ** 3|es2016 The ** operator §12.6
          es1,es2|var int|es1 Reserved words §7.4.1, es2 Reserved words §7.4.1
          es2,es3|parseInt('010')|es2 parseInt §15.1.2.2, es3 parseInt §15.1.2.2
          es5,es2015|+'0b1'|es5 Strings as numbers §9.3.1, es2015 Strings as numbers §7.1.3.1
          """)
  void grammarAndBuiltInsAreCitedByEachEditionsOwnNumber(
      String editions, String source, String cited) {
    assertEquals(
        cited,
        Timeline.of(Edition.select(editions), source).partings().get(0).clauses().stream()
            .map(clause -> clause.edition() + " " + clause)
            .collect(Collectors.joining(", ")));
  }

  @Test
  void everyDifferenceFromOneEditionToTheNextHasAClause() {
    List<Edition> editions = Edition.standard();
    List<String> uncited = new ArrayList<>();
    for (int i = 1; i < editions.size(); i++) {
      for (Difference difference : Difference.between(editions.get(i - 1), editions.get(i))) {
        if (difference.citations(editions.get(i - 1), editions.get(i)).isEmpty()) {
          uncited.add(editions.get(i) + ": " + difference.subject());
        }
      }
    }
    assertEquals(List.of(), uncited, "add these to topics.txt or clauses.txt");
  }

  @Test
  void anAnswerThatComesBackHasTwoStretches() {
    Timeline<JsValue> timeline = Timeline.of(Edition.all(), "var int = 1; int");
    assertEquals(
        List.of("es1", "es2, es3", "es5–es2026"),
        timeline.stretches().stream().map(Timeline.Stretch::label).toList());
    assertEquals(
        "[es2, es5]", timeline.partings().stream().map(Parting::later).toList().toString());
  }

  @Test
  void aDashNeverCoversAnEditionThatWasNotAsked() {
    assertEquals("es3, es2015, es2020", Timeline.label(Edition.select("es3,es2015,es2020")));
    assertEquals(
        "es1–es3, es2016–es2018", Timeline.label(Edition.select("..es3", "es2016..es2018")));
  }

  @Test
  void workInJavaPartsAtAStepToo() {
    Parting parting =
        Timeline.of(Edition.select("es5,es2025"), ops -> ops.looselyEqual("0o7", 7))
            .partings()
            .get(0);
    assertEquals(
        List.of("ToNumber §9.3 row String", "ToNumber §7.1.4 step 6"),
        parting.steps().stream().map(Parting.Side::citation).toList());
    assertEquals(
        Cause.NO_ANSWER,
        Timeline.of(Edition.select("es1,es3"), ops -> ops.strictlyEqual(1, 1))
            .partings()
            .get(0)
            .cause());
  }

  @Test
  void aCauseIsFoundBeyondTheEndOfACutTrace() {
    Settings brief = Settings.DEFAULT.withLimit(Limit.TRACE_STEPS, 40);
    List<Edition> editions =
        Edition.select("es2,es3").stream().map(each -> each.with(brief)).toList();
    String loop = "for (var i = 0; i < 50; i++); ";
    Parting declared = Timeline.of(editions, loop + "parseInt('010')").partings().get(0);
    assertEquals(Cause.LIBRARY_RULE, declared.cause());
    assertEquals(Optional.empty(), declared.place());
    assertEquals(Cause.UNKNOWN, Timeline.of(editions, loop + "delete 1").partings().get(0).cause());
  }

  @Test
  void aDialectPartsFromItsBaseByWhatItChanged() {
    Edition dialect =
        Edition.of(
            new Dialect("no-abs", "es2020") {
              @Override
              public Realm newRealm(Settings settings) {
                return LibraryChanges.NONE
                    .removing("Math", "abs")
                    .applyTo(super.newRealm(settings));
              }
            });
    assertEquals(
        "es2020 has Math.abs, which no-abs lacks.",
        Timeline.of(List.of(Edition.of("es2020"), dialect), "Math.abs(-1)")
            .partings()
            .get(0)
            .why());
  }
}
