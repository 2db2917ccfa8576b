package dev.esops.script.prelude;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.ModuleResolver;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.Settings;
import dev.esops.script.Prelude;
import dev.esops.script.Script;
import dev.esops.script.ScriptModule;
import dev.esops.spi.HostGlobals;
import dev.esops.spi.Intrinsic;
import dev.esops.spi.Realm;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreludeTest {
  private static final Edition JS = Edition.of("es2025");

  private static Prelude prelude(String source) {
    return Prelude.of(Script.compile(JS, source, "prelude"));
  }

  private static @Nullable Object evaluate(Prelude prelude, Settings settings, String rule) {
    return Script.compile(JS.with(prelude.addTo(settings)), rule).evaluateAsJson(Map.of());
  }

  private static @Nullable Object evaluate(Prelude prelude, String rule) {
    return Script.compile(prelude.edition(), rule).evaluateAsJson(Map.of());
  }

  @Test
  void eightThreadsSeeNoneOfEachOthersChanges() throws Exception {
    Prelude prelude =
        prelude(
            """
            const seen = {tenants: []}, byName = new Map, bytes = new Uint8Array(1), word = /a/g;
            const count = (() => { let n = 0; return () => ++n })();
            const ids = (function* () { for (let i = 0; ; i++) yield i })();
            const box = new class { #held = 'nobody'; swap(v) { const was = this.#held; this.#held = v; return was } };
            function visit(name) {
              const before = [{}.marked ?? 'clean', box.swap(name)];
              Object.prototype.marked = name;
              seen.tenants.push(name);
              word.test('aa');
              return [...before, ...seen.tenants, byName.set(name, 1).size, ++bytes[0], word.lastIndex, count(), ids.next().value];
            }""");
    assertEquals(Optional.empty(), prelude.reasonToRerun());
    Script rule = Script.compile(prelude.edition(), "visit(tenant)");
    CyclicBarrier together = new CyclicBarrier(8);
    List<Callable<Set<Object>>> tenants = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      Map<String, ?> data = Map.of("tenant", "t" + i);
      tenants.add(
          () -> {
            together.await();
            Set<Object> results = new HashSet<>();
            for (int run = 0; run < 250; run++) { // Enough in all for the code to be compiled.
              results.add(Objects.requireNonNull(rule.evaluateAsJson(data)));
            }
            return results;
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      List<Future<Set<Object>>> results = pool.invokeAll(tenants);
      for (int i = 0; i < 8; i++) {
        assertEquals(
            Set.of(List.of("clean", "nobody", "t" + i, 1, 1, 1, 1, 0)), results.get(i).get());
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void aResultGoesOnInItsOwnEvaluationsRealm() {
    Script rule = Script.compile(prelude("let n = 0; const bump = () => ++n").edition(), "bump");
    JsFunction one = rule.evaluate(Map.of(), JsFunction.class);
    JsFunction other = rule.evaluate(Map.of(), JsFunction.class);
    assertEquals(JsValue.of(1), one.call(JS, JsValue.UNDEFINED));
    assertEquals(JsValue.of(2), one.call(JS, JsValue.UNDEFINED));
    assertEquals(JsValue.of(1), other.call(JS, JsValue.UNDEFINED));
    assertEquals(
        JsValue.of(1), rule.evaluate(Map.of(), JsFunction.class).call(JS, JsValue.UNDEFINED));
  }

  @Test
  void aKeptRealmStartsWithItAndKeepsItsOwnChanges() {
    Edition js = prelude("var n = 0").edition();
    Script bump = Script.compile(js, "++n");
    Operations kept = js.withNewRealm();
    assertEquals(List.of(JsValue.of(1), JsValue.of(2)), List.of(bump.run(kept), bump.run(kept)));
    assertEquals(1.0, bump.evaluate());
  }

  @Test
  void itsFunctionsSeeTheRulesVariablesEvenInJobs() {
    Prelude prelude =
        prelude("const limit = 10; async function total() { await 0; return price * 2 }");
    Script rule = Script.compile(prelude.edition(), "total().then(t => t > limit && ok)");
    Map<String, ?> data = Map.of("price", 6, "ok", "yes");
    assertEquals("yes", rule.evaluate(data));
    assertEquals(JsValue.of("yes"), rule.explain(data).result());
    assertEquals(Set.of("ok"), rule.variables());
  }

  @Test
  void aRuleCannotRedeclareItsNames() {
    Prelude prelude =
        Prelude.of(Script.compile(JS, "let a; var b"), Script.compile(JS, "const c = 1"));
    for (String rule : List.of("var a", "let b", "let c")) {
      assertEquals(
          "SyntaxError", assertThrows(JsException.class, () -> evaluate(prelude, rule)).name());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "const hour = () => new Date(0).getHours()",
        "const h = new Date(0).getHours(), hour = () => h"
      })
  void itHasEachEvaluationsTimeZone(String source) {
    Prelude prelude = prelude(source);
    assertEquals(Optional.empty(), prelude.reasonToRerun());
    for (int minutes = 0; minutes < 1000; minutes += 13) { // More zones than are remembered.
      Settings there = Settings.DEFAULT.withZone(ZoneOffset.ofTotalSeconds(60 * minutes));
      assertEquals(minutes / 60, evaluate(prelude, there, "hour()"));
    }
  }

  @Test
  void oneThatReadsTheClockIsLoadedAgainAtAnotherTime() {
    Prelude prelude = prelude("const started = Date.now()");
    assertEquals(5, evaluate(prelude, at(5), "started"));
    assertEquals(6, evaluate(prelude, at(6), "started"));
    assertEquals(60_000, evaluate(prelude, at(60_000), "started"));
    assertEquals(-1, evaluate(prelude, at(-1), "started"));
    long second = System.currentTimeMillis() / 1000;
    assertEquals(true, evaluate(prelude, Settings.DEFAULT, "started >= 1000 * " + second));
  }

  @Test
  void theClockCanBeIgnored() {
    Prelude prelude =
        Prelude.builder(JS.with(at(5)))
            .script(Script.compile(JS, "const started = Date.now()"))
            .ignoringClock()
            .build();
    assertEquals(List.of(5, 60_000), evaluate(prelude, at(60_000), "[started, Date.now()]"));
  }

  @Test
  void oneThatIsRunAgainHasEachEvaluationsClockAndZone() {
    Prelude prelude = prelude("const it = [].keys(), now = new Date, hour = now.getHours()");
    assertEquals(
        List.of(5, 3), evaluate(prelude, at(5).withZone(ZoneOffset.ofHours(3)), "[+now, hour]"));
    assertEquals(
        List.of(6, 4), evaluate(prelude, at(6).withZone(ZoneOffset.ofHours(4)), "[+now, hour]"));
  }

  @Test
  void oneTenantsGlobalsAreNeverGivenToAnother() {
    record Tenant(String id) implements HostGlobals {
      @Override
      public List<String> names() {
        return List.of("tenant");
      }

      @Override
      public PropertyDescriptor make(Realm realm, String name) {
        return PropertyDescriptor.data(JsValue.of(id));
      }
    }
    Settings first = Settings.DEFAULT.withGlobals(new Tenant("a"));
    Prelude prelude = Prelude.of(Script.compile(JS.with(first), "var owner = tenant"));
    assertEquals("a", evaluate(prelude, Settings.DEFAULT.withGlobals(new Tenant("a")), "owner"));
    assertEquals("b", evaluate(prelude, first.withGlobals(new Tenant("b")), "owner"));
    assertEquals(
        "ReferenceError",
        assertThrows(JsException.class, () -> evaluate(prelude, Settings.DEFAULT, "owner")).name());
  }

  @Test
  void aHostsFunctionIsSharedOnlyIfTheHostSharesIt() {
    record Counter(Supplier<JsFunction> function) implements HostGlobals {
      @Override
      public List<String> names() {
        return List.of("next");
      }

      @Override
      public PropertyDescriptor make(Realm realm, String name) {
        return PropertyDescriptor.data(function.get());
      }
    }
    Supplier<JsFunction> counters =
        () -> {
          AtomicInteger count = new AtomicInteger();
          return JsFunction.of("next", (ops, self, none) -> count.incrementAndGet());
        };
    JsFunction one = counters.get();
    Function<Counter, Prelude> under =
        host ->
            Prelude.of(Script.compile(JS.with(Settings.DEFAULT.withGlobals(host)), "var f = next"));
    Prelude sharing = under.apply(new Counter(() -> one));
    assertEquals(Optional.empty(), sharing.reasonToRerun());
    assertEquals(List.of(1, 2), Arrays.asList(evaluate(sharing, "f()"), evaluate(sharing, "f()")));
    Prelude apart = under.apply(new Counter(counters));
    assertEquals(List.of(1, 1), Arrays.asList(evaluate(apart, "f()"), evaluate(apart, "f()")));
  }

  @Test
  void globalsThatAreOnlyBuiltInsNeedNoSecondLoading() {
    class Alias implements HostGlobals {
      @Override
      public List<String> names() {
        return List.of("run");
      }

      @Override
      public PropertyDescriptor make(Realm realm, String name) {
        return PropertyDescriptor.data(realm.intrinsic(Intrinsic.EVAL));
      }
    }
    AtomicInteger loadings = new AtomicInteger();
    Settings own =
        Settings.DEFAULT
            .withGlobals(new Alias())
            .withModules(name -> "globalThis.n = " + loadings.incrementAndGet());
    Prelude prelude = Prelude.of(Script.compile(JS.with(own), "import('count')"));
    assertEquals(1, evaluate(prelude, Settings.DEFAULT.withGlobals(new Alias()), "run('n')"));
  }

  @Test
  void itHasABrowsersObjectsIfTheEvaluationDoes() {
    Prelude prelude = prelude("const kind = typeof document");
    assertEquals("object", evaluate(prelude, Settings.DEFAULT.withBrowser(true), "kind"));
    assertEquals("undefined", evaluate(prelude, "kind"));
  }

  private static Settings at(long millis) {
    return Settings.DEFAULT.withClock(Clock.fixed(Instant.ofEpochMilli(millis), ZoneOffset.UTC));
  }

  @Test
  void evaluationsShareARandomNumberOnlyIfAsked() {
    Prelude prelude = prelude("const seed = Math.random()");
    assertNotEquals(evaluate(prelude, "seed"), evaluate(prelude, "seed"));
    Prelude sharing =
        Prelude.builder(JS)
            .script(Script.compile(JS, "const seed = Math.random()"))
            .sharingRandomNumbers()
            .build();
    assertEquals(evaluate(sharing, "seed"), evaluate(sharing, "seed"));
  }

  @Test
  void aJavaFunctionThatItCallsIsCalledForEachEvaluation() {
    AtomicInteger calls = new AtomicInteger();
    JsFunction next = JsFunction.of("next", (ops, self, none) -> calls.incrementAndGet());
    ModuleResolver resolver =
        new ModuleResolver() {
          @Override
          public @Nullable String load(String name) {
            return null;
          }

          @Override
          public Map<String, ?> meta(String name) {
            return Map.of("next", next);
          }
        };
    Edition js = JS.with(Settings.DEFAULT.withModules(resolver));
    Prelude prelude =
        Prelude.builder(js)
            .module(ScriptModule.compile(js, "globalThis.id = import.meta.next()", "m"))
            .build();
    assertEquals(Optional.of("It calls a Java function as it loads"), prelude.reasonToRerun());
    assertEquals(List.of(2, 3), Arrays.asList(evaluate(prelude, "id"), evaluate(prelude, "id")));
  }

  @Test
  void modulesAreLoadedOnceAndTheirVariablesStartAfresh() {
    AtomicInteger reads = new AtomicInteger();
    ModuleResolver resolver =
        name -> {
          reads.incrementAndGet();
          return "export let n = await 0; export const bump = () => ++n";
        };
    Edition js = JS.with(Settings.DEFAULT.withModules(resolver));
    String source =
        "import {n} from 'count'; export * from 'count'; export const twice = () => 2 * n";
    Prelude prelude =
        Prelude.builder(js).module(ScriptModule.compile(js, source, "lib"), "lib").build();
    ScriptModule user =
        ScriptModule.compile(
            JS.with(prelude.addTo(Settings.DEFAULT)),
            "import {bump, twice} from 'lib'; export const run = () => [bump(), twice(), lib.n]",
            "user");
    for (int run = 0; run < 2; run++) {
      assertEquals(List.of(1, 2, 1), evaluate(prelude, "[lib.bump(), lib.twice(), lib.n]"));
      assertEquals(true, evaluate(prelude, "import('lib').then(found => found === lib)"));
      assertEquals(List.of(1.0, 2.0, 1.0), user.call("run"));
    }
    assertEquals(1, reads.get());
  }

  @Test
  void oneCanBeBuiltOnAnother() {
    Prelude base = prelude("const names = ['base']");
    Prelude tenant = Prelude.of(Script.compile(base.edition(), "names.push('tenant')"));
    assertEquals(List.of("base", "tenant"), evaluate(tenant, "names"));
    assertEquals(List.of("base"), evaluate(base, "names"));
  }

  @Test
  void aRulePaysForWhatItCopiesAndNotForLoading() {
    Prelude prelude = prelude("const big = new Uint8Array(1e6); let n = 0; while (n < 5000) n++");
    Settings tight =
        Settings.DEFAULT.withLimit(Limit.WORK, 100).withLimit(Limit.ALLOCATION, 10_000);
    assertEquals(5000, evaluate(prelude, tight, "n"));
    assertThrows(LimitException.class, () -> evaluate(prelude, tight, "[big.length]"));
  }

  @Test
  void aFailureIsReportedWhenItIsMade() {
    assertEquals(
        "prelude",
        assertThrows(JsException.class, () -> prelude("null.x")).frames().get(0).script());
    assertThrows(JsException.class, () -> prelude("Promise.reject(1); 2"));
    assertThrows(JsException.class, () -> prelude("(async () => null.x)()"));
    Edition tight = JS.with(Settings.DEFAULT.withLimit(Limit.WORK, 100));
    assertThrows(LimitException.class, () -> Prelude.of(Script.compile(tight, "for (;;);")));
    Script older = Script.compile(Edition.of("es5"), "1");
    assertThrows(IllegalArgumentException.class, () -> Prelude.builder(JS).script(older).build());
  }

  @Test
  void itIsRefusedUnderAnotherEdition() {
    Prelude prelude = prelude("var a");
    Script older = Script.compile(Edition.of("es5").with(prelude.addTo(Settings.DEFAULT)), "1");
    assertEquals(
        "This prelude was loaded for es2025, so it cannot be used under es5",
        assertThrows(IllegalArgumentException.class, older::evaluate).getMessage());
  }
}
