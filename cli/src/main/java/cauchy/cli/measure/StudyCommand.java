package cauchy.cli.measure;

import cauchy.bench.JmhOptions;
import cauchy.bench.SpeedStudy;
import cauchy.bench.workload.OwnIntegrals;
import cauchy.cli.command.ExitStatus;
import cauchy.cli.command.PluginOptions;
import cauchy.cli.command.Subcommand;
import cauchy.cli.run.PrecisionPart;
import cauchy.cli.run.SpeedPart;
import cauchy.precision.PrecisionStudy;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The precision study and the benchmarks, in one report. */
@Command(
        name = "study",
        header = "Measure round-off and speed, and write one report.",
        description =
                "Runs precision and then bench, in six to ten minutes on two cores, or nine to 14 with --peers. Leave the machine idle meanwhile.",
        footer = {"", "Example:", "  cauchy study --out results/runs/today"})
public final class StudyCommand extends Subcommand {
    @Mixin
    RunOptions run;

    @Option(names = "--peers", description = BenchCommand.PEERS)
    boolean peers;

    @Option(
            names = "--smoke",
            description = "Only a little of each part, to check the set-up. Its timings mean nothing.")
    boolean smoke;

    @Mixin
    ProblemOptions problems;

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
        if (rows.isPresent()) {
            return run.run(
                    this,
                    List.of(
                            new SpeedPart(new SpeedStudy(
                                    run.effort(),
                                    new OwnIntegrals(rows.get(), ""),
                                    new JmhOptions(smoke ? List.of("-f", "1") : List.of()))),
                            new PrecisionPart(PrecisionStudy.ofSubmissions(run.full, "", rows.get()), Map.of())));
        }
        JmhOptions options = new JmhOptions(
                smoke ? List.of("-f", "1", "-p", "size=1024", "-p", "contender=vector,commons-math") : List.of());
        return run.run(
                this,
                List.of(
                        new SpeedPart(new SpeedStudy(run.effort(), smoke ? "nodes" : "", options, peers)),
                        PrecisionCommand.withPeers(
                                peers,
                                rivals -> smoke
                                        ? PrecisionStudy.smoke(run.full, rivals)
                                        : PrecisionStudy.ofCatalogue(run.full, "", rivals))));
    }
}
