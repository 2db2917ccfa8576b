package dev.esops.syntax;

import static dev.esops.syntax.Tables.NEWEST;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Named.named;

import dev.esops.Edition;
import dev.esops.Limit;
import dev.esops.LimitException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hostile shapes take linear time, and overflow no stack. */
class LargeInputTest {
  private static final int SMALL = 2_000;
  private static final int GROWTH = 10;

  /** Quadratic time would make this a hundred. */
  private static final int WORST_SLOWDOWN = 40;

  private static final int TRIES = 5;

  static Stream<Named<IntFunction<String>>> shapes() {
    return Stream.of(
        repeating("a", "+a", ""),
        repeating("a", "||a", ""),
        repeating("a", ",a", ""),
        repeating("a", ".a", ""),
        repeating("a", "?.a()", ""),
        repeating("a", "``", ""),
        repeating("`", "${a}b", "`"),
        repeating("", "a?b:", "c"),
        repeating("", "if(a)b;else ", "c"),
        repeating("", "if(a)function f@(){}else ", "c"),
        repeating("", "a@:{break a@}", ""),
        repeating("switch(a){", "case @:let a@;", "}"),
        repeating("{".repeat(50), "var a@;", "}".repeat(50)),
        repeating("function f(", "a@=b,", "){}"),
        repeating("", "(a@,[b])=>{};", ""),
        repeating("(a=".repeat(10) + "function(){", "b;", "}" + ")=>0".repeat(10)),
        repeating("[a=".repeat(10) + "function(){", "b;", "}" + "]=c".repeat(10)),
        repeating("class A{", "#a@=this.#a@;", "}"),
        repeating("", "/(a@)[b-c]\\1/i;", ""),
        repeating("/", "(?<a@>b)", "/"),
        repeating("module:", "export let a@;", ""),
        repeating("", "/*@*/a//\n", ""),
        named("names with one hash", n -> join(n, i -> "let " + colliding(i) + ";")));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  @Tag("slow")
  void timeIsLinear(IntFunction<String> shape) {
    // Finding the scopes walks the tree.
    assertLinear(shape, text -> Tables.parse(text).scopes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a+", "a.", "a?b:", "if(a);else "})
  @Tag("slow")
  void aLongChainIsWrittenAsJson(String link) throws IOException {
    StringBuilder json = new StringBuilder();
    Estree.write(Tables.parse(link.repeat(GROWTH * SMALL) + "last"), json);
    assertTrue(json.indexOf("\"last\"") > 0 && json.toString().endsWith("\"script\"}"));
  }

  @Test
  @Tag("slow")
  void soItIsWithTolerance() {
    ParseOptions tolerant = ParseOptions.SCRIPT.withTolerance(true);
    assertLinear(
        "var int=(a=1n)=>a?.b;"::repeat,
        text -> SyntaxTree.parse(Edition.of("es3"), text, tolerant));
  }

  @Test
  @Tag("slow")
  void soItIsForTheUnclosedClassesOfEs3() {
    assertLinear("/[/;"::repeat, text -> SyntaxTree.parse(Edition.of("es3"), text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(",
        "[",
        "{",
        "a=",
        "!",
        "a**",
        "new ",
        "a=>",
        "`${",
        "if(a)",
        "a@:",
        "x={a:",
        "(a=",
        "function f(){",
        "class A extends ",
        "a?"
      })
  void nestingEndsAtItsLimit(String opening) {
    String text = join(SMALL, i -> opening.replace("@", "" + i));
    assertEquals(
        Limit.NESTING,
        assertThrows(LimitException.class, () -> SyntaxTree.parse(NEWEST, text))
            .limit()
            .orElseThrow());
  }

  @Test
  void labelsAtSeveralLevelsShareTheLimit() {
    String text = join(3, level -> join(100, i -> "a" + level + "_" + i + ":") + "{") + "}}}";
    assertThrows(LimitException.class, () -> SyntaxTree.parse(NEWEST, text));
  }

  /** A busy machine can spoil one measurement, but hardly all. */
  private static void assertLinear(IntFunction<String> shape, Consumer<String> work) {
    String small = shape.apply(SMALL);
    String large = shape.apply(GROWTH * SMALL);
    double slowdown = Double.POSITIVE_INFINITY;
    for (int i = 0; i < TRIES && slowdown > WORST_SLOWDOWN; i++) {
      long ofLarge = nanoseconds(() -> work.accept(large));
      long ofManySmall =
          nanoseconds(() -> IntStream.range(0, GROWTH).forEach(n -> work.accept(small)));
      slowdown = (double) GROWTH * ofLarge / ofManySmall;
    }
    assertTrue(
        slowdown <= WORST_SLOWDOWN, "ten times the text took " + slowdown + " times as long");
  }

  private static long nanoseconds(Runnable work) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadCpuTime();
    work.run();
    return threads.getCurrentThreadCpuTime() - before;
  }

  /** In {@code part}, {@code @} stands for a number that is new each time. */
  private static Named<IntFunction<String>> repeating(String before, String part, String after) {
    return named(before + part, n -> before + join(n, i -> part.replace("@", "" + i)) + after);
  }

  private static String join(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }

  private static String colliding(int number) {
    return join(20, bit -> (number >> bit & 1) == 0 ? "Aa" : "BB");
  }
}
