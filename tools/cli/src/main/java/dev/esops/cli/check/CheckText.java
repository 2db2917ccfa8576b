package dev.esops.cli.check;

import dev.esops.Edition;
import dev.esops.Printing;
import dev.esops.cli.format.Palette;
import dev.esops.cli.format.Plain;
import dev.esops.cli.io.Output;
import dev.esops.cli.io.Sources;
import dev.esops.compare.check.CheckResult;
import dev.esops.compare.check.Finding;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Findings as compilers write them, and then a verdict. */
final class CheckText implements CheckWriter {
  private final Output out;
  private final Edition target;
  private int files;
  private int failing;
  private long certain;
  private long possible;
  private @Nullable Edition needs;
  private boolean someRunNowhere;

  CheckText(Output out, Edition target) {
    this.out = out;
    this.target = target;
  }

  @Override
  public void file(String name, CheckResult result) throws IOException {
    Palette palette = out.palette();
    Writer writer = out.writer();
    String file = Sources.describe(name);
    for (Finding finding : result.findings()) {
      String label = finding.certainty() + ":";
      writer.write(palette.strong(file + ":" + finding.position() + ":") + " ");
      writer.write(finding.isCertain() ? palette.error(label) : palette.notice(label));
      writer.write(" " + finding.message() + "\n" + caret(finding.excerpt()));
      certain += finding.isCertain() ? 1 : 0;
      possible += finding.isCertain() ? 0 : 1;
    }
    writer.flush();
    files++;
    failing += result.passes() ? 0 : 1;
    someRunNowhere |= result.needs().isEmpty();
    needs =
        result.needs().filter(each -> needs == null || each.year() > needs.year()).orElse(needs);
  }

  private static String caret(Finding.Excerpt excerpt) {
    String before = shown(excerpt.text().substring(0, excerpt.index()).stripLeading());
    String after = shown(excerpt.text().substring(excerpt.index()).stripTrailing());
    return "    " + before + after + "\n    " + " ".repeat(Plain.width(before)) + "^\n";
  }

  private static String shown(String text) {
    return Printing.visible(text.replace('\t', ' '));
  }

  @Override
  public void end(List<Failure> failures) {
    if (files == 0) {
      return;
    }
    String verdict =
        failing == 0
            ? count(files, "file") + " will run on " + target
            : failing + " of " + count(files, "file") + " will not run on " + target;
    if (certain + possible > 0) {
      verdict = "\n" + verdict + " (findings: " + certain + " certain, " + possible + " possible)";
    }
    verdict += someRunNowhere ? "." : ". The oldest edition that will do is " + needs + ".";
    out.println(
        verdict
            + (failures.isEmpty()
                ? ""
                : " " + count(failures.size(), "path") + " could not be checked."));
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
