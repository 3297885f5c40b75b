package cauchy.cli.measure;

import cauchy.bench.JmhOptions;
import cauchy.bench.SpeedStudy;
import cauchy.bench.workload.OwnIntegrals;
import cauchy.bench.workload.Workload;
import cauchy.cli.command.ExitStatus;
import cauchy.cli.command.Listings;
import cauchy.cli.command.PluginOptions;
import cauchy.cli.command.Subcommand;
import cauchy.cli.run.SpeedPart;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Unmatched;

/** The benchmarks alone. */
@Command(
        name = "bench",
        header = "Measure throughput, allocation and latency.",
        description =
                "Any other option goes to JMH, such as -f 5, -p size=4096, -p contender=vector, -prof stack, or -l to list the benchmarks.",
        footer = {"", "Examples:", "  cauchy bench --only nodes -f 5", "  cauchy bench --problems mine.csv"})
public final class BenchCommand extends Subcommand {
    static final String PEERS = "Also measure GSL, FFTW, Arb and mpmath, where they are installed.";

    @Mixin
    RunOptions run;

    @Option(names = "--peers", description = PEERS)
    boolean peers;

    @Option(
            names = "--only",
            paramLabel = "WORKLOAD",
            description =
                    "One workload, such as nodes, or one rule; rules times them all. With --problems, one id or family.")
    String only = "";

    @Mixin
    ProblemOptions problems;

    @Unmatched
    List<String> jmh = new ArrayList<>();

    @Mixin
    PluginOptions plugins;

    @Override
    protected boolean hasOwnProgress() {
        return true;
    }

    @Override
    protected ExitStatus execute() throws IOException {
        plugins.install();
        JmhOptions options = new JmhOptions(jmh);
        Optional<OwnIntegrals> own = problems.read(peers, err()).map(rows -> new OwnIntegrals(rows, only));
        Optional<String> listing = Listings.ofWorkloads(
                own.isPresent()
                        ? List.of(own.get().workload())
                        : only.isEmpty() ? Workload.all() : List.of(Workload.named(only)),
                options);
        if (listing.isPresent()) {
            return print(listing.get());
        }
        return run.run(
                this,
                List.of(new SpeedPart(
                        own.isPresent()
                                ? new SpeedStudy(run.effort(), own.get(), options)
                                : new SpeedStudy(run.effort(), only, options, peers))));
    }
}
