package cauchy.cli.command;

import cauchy.bench.JmhOptions;
import cauchy.bench.race.BenchmarkJar;
import cauchy.bench.workload.Workload;
import cauchy.cli.report.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** JMH's options that list and do not run, such as -l and -lp. */
public final class Listings {
    private Listings() {}

    public static Optional<String> ofWorkloads(List<Workload> workloads, JmhOptions options) {
        return options.listing(withParameters -> workloads.stream()
                .filter(workload -> options.admits(workload.jmhName()))
                .map(workload -> workload.jmhName() + "  (--only " + workload.name() + ")"
                        + (!withParameters
                                ? ""
                                : parameter(
                                                "contender",
                                                workload.contenders().stream().map(Workload.Contender::name))
                                        + parameter("size", workload.sizes().stream()))));
    }

    public static Optional<String> ofJar(BenchmarkJar jar, JmhOptions options) {
        return options.listing(withParameters -> jar.subjects(options).stream()
                .map(subject -> subject.key().benchmark()
                        + (withParameters ? " " + subject.key().params() : ""))
                .map(Words::oneLine)
                .distinct());
    }

    private static String parameter(String name, Stream<?> values) {
        return "\n  param \"" + name + "\" = {" + values.map(String::valueOf).collect(Collectors.joining(", ")) + "}";
    }
}
