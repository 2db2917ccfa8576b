package dev.esops.cli;

import static dev.esops.cli.Esops.assertContains;
import static dev.esops.cli.Esops.esops;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that show what editions declare: {@code steps} and {@code editions --diff}. */
class ChangesTest {
  @ParameterizedTest
  @ValueSource(strings = {"es2026", "es3,es5", "es5,es2019,es2025", "es1.."})
  void stepsFitATerminal(String editions) {
    for (String name : List.of("==", "<", "+", "GetValue")) {
      String text = esops("steps", name, "-e", editions).success();
      assertTrue(text.lines().allMatch(line -> line.length() <= 100), text);
    }
  }

  @Test
  void stepsAreMarkedAgainstTheColumnToTheLeft() {
    String text = esops("steps", "==", "-e", "es3,es5").success();
    assertTrue(text.lines().anyMatch(line -> line.matches("14 .*  2  .*")), text);
    assertContains(text, "go to step", "+ 1.c ", "+ added, - dropped");
    assertContains(esops("steps", "ToNumber", "-e", "es2019,es2025").success(), "↕ 1 ", "↕ moved");
    assertContains(esops("steps", "===", "-e", "..es5").success(), "no such algorithm in es1, es2");
  }

  @Test
  void stepsComeInEveryFormat() {
    assertContains(
        esops("steps", "||", "-e", "es3,es2025", "--format", "markdown").success(),
        "| es3 | es2025 |",
        "**operator \\|\\|** [§13.13.1](<https://");
    assertContains(
        esops("steps", "<", "--format", "html").success(), "<strong>operator &lt;</strong>");
    JsonTree json =
        JsonTree.parse(esops("steps", "==", "-e", "es3,es5", "--format", "json").success());
    assertTrue(
        json.all()
            .anyMatch(
                cell -> "1.c".equals(cell.text("step")) && "added".equals(cell.text("mark"))));
  }

  @Test
  void aWrongNameIsToldWhatThereIs() {
    assertContains(esops("steps").success(), "\nToPrimitive\n", "\noperator ==\n");
    assertContains(
        esops("steps", "primitive").failure(2), "OrdinaryToPrimitive", "esops steps lists");
    assertContains(esops("steps", "??", "-e", "es5").failure(2), "only in es2020–es2026");
  }

  @Test
  void aDiffListsEachAreaAndEachYearOfARange() {
    String text = esops("editions", "--diff", "es2015..es2017").success();
    assertContains(
        text,
        "es2015 → es2016",
        "Operators\n  added       **\n",
        "es2016 → es2017",
        "Object.entries");
    assertTrue(
        esops("editions", "--diff", "es1,es2026")
            .success()
            .lines()
            .allMatch(line -> line.length() <= 100));
    assertContains(
        esops("editions", "--diff", "es2020,es2019", "--format", "json").success(),
        "{\"area\":\"type\",\"kind\":\"removed\",\"name\":\"BigInt\"");
    assertContains(
        esops("editions", "--diff", "es6,es7", "--format", "markdown").success(),
        "- added — \\*\\*");
    assertContains(
        esops("editions", "--diff", "es6,es7", "--format", "html").success(),
        "<li>added — **</li>");
    assertContains(esops("editions", "--diff", "es5").failure(2), "two different editions");
    assertContains(esops("editions", "--format", "json").failure(2), "--diff");
  }
}
