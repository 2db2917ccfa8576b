package dev.esops.cli;

import dev.esops.EsopsException;
import dev.esops.Printing;
import dev.esops.cli.format.Plain;
import dev.esops.cli.io.Log;
import dev.esops.cli.io.Output;
import dev.esops.cli.io.OutputFailure;
import dev.esops.cli.io.Streams;
import dev.esops.cli.io.UsageException;
import dev.esops.cli.report.Failures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the command that the arguments name, runs it, and turns how it ended into an exit code. */
final class Cli {
  /** The options that take a value and may come before the command's name. */
  private static final Set<String> LEADING_OPTIONS =
      Set.of("-e", "--edition", "--plugin", "--limit");

  private final Streams streams;
  private boolean verbose;

  Cli(Streams streams) {
    this.streams = streams;
  }

  int run(String... arguments) {
    try {
      return runReportingErrors(new ArrayList<>(Arrays.asList(arguments)));
    } catch (OutputFailure noErrorStream) {
      return ExitCode.CLOSED_PIPE;
    }
  }

  private int runReportingErrors(List<String> arguments) {
    try {
      return dispatch(arguments);
    } catch (UsageException usage) {
      return fail(ExitCode.BAD_USAGE, String.valueOf(usage.getMessage()), usage.getCause());
    } catch (EsopsException failure) {
      streams.err().print(Failures.describe(failure, null, streams.err().palette()));
      return ExitCode.of(failure);
    } catch (OutputFailure failure) {
      return failure.isClosedPipe()
          ? ExitCode.CLOSED_PIPE
          : fail(ExitCode.BAD_USAGE, String.valueOf(failure.getMessage()), failure);
    } catch (OutOfMemoryError exhausted) {
      return fail(
          ExitCode.REFUSED,
          "out of memory; lower --limit allocation, or give Java more, as in JAVA_OPTS=-Xmx2g",
          exhausted);
    } catch (StackOverflowError exhausted) {
      return fail(
          ExitCode.REFUSED, "out of stack; lower --limit nesting or --limit call-depth", exhausted);
    } catch (RuntimeException | LinkageError | AssertionError bug) {
      String advice =
          verbose ? "" : "\nThis is a bug in esops or in a plugin. --verbose shows where.";
      return fail(
          ExitCode.BUG, "internal error: " + Printing.visible(bug.toString()) + advice, bug);
    }
  }

  private int dispatch(List<String> arguments) {
    String name = takeWord(arguments);
    if ("help".equals(name)) {
      name = takeWord(arguments);
      arguments.add(0, "--help");
    }
    if (name == null) {
      return withoutCommand(arguments);
    }
    Subcommand command = Commands.create(name);
    CommandLine parser = Commands.parser(command).setCommandName("esops " + name);
    try {
      parser.parseArgs(Commands.separate(parser, arguments));
    } catch (ParameterException misuse) {
      throw new UsageException(
          Printing.visible(describe(misuse)) + "\nSee esops " + name + " --help.");
    }
    if (parser.isUsageHelpRequested()) {
      streams.out().print(Commands.help(parser, streams.out()));
      return ExitCode.DONE;
    }
    if (parser.isVersionHelpRequested()) {
      return version();
    }
    verbose = command.options.verbose;
    Log.sendTo(streams.err(), verbose);
    return command.run(new Context(streams, command.options));
  }

  private static String describe(ParameterException misuse) {
    if (misuse instanceof UnmatchedArgumentException extra) {
      extra.getUnmatched().forEach(Words::refuseOption);
      return "did not expect " + String.join(" ", extra.getUnmatched());
    }
    if (misuse.getArgSpec() instanceof OptionSpec option
        && option.type().isEnum()
        && misuse.getValue() != null) {
      return option.longestName()
          + " is one of "
          + String.join(", ", option.completionCandidates())
          + "; not "
          + misuse.getValue();
    }
    return String.valueOf(misuse.getMessage());
  }

  /** Removes and returns the first argument that is neither an option nor an option's value. */
  private static @Nullable String takeWord(List<String> arguments) {
    for (int i = 0; i < arguments.size(); i += LEADING_OPTIONS.contains(arguments.get(i)) ? 2 : 1) {
      if (!arguments.get(i).startsWith("-")) {
        return arguments.remove(i);
      }
    }
    return null;
  }

  private int withoutCommand(List<String> options) {
    if (options.contains("--version") || options.contains("-V")) {
      return version();
    }
    boolean asked = options.contains("--help") || options.contains("-h");
    if (!asked && !options.isEmpty()) {
      throw new UsageException("a command is missing. See esops --help.");
    }
    Output output = asked ? streams.out() : streams.err();
    output.print(Commands.help(Commands.all(), output));
    return asked ? ExitCode.DONE : ExitCode.BAD_USAGE;
  }

  private int version() {
    streams.out().println("esops " + versionNumber());
    return ExitCode.DONE;
  }

  static String versionNumber() {
    return Objects.requireNonNullElse(
        Cli.class.getPackage().getImplementationVersion(), "(not packaged)");
  }

  private int fail(int code, String message, @Nullable Throwable cause) {
    Output err = streams.err();
    err.println(err.palette().error("esops:") + " " + Plain.lines(message));
    if (verbose && cause != null) {
      err.print(Log.stackTrace(cause));
    }
    return code;
  }
}
