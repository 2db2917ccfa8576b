package dev.esops.cli;

import dev.esops.cli.io.Streams;

/** The entry point of the esops command. */
public final class Main {
  /** Address space only, until a script recurses. It allows a raised limit on call depth. */
  private static final long STACK_BYTES = 128L << 20;

  private Main() {}

  /** Runs one command, and exits with its code. */
  public static void main(String[] arguments) {
    // Picocli would load java.sql and java.time for converters that no option uses.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    new Thread(null, () -> System.exit(run(arguments)), "esops", STACK_BYTES).start();
  }

  private static int run(String[] arguments) {
    return Boolean.getBoolean("esops.rehearse")
        ? Rehearsal.run()
        : new Cli(Streams.system()).run(arguments);
  }
}
