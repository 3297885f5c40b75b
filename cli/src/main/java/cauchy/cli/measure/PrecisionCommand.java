package cauchy.cli.measure;

import cauchy.bench.peer.Drivers;
import cauchy.bench.peer.Peer;
import cauchy.cli.command.ExitStatus;
import cauchy.cli.command.PluginOptions;
import cauchy.cli.command.Subcommand;
import cauchy.cli.run.PrecisionPart;
import cauchy.precision.PrecisionStudy;
import cauchy.precision.scoreboard.Contestant;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The precision study alone. */
@Command(
        name = "precision",
        sortOptions = false,
        header = "Measure truncation and round-off against references.",
        footer = {"", "Examples:", "  cauchy precision --only chebyshev", "  cauchy precision --problems mine.csv"})
public final class PrecisionCommand extends Subcommand {
    @Mixin
    RunOptions run;

    @Option(
            names = "--only",
            paramLabel = "NAME",
            description =
                    "One integral, family, rule or test set; or scoreboard, transforms, equations, formulations or honesty.")
    String only = "";

    @Mixin
    ProblemOptions problems;

    @Option(names = "--peers", description = "Also put GSL on the scoreboard, if it is installed.")
    boolean peers;

    @Mixin
    PluginOptions plugins;

    @Override
    protected boolean hasOwnProgress() {
        return true;
    }

    @Override
    protected ExitStatus execute() throws IOException {
        plugins.install();
        Optional<List<PrecisionStudy.Submission>> rows = problems.read(peers, err());
        return run.run(
                this,
                List.of(
                        rows.isEmpty()
                                ? withPeers(peers, rivals -> PrecisionStudy.ofCatalogue(run.full, only, rivals))
                                : new PrecisionPart(
                                        PrecisionStudy.ofSubmissions(run.full, only, rows.get()), Map.of())));
    }

    /** A study with GSL on its scoreboard, if that is wanted and installed. */
    static PrecisionPart withPeers(boolean peers, Function<List<Contestant>, PrecisionStudy> study) throws IOException {
        Drivers drivers = peers ? Drivers.of(List.of(Peer.GSL)) : Drivers.NONE;
        return new PrecisionPart(study.apply(drivers.contestants()), drivers.missing());
    }
}
