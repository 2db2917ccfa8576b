package dev.esops.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.esops.Printing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runaway and heavy scripts through {@code batch}, in a process with a small heap. */
class LimitsIT {
  /** A script, and the start of its answer: the value, or else the error and its message. */
  private record Case(String source, String expected) {}

  private static final String WORK = "Limit: the limit on work";
  private static final String ALLOCATION = "Limit: the limit on allocation";
  private static final String NESTING = "Limit: the limit on nesting";
  private static final String STRING_LENGTH = "Limit: the limit on string-length";
  private static final String RECURSION = "RangeError: Too much recursion";
  private static final String SMALL_HEAP = "JAVA_OPTS=-Xmx256m";

  @TempDir Path folder;

  @Test
  void endsEveryRunaway() throws Exception {
    check(
        SMALL_HEAP,
        "",
        new Case("for (;;) {}", WORK),
        new Case("function f() { f() } f()", RECURSION),
        new Case("var o = {valueOf() { return o + 1 }}; +o", RECURSION),
        new Case("[".repeat(100_000), NESTING),
        new Case("JSON.parse('['.repeat(100000))", NESTING),
        new Case("var s = 'x'; for (;;) s += s", STRING_LENGTH),
        new Case("var a = []; for (;;) a.push({})", ALLOCATION),
        new Case("new Array(4294967295).join('x')", STRING_LENGTH),
        new Case("[].indexOf.call({length: 2 ** 53 - 1}, 1)", WORK),
        new Case("2n ** (2n ** 40n)", "Limit: the limit on bigint-bits"),
        new Case("var a = []; for (var i = 0; i < 100000; i++) a = [a]; '' + a", RECURSION));
  }

  @Test
  void runsLargeInputs() throws Exception {
    check(
        SMALL_HEAP,
        "",
        new Case("1" + " + 1".repeat(19_999), "20000;"),
        new Case("var s = ''; for (var i = 0; i < 200000; i++) s += 'ab'; s.length", "400000;"),
        new Case("0." + "3".repeat(1_000_000), "0.3333333333333333;"),
        new Case("+'1'.repeat(1e6)", "Infinity;"),
        new Case("var a = []; a[4e9] = 1; a.length", "4000000001;"),
        new Case("function f(n) { return n && 1 + f(n - 1) } f(9000)", "9000;"));
  }

  @Test
  void runsHeavyHonestWork() throws Exception {
    String loop = "var a = [], s = 0; for (var i = 0; i < ";
    check(
        SMALL_HEAP,
        "",
        new Case(loop + "3e6; i++) s += i; s", "4499998500000;"),
        new Case(loop + "1e6; i++) a.push(i); for (var x of a) s += x; s", "499999500000;"),
        new Case(loop + "1e5; i++) a[i] = i * 7919 % 1e5; a.sort((x, y) => x - y)[777]", "777;"),
        new Case(loop + "1e5; i++) a[i] = i * 7919 % 1e5; a.sort()[2]", "10;"),
        new Case(loop + "3e5; i++) s += {x: 1, y: i, z: i}.x; s", "300000;"),
        new Case(loop + "3e5; i++) s += (function () { return 1 })(); s", "300000;"));
  }

  /** Each runaway leaves the heap full of garbage for the line after it. */
  @ParameterizedTest
  @ValueSource(strings = {"Serial", "G1"})
  void tellsGarbageFromWhatIsKept(String collector) throws Exception {
    String loop = "var a = [], n = 0, s = '€'.repeat(3e5); for (var i = 0; ";
    Case garbage = new Case(loop + "i < 1500; i++) n += (s + i).charCodeAt(0) & 4; n", "6000;");
    Case kept = new Case(loop + "; i++) { a.push(s + i); a[i].charCodeAt(0) }", ALLOCATION);
    check(
        "JAVA_OPTS='-Xmx256m -XX:+Use" + collector + "GC'",
        "",
        garbage,
        kept,
        kept,
        garbage,
        new Case(loop + "; i++) (s + i).charCodeAt(0)", WORK));
  }

  /**
   * The first two make garbage that lives long enough for the usual collections to pass it over.
   */
  @ParameterizedTest
  @ValueSource(strings = {"Serial", "G1"})
  void finishesWorkThatReplacesWhatItHolds(String collector) throws Exception {
    String objects = "var a = Array.from({length: 1e5}, (x, i) => ({id: i, n: 0}));";
    String mapping = "a = a.map(x => ({id: x.id, n: x.n + 1}));";
    String lexer =
        "var rest = 'let x1 = 42.5 + y;\\n'.repeat(16000), n = 0, m;"
            + "var rules = [/^\\s+/, /^\\d+(\\.\\d+)?/, /^[a-z]\\w*/, /^[=+;]/];"
            + "for (; rest; n++) { rules.find(re => m = re.exec(rest)); rest = rest.slice(m[0].length) } n";
    check(
        "JAVA_OPTS='-Xmx256m -XX:+Use" + collector + "GC'",
        "",
        new Case(objects + "for (var i = 0; i < 12; i++) " + mapping + "a[7].n", "12;"),
        new Case("for (var a, i = 0; i < 30; i++) a = new Float64Array(1 << 22); i", "30;"),
        new Case(lexer, "208000;"),
        new Case("for (var a; ; ) a = new Float64Array(1 << 22)", "Limit: "));
  }

  /** The heap and the limit are an eighth of the usual, so that each runs out sooner. */
  @Test
  void chargesForWhateverIsKept() throws Exception {
    Case[] cases =
        """
        a.push(i++)
        a[i++ * 2000] = i
        a.push(i++ ? i : 'boxed')
        a.push([i, i, i])
        a.push(Object(i))
        a.push(String(i++ / 7))
        a.push('é€'[i++ & 1])
        a.push(self.call(i++))
        a.push(function () {})
        { let p = i++, q = i++, r = i++, s = i++; a.push(() => p + q + r + s) }
        a.push(list(i, i, i, i))
        a.push(self.bind(i, i))
        a.push(a.keys())
        a.push(keys.next())
        try { null.x } catch (e) { a.push(e) }
        a.push(new Error('x'))
        a.push(new Date(i))
        a.push(Symbol())
        a.push(new Map())
        map.set(i++, i++)
        a = new WeakRef(a)
        { a.push(new FinalizationRegistry(self)); a[0].register(map, 0, a[i++]) }
        a.push(new ArrayBuffer(8).transfer())
        a.push(Function('x', 'return x + 1'))
        a.push(eval('x => x + 1'))
        a = {a, b: i++, c: i++}
        a.push(JSON.parse('[{"a":1.5},[],"b"]'))
        { a = a.concat(a, 1); Object.keys(a) }
        { a.push(long + i); a[i++][0] }
        a[long + i++] = 1
        a.push((long + i++).slice(1, 200))
        """
            .lines()
            .map(
                body ->
                    new Case(
                        "var a = [], i = 0, map = new Map(), keys = a.keys(), long = '€'.repeat(1e6);"
                            + "function self() { return this } function list() { return arguments }"
                            + "for (;;) "
                            + body,
                        ALLOCATION))
            .toArray(Case[]::new);
    check("JAVA_OPTS=-Xmx36m", "--limit allocation=2e7", cases);
  }

  @Test
  void printsHugeValuesWithoutJoiningThem() throws Exception {
    String many = "var s = 'x'.repeat(8e6), a = []; for (var i = 0; i < 100; i++) a.push(s + i);";
    String rows = "[0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map(i => a.slice(10 * i))";
    check(
        SMALL_HEAP,
        "",
        new Case(many + rows, "[[\"xxx"),
        new Case(many + "throw " + rows, "Thrown: [[\"xxx"));
  }

  /** After each case comes a line that must be answered too. */
  private void check(String environment, String options, Case... cases)
      throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("requests"),
        Arrays.stream(cases)
            .map(each -> request(each.source) + request("1 + 1"))
            .collect(Collectors.joining()));
    String command =
        environment + " '" + Shell.ARCHIVE + "'/*/bin/esops batch " + options + " requests";
    List<JsonTree> answers = JsonTree.parseLines(new Shell(folder).run(command).success());
    assertEquals(2 * cases.length, answers.size());
    List<String> wrong = new ArrayList<>();
    for (int i = 0; i < cases.length; i++) {
      String answer = describe(answers.get(2 * i));
      if (!answer.startsWith(cases[i].expected)) {
        wrong.add("case " + (i + 1) + " gave " + Printing.shorten(answer));
      }
      assertEquals("2;", describe(answers.get(2 * i + 1)));
    }
    assertEquals(List.of(), wrong);
  }

  private static String request(String source) {
    return "{\"source\":\""
        + new String(JsonStringEncoder.getInstance().quoteAsString(source))
        + "\"}\n";
  }

  private static String describe(JsonTree answer) {
    return answer.text("error") == null
        ? answer.text("value") + ";"
        : answer.text("error") + ": " + answer.text("message");
  }
}
