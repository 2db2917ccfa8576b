package dev.esops.cli;

import dev.esops.Edition;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

@Command(
    description = "Print a script that completes commands and options in bash and zsh.",
    footer = {"", "Example:", "  source <(esops completion)"})
final class CompletionCommand extends Subcommand {
  @Override
  int run(Context context) {
    // An id is written into a shell script, so a plugin's odd one is left out.
    List<String> ids =
        context.editions().stream().map(Edition::id).filter(id -> id.matches("[\\w.-]+")).toList();
    CommandLine top = Commands.all();
    offer(ids, top.getCommandSpec());
    top.getSubcommands().values().forEach(command -> offer(ids, command.getCommandSpec()));
    context.out().print(AutoComplete.bash("esops", top));
    return ExitCode.DONE;
  }

  private static void offer(List<String> ids, CommandSpec command) {
    OptionSpec edition = command.findOption("--edition");
    command.remove(edition).addOption(edition.toBuilder().completionCandidates(ids).build());
  }
}
