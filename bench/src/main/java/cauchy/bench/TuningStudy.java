package cauchy.bench;

import cauchy.bench.process.Jdks;
import cauchy.bench.process.Jvm;
import cauchy.bench.process.Paths;
import cauchy.bench.process.Processes;
import cauchy.bench.workload.Workload;
import cauchy.precision.Job;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The same benchmarks under several JDKs and sets of flags, with their forks interleaved. */
public final class TuningStudy {
    /** As a set of flags, this takes the Vector API away rather than adding anything. */
    public static final String NO_VECTOR_API = "no-vector-api";

    /** What matters here: collectors, vector width, no Vector API, no escape analysis, C1 only, and compact object headers. */
    public static final List<List<String>> USUAL_FLAGS = Stream.of(
                    "-XX:+UseG1GC",
                    "-XX:+UseParallelGC",
                    "-XX:+UseZGC",
                    "-XX:MaxVectorSize=32",
                    "-XX:MaxVectorSize=16",
                    NO_VECTOR_API,
                    "-XX:-DoEscapeAnalysis",
                    "-XX:TieredStopAtLevel=1",
                    "-XX:+UseCompactObjectHeaders")
            .map(List::of)
            .toList();

    /** One workload that is all kernels, and one that is all small objects. */
    public static final List<String> USUAL_WORKLOADS = List.of("nodes", "principal-one");

    private static final double ALPHA = 0.05;

    private final List<Setting> settings = new ArrayList<>();
    private final Map<String, String> skipped = new LinkedHashMap<>();
    private final List<Cell> cells;
    private final List<Job> jobs = new ArrayList<>();

    /**
     * A JDK with some flags.
     *
     * @param flags as they were given; empty for those that every benchmark runs with
     */
    public record Setting(String jdk, List<String> flags, String kernels, JmhSession session) {
        public String name() {
            return "JDK " + jdk + (flags.isEmpty() ? ", usual flags" : ", " + Paths.hidden(String.join(" ", flags)));
        }
    }

    /**
     * A setting's place on one workload.
     *
     * @param overBase its speed-up over the first setting, with an interval that allows for how many are compared
     */
    public record Rank(Setting setting, Timing timing, Ratio overBase, boolean isBase) {
        public boolean isFaster() {
            return !isBase && overBase.low() > 1;
        }

        public String verdict() {
            return isBase ? "the base" : isFaster() ? "faster" : overBase.high() < 1 ? "slower" : "noise";
        }
    }

    /** Each JDK runs with the usual flags, and with each set added to them. The first of all is the base. */
    public TuningStudy(
            List<Path> jdks, List<List<String>> flagSets, List<Workload> workloads, Effort effort, JmhOptions options) {
        for (Path home : jdks) {
            if (!Files.isExecutable(Jdks.java(home))) {
                throw new IllegalArgumentException(home + " is not a JDK: it has no bin/java");
            }
            Jvm plain = options.applyTo(Jvm.current().at(Jdks.java(home)));
            String version = "in " + home.getFileName();
            for (List<String> flags : Stream.concat(Stream.of(List.<String>of()), flagSets.stream())
                    .distinct()
                    .toList()) {
                Jvm jvm = (flags.contains(NO_VECTOR_API) ? plain.withoutVectorApi() : plain)
                        .with(flags.stream()
                                .filter(flag -> !flag.equals(NO_VECTOR_API))
                                .toList());
                try {
                    Jvm.Identity identity = jvm.identify();
                    version = identity.version();
                    settings.add(new Setting(version, flags, identity.kernels(), new JmhSession(jvm, effort, options)));
                } catch (Processes.Failure e) {
                    skipped.put(
                            Paths.hidden("JDK " + version + " with " + String.join(" ", flags)),
                            Paths.hidden(e.getMessage()
                                    .lines()
                                    .filter(line -> !line.startsWith("WARNING"))
                                    .findFirst()
                                    .orElse("")));
                }
            }
        }
        if (settings.isEmpty()) {
            throw new IllegalArgumentException("no JDK could run: " + skipped);
        }
        cells = workloads.stream()
                .map(workload -> new Cell(workload, workload.ours(), workload.headline()))
                .toList();
        for (int round = 1; round <= options.forks(effort.comparedForks()); round++) {
            for (Cell cell : cells) {
                for (Setting setting : settings) {
                    jobs.add(new Job(
                            "tune " + cell.workload().name() + ", " + setting.name() + ", fork " + round,
                            effort.forkSeconds(cell.workload()),
                            () -> setting.session.fork(cell)));
                }
            }
        }
    }

    public List<Job> jobs() {
        return List.copyOf(jobs);
    }

    public List<Setting> settings() {
        return List.copyOf(settings);
    }

    /** The settings that a JVM rejected, with what it said. */
    public Map<String, String> skipped() {
        return Collections.unmodifiableMap(skipped);
    }

    /** For each workload that has run, the settings from the fastest down. */
    public Map<String, List<Rank>> rankings() {
        Map<String, List<Rank>> rankings = new LinkedHashMap<>();
        for (Cell cell : cells) {
            Function<Setting, Optional<Timing>> timing = setting -> setting.session.timings().stream()
                    .filter(found -> found.cell().equals(cell))
                    .findFirst();
            timing.apply(settings.get(0))
                    .ifPresent(base -> rankings.put(
                            cell.workload().name(),
                            settings.stream()
                                    .flatMap(setting -> timing.apply(setting).stream()
                                            .map(found -> new Rank(
                                                    setting,
                                                    found,
                                                    Ratio.of(
                                                            base.means(),
                                                            found.means(),
                                                            ALPHA / Math.max(1, settings.size() - 1)),
                                                    setting.equals(settings.get(0)))))
                                    .sorted(Comparator.comparingDouble(rank -> rank.timing.microseconds()))
                                    .toList()));
        }
        return rankings;
    }
}
