package cauchy.cli.lookup;

import cauchy.RuleTable;
import cauchy.cli.command.ExitStatus;
import cauchy.cli.command.PluginOptions;
import cauchy.cli.command.Subcommand;
import cauchy.cli.report.JsonLine;
import cauchy.cli.report.Table;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.rule.registry.Rules;
import cauchy.internal.support.Limits;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** One rule's nodes and weights. */
@Command(
        name = "rule",
        sortOptions = false,
        header = "Print a rule's nodes, weights, degree and parameters.",
        footer = {"", "Example:", "  cauchy rule gauss-legendre -n 5 --digits 40"})
public final class RuleCommand extends Subcommand {
    @Parameters(paramLabel = "NAME", description = "A name from cauchy rules.")
    String name = "";

    @Option(names = "-n", paramLabel = "N", description = "The size, for a rule that has one.")
    @Nullable
    Integer n;

    @Option(
            names = "--digits",
            paramLabel = "D",
            description = "Significant digits, up to 1,000. Default: the nearest doubles.")
    @Nullable
    Integer digits;

    @Option(names = "--param", paramLabel = "NAME=VALUE", description = "Set a parameter of the rule.")
    Map<String, String> parameters = new LinkedHashMap<>();

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Mixin
    PluginOptions plugins;

    @Override
    protected ExitStatus execute() throws IOException {
        plugins.install();
        RuleInfo info = Rules.named(name).info();
        RuleTable rule = RuleTable.of(
                name,
                n == null ? 0 : RuleOptions.DEFAULTS.withN(n).n(),
                digits == null ? 0 : Limits.DIGITS.check(digits),
                parameters);
        if (json) {
            out().println(new JsonLine()
                    .with("name", info.name())
                    .with("form", rule.form())
                    .with("degree", rule.degree())
                    .with(
                            "terms",
                            rule.terms().stream()
                                    .map(term -> new JsonLine()
                                            .with("node", term.node())
                                            .with("weight", term.weight())
                                            .with("derivative", term.derivative()))
                                    .toList()));
            return ExitStatus.SUCCESS;
        }
        out().println(info.name() + ": " + rule.form() + "\ndegree: " + rule.degree() + "\nsource: " + info.source());
        info.parameters()
                .forEach(parameter -> out().println("--param " + parameter.name() + "="
                        + (parameter.fallback().isEmpty() ? "..." : parameter.fallback()) + "  "
                        + parameter.meaning()));
        Table table = new Table("node", "weight", "of");
        rule.terms()
                .forEach(term -> table.add(
                        term.node(),
                        term.weight(),
                        term.derivative() < 3 ? "f" + "'".repeat(term.derivative()) : "f^(" + term.derivative() + ")"));
        out().print("\n" + table.plain());
        return ExitStatus.SUCCESS;
    }
}
