package dev.esops.cli.fuzz;

import dev.esops.Edition;
import dev.esops.Operation;
import dev.esops.Outcome;
import dev.esops.common.Numbers;
import java.util.List;

/** Fuzzes the grammars that read a number or BigInt from a string. */
public final class NumberTarget {
  private static final List<Numbers> NUMBERS = Fuzzing.EDITIONS.stream().map(Numbers::of).toList();

  private NumberTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = Fuzzing.text(input);
    for (Edition edition : Fuzzing.EDITIONS) {
      double number = edition.toNumber(text);
      double traced = edition.explain(ops -> ops.toNumber(text)).result();
      Fuzzing.require(Double.compare(number, traced) == 0, "tracing changed the number");
      double reread = edition.toNumber(edition.toString(number));
      Fuzzing.require(Double.compare(number + 0.0, reread) == 0, "the number does not read back");
      if (edition.supports(Operation.STRING_TO_BIGINT)) {
        Outcome.of(() -> edition.stringToBigInt(text));
      }
    }
    for (Numbers numbers : NUMBERS) {
      Outcome.of(() -> numbers.parseFloat(text));
      Outcome.of(() -> numbers.parseInt(text));
      Outcome.of(() -> numbers.parseInt(text, input.length % 37));
    }
  }
}
