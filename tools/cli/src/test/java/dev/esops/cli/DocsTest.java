package dev.esops.cli;

import static dev.esops.cli.Esops.given;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the examples in the {@code console} blocks of README.md and docs/*.md: today's, or those in
 * the folder that {@code esops.manual} names.
 *
 * <p>A line {@code $ ./esops …}, or {@code $ echo '…' | ./esops …}, must print the lines beneath
 * it, standard error included. A line that is only {@code …} stands for any number of lines. {@code
 * $ echo $?} prints the last exit code. Other commands are left alone.
 */
class DocsTest {
  private static final Path ROOT =
      Path.of(System.getProperty("esops.manual", "../..")).toAbsolutePath().normalize();
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\n(.*?)^```");
  private static final Pattern WORD =
      Pattern.compile("\\G(?:'([^']*)'|\"([^\"$`\\\\]*)\"|([^\\s'\"$`\\\\<>;&*()]+)|( +)(?:#.*)?)");

  /** The commands whose whole output, if they succeed, is a script's result. */
  private static final List<String> GIVE_RESULTS = List.of("eval", "run", "table");

  /** Output that differs where it is prose, so that the changelog may list it as reworded. */
  private static final class Reworded extends AssertionError {
    private static final long serialVersionUID = 1;

    Reworded(String message) {
      super(message);
    }
  }

  @TestFactory
  List<DynamicTest> examplesPrintWhatThePagesSay() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      String text = Files.readString(page);
      for (Matcher block = BLOCK.matcher(text); block.find(); ) {
        String examples = block.group(1);
        tests.add(
            DynamicTest.dynamicTest(
                page.getFileName() + ":" + text.substring(0, block.start(1)).lines().count(),
                () -> check(page, examples)));
      }
    }
    assertFalse(tests.isEmpty());
    return tests;
  }

  @Test
  void aWrongExampleIsCaught() {
    check(
        ROOT,
        "$ ./esops editions\n…\nAll have\n…\n$ echo 'throw 1' | ./esops run -\nThrown: 1\n  at standard input:1:1\n$ echo $?\n1\n");
    for (String wrong :
        List.of(
            "$ ./esops eval '1 + 1'\n3\n",
            "$ ./esops eval 1\n",
            "$ ./esops editions\n…\nes4\n",
            "$ ./esops eval 1 > file\n")) {
      assertThrows(AssertionError.class, () -> check(ROOT, wrong));
    }
  }

  @Test
  void onlyProseCountsAsReworded() {
    assertThrows(Reworded.class, () -> check(ROOT, "$ ./esops explain 1\nOther words\n"));
    assertThrows(
        Reworded.class, () -> check(ROOT, "$ ./esops eval x\nReferenceError: other words\n"));
    for (String broken :
        List.of(
            "$ ./esops eval '1 + 1'\n3\n",
            "$ ./esops eval x\nTypeError: other words\n",
            "$ ./esops explain --withdrawn 1\nOther words\n",
            "$ ./esops explain 1\nOther words\n$ echo $?\n1\n")) {
      assertFalse(
          assertThrows(AssertionError.class, () -> check(ROOT, broken)) instanceof Reworded,
          broken);
    }
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
          .toList();
    }
  }

  private static void check(Path page, String examples) {
    int code = 0;
    List<String> reworded = new ArrayList<>();
    for (String example : examples.split("(?m)^\\$ ", -1)) {
      String command = example.lines().findFirst().orElse("");
      String expected =
          example.substring(Math.min(command.length() + 1, example.length())).stripTrailing();
      String where = ROOT.relativize(page) + ": $ " + command;
      if (command.equals("echo $?")) {
        assertEquals(expected, String.valueOf(code), where);
      } else if (command.contains("./esops ")) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        List<String> words = words(command);
        code = run(words, output);
        String actual =
            output.toString(StandardCharsets.UTF_8).replace("\r\n", "\n").stripTrailing();
        if (!matches(expected, actual)) {
          String difference = where + "\nexpected:\n" + expected + "\nbut was:\n" + actual;
          assertTrue(mayBeWording(words, code, expected, actual), difference);
          reworded.add(difference);
        }
      }
    }
    if (!reworded.isEmpty()) {
      throw new Reworded(String.join("\n", reworded));
    }
  }

  /** A failure must still be of the kind shown, which its first word names. */
  private static boolean mayBeWording(
      List<String> words, int code, String expected, String actual) {
    return code == ExitCode.DONE
        ? !GIVE_RESULTS.contains(words.get(words.indexOf("./esops") + 1))
        : expected.split("\\s", 2)[0].equals(actual.split("\\s", 2)[0]);
  }

  private static int run(List<String> words, OutputStream output) {
    int start = words.indexOf("./esops");
    boolean piped = start == 3 && words.get(0).equals("echo") && words.get(2).equals("|");
    assertTrue(piped || start == 0, "only echo may come before ./esops: " + words);
    String[] arguments =
        words.stream().skip(start + 1L).map(DocsTest::fromRoot).toArray(String[]::new);
    return given(piped ? words.get(1) + "\n" : "").run(output, output, arguments);
  }

  private static String fromRoot(String word) {
    return word.matches("[\\w/.-]+") && Files.isRegularFile(ROOT.resolve(word))
        ? ROOT.resolve(word).toString()
        : word;
  }

  private static List<String> words(String command) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    int end = 0;
    for (Matcher part = WORD.matcher(command + " "); part.find(); end = part.end()) {
      if (part.group(4) == null) {
        Stream.of(part.group(1), part.group(2), part.group(3))
            .filter(Objects::nonNull)
            .forEach(word::append);
      } else {
        words.add(word.toString());
        word.setLength(0);
      }
    }
    assertTrue(
        end > command.length(), "this needs a real shell, so put it in an sh block: " + command);
    return words;
  }

  private static boolean matches(String expected, String actual) {
    String pattern =
        expected
            .lines()
            .map(line -> line.strip().equals("…") ? "(?:.*\n)*" : Pattern.quote(line) + "\n")
            .collect(Collectors.joining());
    return (actual + "\n").matches(pattern);
  }
}
