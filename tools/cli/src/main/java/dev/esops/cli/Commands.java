package dev.esops.cli;

import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.cli.format.Plain;
import dev.esops.cli.io.Output;
import dev.esops.cli.io.UsageException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The list of commands. Modelling one costs start-up time, so a run models only the one it needs.
 */
@Command(
    name = "esops",
    customSynopsis = "esops COMMAND [OPTION]... [ARGUMENT]...",
    description =
        "JavaScript's conversions, comparisons and operators, exactly as each edition of ECMA-262 defines them.",
    commandListHeading = "%nCommands:%n",
    footer = {
      "",
      "Examples:",
      "  esops explain '[] == ![]'",
      "  esops compare '\"0b11\" == 3'",
      "  esops check --target es2017 dist",
      "  esops steps == -e es3,es5",
      "  esops eval -e es3 '0.1 + 0.2'",
      "  esops table == --diff es3,es2019",
      "  esops explain --help",
      "",
      "Exit codes: 0 done, 1 the script threw, 2 bad usage or unreadable input, 3 Unsupported or Limit."
    })
final class Commands {
  private static final List<String> NAMES =
      List.of(
          "explain",
          "eval",
          "run",
          "compare",
          "check",
          "steps",
          "table",
          "parse",
          "editions",
          "batch",
          "repl",
          "serve",
          "completion");

  @Mixin SharedOptions options = new SharedOptions();

  private Commands() {}

  static Subcommand create(String name) {
    return switch (name) {
      case "explain" -> new ExplainCommand();
      case "eval" -> new EvalCommand();
      case "run" -> new RunCommand();
      case "compare" -> new CompareCommand();
      case "check" -> new CheckCommand();
      case "steps" -> new StepsCommand();
      case "table" -> new TableCommand();
      case "parse" -> new ParseCommand();
      case "editions" -> new EditionsCommand();
      case "batch" -> new BatchCommand();
      case "repl" -> new ReplCommand();
      case "serve" -> new ServeCommand();
      case "completion" -> new CompletionCommand();
      default ->
          throw new UsageException(
              "there is no command "
                  + Printing.brief(JsValue.of(name))
                  + ".\nThe commands are "
                  + String.join(", ", NAMES)
                  + ".\nTo ask about an expression: esops explain '[] == ![]'");
    };
  }

  /** A parser that leaves alone an expression that starts with {@code @}. */
  static CommandLine parser(Object command) {
    return new CommandLine(command)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  /**
   * Puts whatever is not one of the command's options after {@code --}, so that it may start with a
   * minus.
   */
  static String[] separate(CommandLine parser, List<String> arguments) {
    List<String> options = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String argument = rest.next();
      int equals = argument.contains("==") ? -1 : argument.indexOf('=');
      OptionSpec option =
          parser
              .getCommandSpec()
              .optionsMap()
              .get(equals < 0 ? argument : argument.substring(0, equals));
      if (argument.equals("--")) {
        rest.forEachRemaining(words::add);
      } else if (option == null) {
        words.add(argument);
      } else {
        options.add(argument);
        if (equals < 0 && option.arity().min() > 0) {
          if (!rest.hasNext()) {
            throw new UsageException(argument + " needs a value: " + option.paramLabel());
          }
          options.add(rest.next());
        }
      }
    }
    options.add("--");
    options.addAll(words);
    return options.toArray(String[]::new);
  }

  /** The whole tree, for help and completion. */
  static CommandLine all() {
    CommandLine top = parser(new Commands());
    for (String name : NAMES) {
      top.addSubcommand(name, parser(create(name)));
    }
    return top;
  }

  static String help(CommandLine parser, Output output) {
    parser.setUsageHelpWidth(Plain.WIDTH).setUsageHelpLongOptionsMaxWidth(24);
    parser
        .getCommandSpec()
        .usageMessage()
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .descriptionHeading("%n")
        .parameterListHeading("%n")
        .optionListHeading("%nOptions:%n");
    return parser.getUsageMessage(output.palette().coloured() ? Help.Ansi.ON : Help.Ansi.OFF);
  }
}
