package cauchy.cli.measure;

import cauchy.bench.JmhOptions;
import cauchy.bench.SpeedStudy;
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
        footer = {"", "Example:", "  cauchy bench --only nodes -f 5"})
public final class BenchCommand extends Subcommand {
    static final String PEERS = "Also measure GSL, FFTW, Arb and mpmath, where they are installed.";

    @Mixin
    RunOptions run;

    @Option(names = "--peers", description = PEERS)
    boolean peers;

    @Option(
            names = "--only",
            paramLabel = "WORKLOAD",
            description = "One workload, such as nodes, or one rule; rules times them all.")
    String only = "";

    @Unmatched
    List<String> jmh = new ArrayList<>();

    @Mixin
    PluginOptions plugins;

    @Override
    protected ExitStatus execute() throws IOException {
        plugins.install();
        JmhOptions options = new JmhOptions(jmh);
        Optional<String> listing =
                Listings.ofWorkloads(only.isEmpty() ? Workload.all() : List.of(Workload.named(only)), options);
        return listing.isPresent()
                ? print(listing.get())
                : run.run(this, List.of(new SpeedPart(new SpeedStudy(run.effort(), only, options, peers))));
    }
}
