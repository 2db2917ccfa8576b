package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.ModuleResolver;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.script.Script;
import dev.esops.script.ScriptModule;
import dev.esops.script.ways.Way;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModulesTest {
  private static final Map<String, String> SOURCES =
      Map.of(
          "lib/count.js",
              "export let n = 0; export const up = () => ++n; export default function () {}",
          "lib/all.js", "export * from './count.js'; export * as even from '../even.js'",
          "even.js",
              "import {odd} from './odd.js'; export function even(n) { return !n || odd(n - 1) }",
          "odd.js",
              "import {even} from './even.js'; export function odd(n) { return !!n && even(n - 1) }",
          "slow.js", "log.push('slow'); await 0; await 0; log.push('slow ends')",
          "quick.js", "log.push('quick')",
          "log.js", "globalThis.log = []",
          "broken.js", "\nlet a; let a",
          "rates.json", "\uFEFF{\"vat\": 21}");

  private static Edition edition(Way way) {
    return way.of("es2025").with(Settings.DEFAULT.withModules(ModuleResolver.of(SOURCES)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      import {n, up} from './lib/count.js'; up(); export default n                        | 1.0
      import f from './lib/count.js'; export default f.name                               | default
      import * as all from './lib/all.js'; export default Object.keys(all)                | [even, n, up]
      import * as c from './lib/count.js'; export default [Reflect.set(c, 'n', 1), Reflect.deleteProperty(c, 'n'), Reflect.deleteProperty(c, 'none')] | [false, false, true]
      import * as c from './lib/count.js'; export default [Reflect.isExtensible(c), Reflect.preventExtensions(c), Reflect.setPrototypeOf(c, null), Reflect.setPrototypeOf(c, {})] | [false, true, true, false]
      import * as c from './lib/count.js'; export default [{}, {value: 0}, {value: 1}, {writable: false}, {enumerable: false}, {configurable: true}, {get() {}}].map(d => Reflect.defineProperty(c, 'n', d)) | [true, true, false, false, false, false, false]
      export default (await import('./rates.json', {with: {type: 'json'}})).default.vat   | 21.0
      export default await import('./rates.json', {with: {type: 1}}).catch(e => e.name)   | TypeError
      import {even} from './even.js'; export default even(10)                             | true
      import './log.js'; import './slow.js'; import './quick.js'; export default log      | [slow, quick, slow ends]
      import rates from './rates.json' with {type: 'json'}; export default rates.vat      | 21.0
      export default (await import('./lib/count.js')).up()                                | 1.0
      export default [import.meta.url, typeof this]                                       | [main.js, undefined]
      export default await import('./none.js').catch(e => e.name)                         | TypeError
      import {n} from './lib/count.js'; let e; try { n++ } catch (x) { e = x.name } export default e | TypeError
      """)
  void givesItsExports(String source, String expected) {
    for (Way way : Way.values()) {
      ScriptModule module = ScriptModule.compile(edition(way), source, "main.js");
      assertEquals(expected, String.valueOf(module.get("default")));
      assertEquals(expected, String.valueOf(module.get("default")), "nothing is kept");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      import {down} from './lib/count.js' | SyntaxError: The module "./lib/count.js" has no export named "down" | main.js:1:9
      import './broken.js'                | SyntaxError                                                         | broken.js:2:12
      await 0; null.a                     | TypeError                                                           | main.js:1:15
      """)
  void failsWithAPlace(String source, String summary, String place) {
    Edition edition = edition(Way.FAST);
    JsException thrown =
        assertThrows(
            JsException.class,
            () -> ScriptModule.compile(edition, source, "main.js").load(edition));
    assertTrue(thrown.summary().startsWith(summary), thrown.summary());
    assertEquals(place, thrown.frames().get(0).toString());
  }

  @Test
  void javaCallsAnExportInANewRealmOrAKeptOne() {
    Edition edition = edition(Way.FAST);
    ScriptModule module =
        ScriptModule.compile(
            edition, "let sum = 0; export async function add(o) { return sum += o.n }", "sum.js");
    assertEquals(2.0, module.call("add", Map.of("n", 2)));
    assertEquals(2.0, module.call("add", Map.of("n", 2)));
    assertThrows(IllegalArgumentException.class, () -> module.call("subtract"));
    Operations realm = edition.withNewRealm();
    assertSame(module.load(realm), module.load(realm));
  }

  /** The parts are the modules a, b, c and so on, of which a is run. Each may call {@code log}. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      import 'b'; import 'c'; log('a') ¦ import 'd'; log('b') ¦ import 'd'; log('c') ¦ await 0; log('d')   | d b c a
      import 'b'; log('a') ¦ import 'c'; await 0; log('b') ¦ await 0; log('c')                             | c b a
      import 'b'; await 0; log('a') ¦ import 'a'; await 0; log('b')                                        | b a
      import 'b'; log('a') ¦ await 0; throw RangeError()                                                   | RangeError
      import 'b'; log('a') ¦ import 'c'; throw RangeError() ¦ await 0; log('c')                            | c RangeError
      for (const i of [1, 2]) await import('b').catch(e => log(e.name)) ¦ log('b'); throw RangeError()     | b RangeError RangeError
      import {x} from 'b' ¦ export * from 'c'; export * from 'd' ¦ export let x ¦ export let x             | SyntaxError
      import {x} from 'b'; log(x) ¦ export * from 'c'; export * from 'd' ¦ export let x = 1 ¦ export {x} from 'c' | 1
      import 'b'; log('a') ¦ export {x} from 'c' ¦ log('c')                                                | SyntaxError
      import C, * as b from 'b'; log(C.name + Object.keys(b)) ¦ export default class K {} export const {p: [q = 1], r} = {p: []} | Kdefault,q,r
      """)
  void runsAGraphInTheTextsOrder(String modules, String expected) {
    String[] texts = modules.split(" ¦ ", -1);
    Map<String, String> sources = new HashMap<>();
    for (int i = 0; i < texts.length; i++) {
      sources.put(String.valueOf((char) ('a' + i)), texts[i]);
    }
    for (Way way : Way.values()) {
      Edition edition =
          way.of("es2025").with(Settings.DEFAULT.withModules(ModuleResolver.of(sources)));
      Operations realm = edition.withNewRealm();
      Script.compile(edition, "var lines = [], log = line => lines.push(line)").run(realm);
      Script run =
          Script.compile(
              edition, "import('a').catch(e => log(e.name)).then(() => lines.join(' '))");
      assertEquals(expected, edition.toString(run.runAndSettle(realm)));
    }
  }

  @Test
  void withNoResolverNothingCanBeImported() {
    JsException thrown =
        assertThrows(JsException.class, Script.compile(Edition.newest(), "import('fs')")::evaluate);
    assertTrue(thrown.getMessage().contains("Settings.withModules"), thrown.getMessage());
  }

  @Test
  void aFolderGivesOnlyItsOwnFiles(@TempDir Path scratch) throws IOException {
    Path folder = Files.createDirectory(scratch.resolve("rules"));
    Files.writeString(folder.resolve("in.js"), "\uFEFFexport const a = 1\r\n");
    Path outside = Files.writeString(scratch.resolve("out.js"), "export const a = 2");
    Edition edition =
        Edition.newest().with(Settings.DEFAULT.withModules(ModuleResolver.inFolder(folder)));
    Script script = Script.compile(edition, "import(name).then(m => m.a, e => e.name)");
    assertEquals(1.0, script.evaluate(Map.of("name", "./in.js")));
    for (String name : List.of("../out.js", outside.toString(), "in.js/x", "\0", "")) {
      assertEquals("TypeError", script.evaluate(Map.of("name", name)), name);
    }
  }
}
