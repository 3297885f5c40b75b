package cauchy.bench;

import cauchy.bench.workload.Workload;
import cauchy.number.Backends;
import cauchy.precision.Job;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;

/** Plans the benchmarks and gathers their results. */
public final class SpeedStudy {
    private final JmhSession session;
    private final List<Workload> workloads;
    private final List<Job> jobs = new ArrayList<>();
    private final List<Histogram> latencies = Collections.synchronizedList(new ArrayList<>());
    private final Jvm jvm;

    /** A ratio, with what it was meant to reach. */
    public record Speedup(Workload workload, Workload.Comparison comparison, Ratio ratio) {}

    /**
     * Plans the study.
     *
     * @param only the name of a workload, or empty for all
     */
    public SpeedStudy(Effort effort, String only, JmhOptions options) {
        jvm = options.applyTo(Jvm.current());
        session = new JmhSession(jvm, effort, options);
        workloads = (only.isEmpty() ? Workload.all() : List.of(Workload.named(only)))
                .stream().filter(options::admits).toList();
        List<Cell> cells = workloads.stream()
                .flatMap(workload -> cells(workload, effort, options).stream())
                .toList();
        if (cells.isEmpty()) {
            throw new IllegalArgumentException("no benchmark matches those options; choose a workload with --only");
        }
        for (int round = 0; round < options.forks(effort.comparedForks()); round++) {
            for (Cell cell : cells) {
                if (round < options.forks(isCompared(cell) ? effort.comparedForks() : effort.sweepForks())) {
                    jobs.add(new Job(
                            "bench " + cell + ", fork " + (round + 1), effort.forkSeconds(), () -> session.fork(cell)));
                }
            }
        }
        double seconds = effort.full() ? 5 : 0.6;
        for (Cell cell : cells) {
            if (cell.size() == cell.workload().headline()
                    && cell.contender()
                            .equals(cell.workload().contenders().get(0).name())) {
                jobs.add(new Job(
                        "latency " + cell, 2 + seconds, () -> latencies.add(LatencyProbe.measure(jvm, cell, seconds))));
            }
        }
    }

    private static List<Cell> cells(Workload workload, Effort effort, JmhOptions options) {
        List<Integer> all = workload.sizes();
        List<Integer> usual = effort.full()
                ? all
                : Stream.of(all.get(Math.min(1, all.size() - 1)), workload.headline(), all.get(all.size() - 1))
                        .distinct()
                        .toList();
        List<Integer> sizes = options.parameter("size")
                .map(given -> given.stream().map(SpeedStudy::size).toList())
                .orElse(usual);
        List<Cell> cells = new ArrayList<>();
        for (Workload.Contender contender : workload.contenders()) {
            if (options.parameter("contender")
                    .map(given -> given.contains(contender.name()))
                    .orElse(true)) {
                sizes.stream()
                        .map(size -> Math.min(size, contender.largest()))
                        .distinct()
                        .forEach(size -> cells.add(new Cell(workload, contender.name(), size)));
            }
        }
        return cells;
    }

    private static int size(String text) {
        if (!text.matches("[1-9]\\d{0,8}")) {
            throw new IllegalArgumentException("a size must be a positive whole number, not '" + text + "'");
        }
        return Integer.parseInt(text);
    }

    private static boolean isCompared(Cell cell) {
        return cell.size() == cell.workload().headline()
                && cell.workload().comparisons().stream()
                        .anyMatch(comparison -> comparison.ours().equals(cell.contender())
                                || comparison.peer().equals(cell.contender()));
    }

    public List<Job> jobs() {
        return List.copyOf(jobs);
    }

    public Jvm jvm() {
        return jvm;
    }

    public JmhSession session() {
        return session;
    }

    public List<Timing> timings() {
        return session.timings();
    }

    /** Histograms of nanoseconds, each tagged with what it measured. */
    public List<Histogram> latencies() {
        return List.copyOf(latencies);
    }

    /** The comparisons of which both sides have run. */
    public List<Speedup> speedups() {
        Map<Cell, Timing> timings = timings().stream().collect(Collectors.toMap(Timing::cell, timing -> timing));
        List<Speedup> speedups = new ArrayList<>();
        for (Workload workload : workloads) {
            for (Workload.Comparison comparison : workload.comparisons()) {
                Timing ours = timings.get(new Cell(workload, comparison.ours(), workload.headline()));
                Timing peer = timings.get(new Cell(workload, comparison.peer(), workload.headline()));
                if (ours != null && peer != null) {
                    speedups.add(new Speedup(workload, comparison, ours.speedupOver(peer)));
                }
            }
        }
        return speedups;
    }

    /** Which kernels the forks run, and why. */
    public String kernels() {
        return jvm.run(KernelProbe.class)
                .lines()
                .filter(line -> line.startsWith("vector") || line.startsWith("scalar"))
                .findFirst()
                .orElse("unknown");
    }

    /** Prints the kernels of a fork. */
    public static final class KernelProbe {
        private KernelProbe() {}

        public static void main(String[] arguments) {
            System.out.println(Backends.kernels());
        }
    }
}
