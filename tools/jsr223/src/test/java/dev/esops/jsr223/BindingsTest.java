package dev.esops.jsr223;

import static dev.esops.jsr223.Engines.assertFails;
import static dev.esops.jsr223.Engines.engine;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.esops.Edition;
import dev.esops.Limit;
import dev.esops.Settings;
import dev.esops.script.Prelude;
import dev.esops.script.Script;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BindingsTest {
  private final ScriptEngine js = engine();

  private Bindings bindings(String whose) {
    return whose.equals("engine's") ? js.createBindings() : new SimpleBindings();
  }

  @ParameterizedTest
  @ValueSource(strings = {"engine's", "host's"})
  void eachSideSeesTheOthersChanges(String whose) throws Exception {
    Bindings scope = bindings(whose);
    scope.putAll(Map.of("a", 1, "gone", 2));
    js.eval("var b = a + 1; c = b + 1; this.d = this.a; a++; delete gone", scope);
    assertEquals(Map.of("a", 2, "b", 2, "c", 3, "d", 1), scope);
    scope.put("b", null);
    scope.remove("c");
    assertEquals(
        "null undefined false", js.eval("b + ' ' + typeof c + ' ' + ('c' in this)", scope));
    assertEquals(
        "a,b,d", js.eval("Object.keys(this).filter(k => k.length == 1).sort().join()", scope));
  }

  @ParameterizedTest
  @ValueSource(strings = {"engine's", "host's"})
  void javaThatAScriptCallsSeesAndChangesItsVariables(String whose) throws Exception {
    Bindings scope = bindings(whose);
    scope.put("twice", (Runnable) () -> scope.put("n", 2 * (int) scope.get("n") % 1001));
    int expected = 1;
    for (int i = 0; i < 3000; i++) {
      expected = 2 * (expected + 1) % 1001;
    }
    assertEquals(
        expected, js.eval("var n = 1; for (var i = 0; i < 3000; i++) { n++; twice() } n", scope));
  }

  @ParameterizedTest
  @ValueSource(strings = {"engine's", "host's"})
  void aRealmLastsAsLongAsItsBindings(String whose) throws Exception {
    for (String source :
        List.of(
            "let x = 1",
            "Array.prototype.one = 1; var x = [].one",
            "Object.defineProperty(this, 'x', {get: () => 1})",
            "function f() {} f.one = 1; x = 1")) {
      Bindings scope = bindings(whose);
      js.eval(source + "; null", scope);
      assertEquals(1, js.eval("x * ([].one ?? this.f?.one ?? 1)", scope), source);
      assertEquals(source.contains("Array"), js.eval("'one' in []", scope));
    }
    assertEquals("undefined", js.eval("typeof x", bindings(whose)));
  }

  @Test
  void aHotLoopSeesABindingThatJavaAdds() throws Exception {
    js.put("bind", (Runnable) () -> js.put("late", 1));
    assertEquals(
        499,
        js.eval(
            "found = 0; for (i = 0; i < 3000; i++) { found += typeof late == 'number'; if (i == 2500) bind() } found"));
    assertEquals(499, js.get("found"));
  }

  @Test
  void aRuleLeavesAHostsBindingsAlone() throws Exception {
    Map<String, Object> given = new HashMap<>(Map.of("a", List.of(1, 2)));
    assertEquals(2, js.eval("Math.max(...a.map(x => x))", new SimpleBindings(given)));
    assertEquals(Set.of("a"), given.keySet());
  }

  @Test
  void aCopyOfBindingsHasItsOwnRealm() throws Exception {
    Bindings first = new SimpleBindings();
    js.eval("const secret = 1", first);
    assertEquals("undefined", js.eval("typeof secret", new SimpleBindings(new HashMap<>(first))));
  }

  @Test
  void aScriptThatJavaLoadsMeanwhileSharesTheRealm() throws Exception {
    Bindings scope = new SimpleBindings();
    scope.put("load", (Callable<Object>) () -> js.eval("const inner = outer + 1", scope));
    assertEquals(2, js.eval("const outer = 1; load(); inner", scope));
  }

  @Test
  void computedBindingsAreRead() throws Exception {
    List<Object> asked = new ArrayList<>();
    Bindings computed =
        new SimpleBindings() {
          @Override
          public Object get(Object key) {
            asked.add(key);
            return key.equals("answer") ? (Object) 42 : super.get(key);
          }
        };
    assertEquals(84, js.eval("false && unused || answer + this.answer", computed));
    assertFalse(asked.contains("unused"));
  }

  @Test
  void aContextOfTheHostsOwnIsAsked() throws Exception {
    ScriptContext context =
        new SimpleScriptContext() {
          @Override
          public Object getAttribute(String name) {
            return name.equals("answer") ? (Object) 42 : super.getAttribute(name);
          }
        };
    assertEquals(42, js.eval("answer", context));
  }

  @Test
  void theGlobalScopeIsReadButNeverWritten() throws Exception {
    Bindings global = new SimpleBindings(new HashMap<>(Map.of("n", 1)));
    js.setBindings(global, ScriptContext.GLOBAL_SCOPE);
    js.eval("var n; function get() { return n }");
    global.put("n", 2);
    assertEquals(2, js.eval("get()"));
    js.eval("n++");
    assertEquals(List.of(3, 2), List.of(js.get("n"), global.get("n")));
  }

  @Test
  void readOnlyBindingsStillLetAScriptAssign() throws Exception {
    assertEquals(6, js.eval("a++; var b = a * 2; b", new SimpleBindings(Map.of("a", 2))));
  }

  @Test
  void aBindingHidesABuiltInUntilItIsRemoved() throws Exception {
    CompiledScript type = ((Compilable) js).compile("typeof escape + typeof this.escape");
    js.put("escape", 1);
    assertEquals("numbernumber", type.eval());
    js.getBindings(ScriptContext.ENGINE_SCOPE).remove("escape");
    assertEquals("functionfunction", type.eval());
  }

  @Test
  void hotFunctionsSeeEachChange() throws Exception {
    Object rules = js.eval("var own = 0; ({total() { return Math.abs(rate) + own }})");
    for (int i = 0; i < 3000; i++) {
      js.put("rate", i);
      js.put("own", 2 * i);
      assertEquals(3 * i, ((Invocable) js).invokeMethod(rules, "total"));
    }
  }

  @Test
  void whatCannotBeReadFailsOnlyWhenItIsLookedInto() throws Exception {
    Object thing = new Thread();
    js.put("thing", thing);
    js.eval("var thing; Object.keys(this); function second(a, b) { return b }");
    assertEquals(1, ((Invocable) js).invokeFunction("second", thing, 1));
    assertSame(thing, js.eval("second(1, thing)"));
    assertFails(js, "thing.name", "access level members");
    assertFails(js, "thing + 1", "Cannot read thing");
  }

  @Test
  void scriptsCannotReachTheSettings() throws Exception {
    js.put("esops.settings", Settings.DEFAULT.withLimit(Limit.WORK, 1000));
    js.eval("delete this['esops.settings']; this['esops.settings'] = null");
    assertFails(js, "for (let i = 0; i < 1e4; i++);", "work");
  }

  @Test
  void aFailedScriptKeepsWhatItHadDone() {
    assertFails(js, "var done = 1; null.x", "TypeError");
    assertEquals(1, js.get("done"));
  }

  @Test
  void functionsOfOtherBindingsKeepTheirOwnVariables() throws Exception {
    Bindings library = js.createBindings();
    js.eval("var calls = 0; function next() { return ++calls }", library);
    js.setBindings(library, ScriptContext.GLOBAL_SCOPE);
    js.put("calls", "mine");
    assertEquals(3, js.eval("next() + next()"));
    assertEquals(List.of(2, "mine"), List.of(library.get("calls"), js.get("calls")));
    assertSame(library.get("next"), js.eval("next"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "Date.now()"}) // The second has to be run again for each realm.
  void eachScopeStartsWithThePrelude(String first) throws Exception {
    String source =
        first
            + "; var calls = 0, seen = []; function next() { seen.push(step); return calls += step }";
    Prelude prelude = Prelude.of(Script.compile(Edition.newest(), source));
    ScriptEngine withPrelude = engine();
    withPrelude.setBindings(
        new SimpleBindings(Map.of("step", 2, "esops.settings", prelude.addTo(Settings.DEFAULT))),
        ScriptContext.GLOBAL_SCOPE);
    for (String whose : List.of("engine's", "host's")) {
      Bindings scope = bindings(whose);
      assertEquals(2, withPrelude.eval("next()", scope));
      assertEquals(2, scope.get("calls"));
      scope.put("calls", 10);
      assertEquals(
          "12 2,2 object", withPrelude.eval("`${next()} ${seen} ${typeof console}`", scope));
    }
  }

  @Test
  void threadsTakeTurnsInOneScope() throws Exception {
    js.eval("var n = 0; function add() { n = n + 1 }");
    Callable<Object> adding = () -> ((Invocable) js).invokeFunction("add");
    var threads = Executors.newFixedThreadPool(4);
    for (var done : threads.invokeAll(Collections.nCopies(4000, adding))) {
      done.get();
    }
    threads.shutdown();
    assertEquals(4000, js.get("n"));
  }
}
