package dev.esops.bench.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs scripts on node, where es-abstract's operations are globals such as ES2019. */
final class Node {
  private Node() {}

  /** The scripts run after the {@code libraries}, which are files. */
  static List<String> answers(List<String> scripts, Path scratch, Path... libraries)
      throws IOException, InterruptedException {
    assertTrue(
        Files.isDirectory(Path.of("oracle/node_modules")),
        "Run: npm install --no-package-lock --prefix bench/oracle");
    return run("oracle/answer.js", scripts, scratch, libraries);
  }

  /** What {@code program} prints when it reads these lines. */
  static List<String> run(String program, List<String> lines, Path scratch, Path... arguments)
      throws IOException, InterruptedException {
    Path input = Files.write(scratch.resolve("scripts"), lines);
    List<String> command = new ArrayList<>(List.of("node", program));
    Stream.of(arguments).map(Path::toString).forEach(command::add);
    Process node =
        new ProcessBuilder(command).redirectInput(input.toFile()).redirectErrorStream(true).start();
    String output = new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, node.waitFor(), output);
    return output.lines().toList();
  }
}
