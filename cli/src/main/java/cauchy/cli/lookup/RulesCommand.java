package cauchy.cli.lookup;

import cauchy.cli.command.ExitStatus;
import cauchy.cli.command.PluginOptions;
import cauchy.cli.command.Subcommand;
import cauchy.cli.report.JsonLine;
import cauchy.cli.report.Table;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.registry.Rules;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The list of rules. */
@Command(
        name = "rules",
        header = "List the named rules.",
        footer = {"", "Example:", "  cauchy rules"})
public final class RulesCommand extends Subcommand {
    @Option(names = "--json", description = "Print one JSON object a rule.")
    boolean json;

    @Mixin
    PluginOptions plugins;

    @Override
    protected ExitStatus execute() throws IOException {
        plugins.install();
        Table table = new Table("name", "integrates", "degree", "evaluations", "source");
        for (Rule rule : Rules.all()) {
            RuleInfo info = rule.info();
            table.add(info.name(), info.integrates(), info.degree(), info.evaluations(), info.source());
            if (json) {
                out().println(new JsonLine()
                        .with("name", info.name())
                        .with("integrates", info.integrates())
                        .with("degree", info.degree())
                        .with("evaluations", info.evaluations())
                        .with("source", info.source())
                        .with(
                                "parameters",
                                info.parameters().stream()
                                        .map(RuleInfo.Parameter::name)
                                        .toList()));
            }
        }
        if (!json) {
            out().print(table.plain());
        }
        return ExitStatus.SUCCESS;
    }
}
