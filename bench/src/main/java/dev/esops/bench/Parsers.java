package dev.esops.bench;

import dev.esops.bench.scripts.Engine;
import dev.esops.bench.scripts.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mozilla.javascript.EvaluatorException;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Measures our parser beside Rhino's on some scripts, and makes the table. */
final class Parsers {
  private static final int MILLIS = 3000;

  private Parsers() {}

  static String table(List<Path> files, Pace pace) throws IOException, RunnerException {
    StringBuilder table =
        new StringBuilder("| File | kB | esops, ms | Rhino, ms | Ratio |\n|---|--:|--:|--:|--:|\n");
    List<Double> ratios = new ArrayList<>();
    for (Path file : files) {
      List<String> names = entrants(Files.readString(file));
      Map<String, Double> millis = measure(file, names, pace);
      double ours = millis.getOrDefault(Engine.SUBJECT, Double.NaN);
      table.append(
          format("| %s | %,d | %.2f | ", file.getFileName(), Files.size(file) / 1000, ours));
      Double theirs = millis.get(Parsing.RHINO);
      if (theirs == null) {
        table.append("cannot read it | |\n");
      } else {
        ratios.add(theirs / ours);
        table.append(format("%.2f | %.2f |\n", theirs, theirs / ours));
      }
    }
    if (!ratios.isEmpty()) {
      double mean = Math.exp(ratios.stream().mapToDouble(Math::log).sum() / ratios.size());
      table.append(
          format(
              "\nParsing is %.2f times as fast as Rhino's in the geometric mean, and %.2f at least.\n",
              mean, Collections.min(ratios)));
    }
    return table.toString();
  }

  /** For a smoke run, which has no files of its own: one of the programs. */
  static Path sample() throws IOException {
    Task program = Group.PROGRAMS.tasks().get(0);
    Path file = Files.createTempFile(program.name(), ".js");
    file.toFile().deleteOnExit();
    return Files.writeString(file, program.source());
  }

  private static List<String> entrants(String source) {
    try {
      Parsing.byRhino(source);
      return List.of(Engine.SUBJECT, Parsing.RHINO);
    } catch (EvaluatorException newerSyntax) {
      return List.of(Engine.SUBJECT);
    }
  }

  private static Map<String, Double> measure(Path file, List<String> names, Pace pace)
      throws RunnerException {
    Map<String, Double> fastest = new HashMap<>();
    for (int round = 1; round <= pace.roundsOfScripts; round++) {
      System.err.printf("round %d of %d: %s%n", round, pace.roundsOfScripts, file.getFileName());
      pace.measure(
              new OptionsBuilder()
                  .include(Parsing.class.getName())
                  .param("file", file.toString())
                  .param("name", names.toArray(String[]::new)),
              MILLIS)
          .forEach((name, figure) -> fastest.merge(name, figure.nanoseconds() / 1e6, Math::min));
    }
    return fastest;
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
