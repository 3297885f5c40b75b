package cauchy.cli;

import cauchy.cli.command.ExitStatus;
import cauchy.cli.command.Subcommand;
import picocli.CommandLine.Command;

/** The script for shell completion. */
@Command(
        name = "completion",
        header = "Print the completion script for bash or zsh.",
        footer = {"", "Example:", "  source <(cauchy completion)"})
final class CompletionCommand extends Subcommand {
    @Override
    protected ExitStatus execute() {
        out().print(picocli.AutoComplete.bash("cauchy", spec.root().commandLine()));
        return ExitStatus.SUCCESS;
    }
}
