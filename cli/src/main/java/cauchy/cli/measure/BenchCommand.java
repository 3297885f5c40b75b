package cauchy.cli.measure;

import cauchy.bench.JmhOptions;
import cauchy.bench.SpeedStudy;
import cauchy.cli.command.ExitStatus;
import cauchy.cli.command.Subcommand;
import cauchy.cli.run.SpeedPart;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Unmatched;

/** The benchmarks alone. */
@Command(
        name = "bench",
        header = "Measure throughput, allocation and latency.",
        description = "Any other option goes to JMH, such as -f 5, -p size=4096, -p contender=vector or -prof stack.",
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
            description = "One workload, such as nodes; rules times every rule.")
    String only = "";

    @Unmatched
    List<String> jmh = new ArrayList<>();

    @Override
    protected ExitStatus execute() throws IOException {
        return run.run(this, List.of(new SpeedPart(new SpeedStudy(run.effort(), only, new JmhOptions(jmh), peers))));
    }
}
