package cauchy.cli.run;

import static cauchy.cli.report.Figures.rounded;

import cauchy.bench.Cell;
import cauchy.bench.Ratio;
import cauchy.bench.SpeedStudy;
import cauchy.bench.Speedup;
import cauchy.bench.Timing;
import cauchy.bench.peer.Peer;
import cauchy.bench.process.Paths;
import cauchy.bench.workload.Workload;
import cauchy.cli.report.Block;
import cauchy.cli.report.Chart;
import cauchy.cli.report.Table;
import cauchy.precision.Job;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;

/** The benchmarks' files and their section of the report. */
public final class SpeedPart implements Part {
    private static final List<Double> PERCENTILES = List.of(50.0, 90.0, 99.0, 99.9, 99.99);

    private final SpeedStudy study;

    public SpeedPart(SpeedStudy study) {
        this.study = study;
    }

    @Override
    public List<Job> jobs() {
        return study.jobs();
    }

    @Override
    public boolean isParallel() {
        return false;
    }

    @Override
    public void describe(ObjectNode record) {
        ArrayNode flags = record.putArray("flags");
        study.jvm().flags().forEach(flag -> flags.add(Paths.hidden(flag)));
        record.put("kernels", study.jvm().identify().kernels());
    }

    @Override
    public void save(RunFolder folder) throws IOException {
        folder.write("jmh.json", study.session().json() + "\n");
        Optional<String> log = study.session().log();
        if (log.isPresent()) {
            folder.write("jmh.log", log.get());
        }
        Table times = new Table("workload", "contender", "size", "microseconds", "bytes", "forks", "warm", "way");
        study.timings()
                .forEach(row -> times.add(
                        row.cell().workload().name(),
                        row.cell().contender(),
                        row.cell().size(),
                        row.microseconds(),
                        row.bytes(),
                        row.forks().size(),
                        row.warm(),
                        row.way()));
        folder.write("timings.csv", times.csv());
        Table ratios = new Table(
                "workload",
                "peer",
                "speedup",
                "low",
                "high",
                "target",
                "needs",
                "way",
                "cases",
                "ours_right",
                "peer_right",
                "both_right");
        study.speedups()
                .forEach(row -> ratios.add(
                        row.workload().name(),
                        row.comparison().peer(),
                        row.ratio().value(),
                        row.ratio().low(),
                        row.ratio().high(),
                        row.comparison().target(),
                        needs(row.workload()),
                        row.way(),
                        count(row, Speedup.Cases::all),
                        count(row, Speedup.Cases::ours),
                        count(row, Speedup.Cases::peer),
                        count(row, Speedup.Cases::both)));
        folder.write("ratios.csv", ratios.csv());
        Table cases =
                new Table("workload", "contender", "size", "case", "verdict", "evaluations", "microseconds", "way");
        study.suites()
                .forEach((cell, side) -> side.cases()
                        .forEach(time -> cases.add(
                                cell.workload().name(),
                                cell.contender(),
                                cell.size(),
                                time.id(),
                                time.verdict(),
                                time.evaluations(),
                                time.microseconds(),
                                time.way())));
        folder.write("cases.csv", cases.csv());
        folder.writeHistograms("latency.hlog", "nanoseconds", histograms());
    }

    private static Object count(Speedup row, Function<Speedup.Cases, Object> which) {
        return row.cases().map(which).orElse("");
    }

    private static String needs(Workload workload) {
        return Stream.of(
                        Map.entry(Workload.Trait.FORMULA, "formula"),
                        Map.entry(Workload.Trait.VECTOR_FLAG, "flag"),
                        Map.entry(Workload.Trait.INTERNAL, "internal"))
                .filter(need -> workload.traits().contains(need.getKey()))
                .map(Map.Entry::getValue)
                .collect(Collectors.joining(" "));
    }

    private List<Histogram> histograms() {
        return study.latencies().stream()
                .flatMap(latency -> latency.histograms().stream())
                .toList();
    }

    @Override
    public List<String> findings() {
        List<Speedup> speedups = study.speedups();
        List<Speedup> targeted = speedups.stream()
                .filter(row -> !Double.isNaN(row.comparison().target()))
                .toList();
        List<Speedup> missed = targeted.stream()
                .filter(row -> row.ratio().value() < row.comparison().target())
                .toList();
        List<String> findings = new ArrayList<>();
        Predicate<Speedup> overCommonsMath = row -> row.comparison().peer().equals("commons-math");
        Stream.of(overCommonsMath, (Predicate<Speedup>)
                        row -> Peer.named(row.comparison().peer()).isPresent())
                .map(kind -> speedups.stream()
                        .filter(kind)
                        .map(row -> label(row) + " " + rounded(row.ratio().value()) + "x")
                        .collect(Collectors.joining(", ")))
                .filter(text -> !text.isEmpty())
                .forEach(text -> findings.add("Speed: " + text + "."));
        if (!targeted.isEmpty()) {
            findings.add(
                    targeted.size() - missed.size() + " of the " + targeted.size() + " speed targets measured are met."
                            + missed.stream()
                                    .map(row -> " Missed: " + label(row) + ", "
                                            + rounded(row.ratio().value()) + "x for a target of "
                                            + rounded(row.comparison().target()) + "x.")
                                    .collect(Collectors.joining()));
        }
        study.skipped().forEach((what, why) -> findings.add("Skipped " + what + ": " + why + "."));
        List<String> cold = study.timings().stream()
                .filter(timing -> !timing.warm())
                .map(timing -> timing.cell().toString())
                .toList();
        if (!cold.isEmpty()) {
            findings.add("Not warmed up, so too slow as measured: " + String.join(", ", cold)
                    + ". Repeat with more warm-up, such as -wi 10.");
        }
        return findings;
    }

    private static String label(Speedup row) {
        return row.workload().name() + " against " + row.comparison().peer();
    }

    @Override
    public List<Block> report() {
        List<Block> blocks = new ArrayList<>(speedups());
        study.timings().stream()
                .collect(Collectors.groupingBy(
                        timing -> timing.cell().workload(), LinkedHashMap::new, Collectors.toList()))
                .forEach((workload, timings) -> blocks.add(throughput(workload, timings)));
        if (!study.latencies().isEmpty()) {
            blocks.add(latency());
        }
        return blocks.isEmpty() ? List.of() : List.of(new Block.Section("Speed", blocks));
    }

    private List<Block> speedups() {
        Chart chart =
                Chart.intervals("speedups", "Speed-up over each peer, with 95% intervals", "times as fast as the peer");
        Table table = new Table("Workload", "Peer", "Speed-up", "Low", "High", "Target", "Verdict");
        for (Speedup row : study.speedups()) {
            Ratio ratio = row.ratio();
            double target = row.comparison().target();
            String verdict = Double.isNaN(target)
                    ? "no target"
                    : ratio.value() < target ? "missed" : ratio.low() >= target ? "met" : "met, within the noise";
            chart.interval(label(row), verdict, ratio.value(), ratio.low(), ratio.high());
            table.add(
                    row.workload().name(),
                    row.comparison().peer(),
                    ratio.value(),
                    ratio.low(),
                    ratio.high(),
                    target,
                    verdict);
        }
        return table.isEmpty()
                ? List.of()
                : List.of(
                        chart,
                        table,
                        new Block.Text(
                                "Above 1, Cauchy is the faster. Forks of the two sides alternate, and the interval comes from the spread between forks."));
    }

    private static Block throughput(Workload workload, List<Timing> timings) {
        Chart chart = Chart.lines(
                "speed-" + workload.name(),
                workload.name() + ": throughput against size",
                Chart.Axis.log(workload.unit()),
                Chart.Axis.log(workload.unit() + " a second"));
        Table table = new Table("Contender", "Size", "Microseconds", "Bytes allocated", "Forks", "Note");
        for (Timing timing : timings) {
            Cell cell = timing.cell();
            chart.point(cell.contender(), cell.size(), cell.size() * 1e6 / timing.microseconds());
            table.add(
                    cell.contender(),
                    cell.size(),
                    timing.microseconds(),
                    Double.isNaN(timing.bytes()) ? "" : Math.round(timing.bytes()),
                    timing.forks().size(),
                    timing.warm() ? "" : "not warmed up");
        }
        Block.Text what = new Block.Text("One operation: " + workload.what() + ".");
        Block numbers = timings.size() > 4
                ? new Block.Details("Time and allocation: " + workload.name(), List.of(table))
                : table;
        return new Block.Section(
                workload.name(),
                timings.stream().anyMatch(timing -> timing.cell().size() != workload.headline())
                        ? List.of(what, chart, numbers)
                        : List.of(what, numbers));
    }

    private Block latency() {
        Table table = new Table("Calls of", "Count", "50%", "90%", "99%", "99.9%", "99.99%", "Worst");
        Chart curve = Chart.lines(
                "warm-up",
                "Warm-up of an integrate call, from the first",
                Chart.Axis.log("call number"),
                Chart.Axis.log("microseconds a call"));
        study.latencies().stream()
                .filter(latency -> latency.histograms().size() > 1)
                .forEach(latency -> latency.curve()
                        .forEach((call, microseconds) ->
                                curve.point(latency.histograms().get(0).getTag(), (double) call, microseconds)));
        for (Histogram histogram : histograms()) {
            List<Object> row = new ArrayList<>(List.of(histogram.getTag(), histogram.getTotalCount()));
            PERCENTILES.forEach(percent -> row.add(histogram.getValueAtPercentile(percent) / 1e3));
            row.add(histogram.getMaxValue() / 1e3);
            table.add(row.toArray());
        }
        return new Block.Section(
                "Latency",
                List.of(
                        new Block.Text(
                                "Microseconds for a single call, after warm-up. An integrate call is the workload principal-one, under the collector named. "
                                        + "Paced calls are due at a steady rate and are timed from when they were due, so a pause counts against every call that it delays."),
                        table,
                        curve));
    }
}
