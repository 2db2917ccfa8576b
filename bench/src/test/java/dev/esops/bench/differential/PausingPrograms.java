package dev.esops.bench.differential;

import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;

/**
 * Random programs in which generators, async functions and proxies take turns, and log their order.
 */
final class PausingPrograms {
  /** The program's result is its log, once far more jobs have run than it needs. */
  private static final String FRAME =
      "(async () => { const seen = [], log = x => (seen.push(typeof x == 'object' && x ? x.name || x.done : x), x);"
          + " const watch = it => new Proxy(it, new Proxy({}, {get: (none, trap) => { log(trap) }})); let a = 0;"
          + " %s for (let i = 0; i < 400; i++) { await 0; if (i < 30) log('.') } return seen.join() })()";

  // A capital letter in braces stands for a random value, statement or function body.
  private static final List<String> VALUES =
      List.of(
          "log({N})",
          "Promise.resolve({V})",
          "Promise.resolve({V}).then(log).finally(() => {V})",
          "Promise.all([{V}, {V}]).then(all => all.length)",
          "Promise.race([{V}, {V}])",
          "Promise.any([{V}, {V}])",
          "({then(resolve) { log('then'); resolve({N}) }})",
          "(async () => { {A} })().catch(log)",
          "watch({p: {N}})",
          "Object.keys({...watch({p: 1, q: 2})}).length",
          "[...(function* () { yield {N}; yield* [{N}] })()].length");

  private static final List<String> AWAITING =
      List.of(
          "log(await {V});",
          "a += (await {V}, {N}); log(a);",
          "try { await Promise.reject({N}) } catch (e) { log(e); {A} } finally { log(await {V}) }",
          "for await (const x of [{V}, {V}]) { log(x); {A} }",
          "for await (const x of (async function* () { {G} {G} })()) { if (log(x) % 2) break }",
          "{ const it = (async function* () { {G} {G} })(); it.next().then(log, log); it.return({V}).then(log, log); log(await it.next()) }",
          "{ const it = (async function* () { {G} {G} })(); await it.next(); await it.throw({N}).then(log, log) }",
          "return {V};");

  private static final List<String> YIELDING =
      List.of(
          "log(yield {V});",
          "yield* (async function* () { {G} })();",
          "for (const x of [{V}, {N}]) yield x;",
          "try { yield {N} } catch (e) { log(e) } finally { {A} }",
          "{A}");

  private static final Pattern HOLE = Pattern.compile("\\{([NVAG])}");
  private static final int DEEPEST = 3;

  private final SplittableRandom random;

  PausingPrograms(long seed) {
    this.random = new SplittableRandom(seed);
  }

  String next() {
    return FRAME.formatted(fill("(async () => { {A} {A} })().then(log, log); ".repeat(2), 0));
  }

  private String fill(String text, int depth) {
    return HOLE.matcher(text).replaceAll(hole -> expand(hole.group(1), depth + 1));
  }

  private String expand(String symbol, int depth) {
    if (symbol.equals("N")) {
      return Integer.toString(random.nextInt(100));
    }
    List<String> rules = symbol.equals("V") ? VALUES : symbol.equals("A") ? AWAITING : YIELDING;
    return fill(rules.get(depth > DEEPEST ? 0 : random.nextInt(rules.size())), depth);
  }
}
