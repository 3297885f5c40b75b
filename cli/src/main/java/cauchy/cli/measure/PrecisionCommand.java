package cauchy.cli.measure;

import cauchy.bench.peer.Drivers;
import cauchy.bench.peer.Peer;
import cauchy.cli.command.ExitStatus;
import cauchy.cli.command.PluginOptions;
import cauchy.cli.command.Subcommand;
import cauchy.cli.run.PrecisionPart;
import cauchy.cli.table.IntegralTable;
import cauchy.cli.table.TableOptions;
import cauchy.precision.PrecisionStudy;
import cauchy.precision.scoreboard.Contestant;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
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

    @Option(
            names = "--problems",
            paramLabel = "FILE",
            description = "Study your own integrals, in the format of batch. A column family groups them.")
    @Nullable
    String problems;

    @Option(names = "--peers", description = "Also put GSL on the scoreboard, if it is installed.")
    boolean peers;

    @Mixin
    TableOptions reading;

    @Mixin
    PluginOptions plugins;

    @Override
    protected ExitStatus execute() throws IOException {
        plugins.install();
        if (peers && problems != null) {
            throw new IllegalArgumentException(
                    "--peers is for the public test sets, so it does not go with --problems");
        }
        return run.run(
                this,
                List.of(
                        problems == null
                                ? withPeers(peers, rivals -> PrecisionStudy.ofCatalogue(run.full, only, rivals))
                                : new PrecisionPart(
                                        PrecisionStudy.ofSubmissions(run.full, only, read(problems)), Map.of())));
    }

    /** A study with GSL on its scoreboard, if that is wanted and installed. */
    static PrecisionPart withPeers(boolean peers, Function<List<Contestant>, PrecisionStudy> study) throws IOException {
        Drivers drivers = peers ? Drivers.of(List.of(Peer.GSL)) : Drivers.NONE;
        return new PrecisionPart(study.apply(drivers.contestants()), drivers.missing());
    }

    private List<PrecisionStudy.Submission> read(String file) throws IOException {
        List<PrecisionStudy.Submission> cases = new ArrayList<>();
        try (IntegralTable table = reading.open(file, List.of(IntegralTable.FAMILY), err())) {
            for (Optional<IntegralTable.Row> next = table.next(); next.isPresent(); next = table.next()) {
                IntegralTable.Row row = next.get();
                cases.add(new PrecisionStudy.Submission(row.id(), row.family(), row.integral()));
            }
        }
        return cases;
    }
}
