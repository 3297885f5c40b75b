package cauchy.cli;

import cauchy.cli.run.PrecisionPart;
import cauchy.precision.PrecisionStudy;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The precision study alone. */
@Command(
        name = "precision",
        header = "Measure truncation and round-off against references.",
        footer = {"", "Example:", "  cauchy precision --only chebyshev"})
final class PrecisionCommand extends Subcommand {
    @Mixin
    RunOptions run;

    @Option(names = "--only", paramLabel = "NAME", description = "One problem, family or rule, or transforms.")
    String only = "";

    @Override
    public Integer call() throws IOException {
        return run.run(this, List.of(new PrecisionPart(new PrecisionStudy(run.full, only))));
    }
}
