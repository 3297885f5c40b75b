package cauchy.cli.measure;

import cauchy.bench.JmhOptions;
import cauchy.bench.TuningStudy;
import cauchy.bench.process.Jdks;
import cauchy.bench.workload.Workload;
import cauchy.cli.command.ExitStatus;
import cauchy.cli.command.Subcommand;
import cauchy.cli.run.TuningPart;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Unmatched;

/** The same benchmarks under several JVMs. */
@Command(
        name = "tune",
        sortOptions = false,
        header = "Rank JDKs and JVM flags on the benchmarks.",
        description =
                "With no options it finds the installed JDKs, and tries the collectors, vector widths, no Vector API, no escape analysis, C1 only and compact object headers. "
                        + "Any other option goes to JMH, such as -f 5.",
        footer = {"", "Example:", "  cauchy tune --only nodes --flags '-XX:+UseG1GC' --flags no-vector-api"})
public final class TuneCommand extends Subcommand {
    @Option(names = "--jdk", paramLabel = "HOME", description = "A JDK to try; may be repeated. The first is the base.")
    List<Path> jdks = new ArrayList<>();

    @Option(
            names = "--flags",
            paramLabel = "'FLAGS'",
            description = "A set of JVM flags, split at spaces, to try beside the usual ones; may be repeated.")
    List<String> flags = new ArrayList<>();

    @Option(names = "--only", paramLabel = "WORKLOAD", split = ",", description = "Default: nodes,principal-one.")
    List<String> only = new ArrayList<>();

    @Mixin
    RunOptions run;

    @Unmatched
    List<String> jmh = new ArrayList<>();

    @Override
    protected ExitStatus execute() throws IOException {
        // What the user leaves open is filled in only if nothing at all was chosen.
        boolean chosen = !jdks.isEmpty() || !flags.isEmpty();
        List<List<String>> sets = chosen
                ? flags.stream()
                        .map(set -> Stream.of(set.split("\\s+"))
                                .filter(flag -> !flag.isEmpty())
                                .toList())
                        .toList()
                : TuningStudy.USUAL_FLAGS;
        List<Path> homes =
                !jdks.isEmpty() ? jdks : chosen ? List.of(Path.of(System.getProperty("java.home"))) : Jdks.installed();
        List<Workload> workloads = (only.isEmpty() ? TuningStudy.USUAL_WORKLOADS : only)
                .stream().map(Workload::named).toList();
        return run.run(
                this,
                List.of(new TuningPart(new TuningStudy(homes, sets, workloads, run.effort(), new JmhOptions(jmh)))));
    }
}
